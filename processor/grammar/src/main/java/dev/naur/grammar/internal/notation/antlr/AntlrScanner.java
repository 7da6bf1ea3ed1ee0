package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words and signs of a {@code .g4} file. Each method passes the space that follows. */
final class AntlrScanner {
  final Cursor in;

  /** Where the last word or sign ends. */
  private int end;

  /** The actions, arguments and other code of a target language that it has passed over. */
  final List<Place> code = new ArrayList<>();

  AntlrScanner(RuleText text) {
    this.in = new Cursor(text);
  }

  /** Passes the space and comments after something that has been read from {@link #in}. */
  void passSpace() {
    end = in.at;
    do {
      in.takeWhile(Cursor::isSpace);
    } while (passComment());
  }

  private boolean passComment() {
    if (in.sees("//")) {
      in.restOfLine();
      return true;
    } else if (in.sees("/*")) {
      // As in ANTLR, the end of the file closes it too.
      int close = in.text.indexOf("*/", in.at + 2);
      in.at = close < 0 ? in.text.length() : close + 2;
      return true;
    }
    return false;
  }

  Place since(int start) {
    return in.place(start, Math.max(start, end));
  }

  boolean take(String sign) {
    boolean seen = in.take(sign);
    if (seen) {
      passSpace();
    }
    return seen;
  }

  void expect(String sign) {
    if (!take(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  SyntaxError expected(String what) {
    return in.error("expected " + what + (in.atEnd() ? ", but the file ends" : " here"));
  }

  boolean seesName() {
    return Unicode.isLetter(in.peek());
  }

  private static boolean isNamePart(int c) {
    return c != '-' && (Cursor.isNameChar(c) || c == '\u00B7');
  }

  /** Whether it is the name of a token, and not that of a parser rule. */
  static boolean isToken(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  String name(String what) {
    if (!seesName()) {
      throw expected(what);
    }
    String name = in.takeWhile(AntlrScanner::isNamePart);
    passSpace();
    return name;
  }

  Expr.Ref ref(String what) {
    int start = in.at;
    String name = name(what);
    return new Expr.Ref(name, List.of(), since(start));
  }

  boolean takeWord(String word) {
    return in.sees(word) && !isNamePart(in.peek(word.length())) && take(word);
  }

  /** Takes a word with the sign after it, or neither: a rule may be called {@code tokens}. */
  boolean takeWord(String word, String sign) {
    int start = in.at;
    int before = end;
    if (takeWord(word) && take(sign)) {
      return true;
    }
    in.at = start;
    end = before;
    return false;
  }

  /** Passes code in braces, and notes it. */
  Place action() {
    return code('{', '}');
  }

  /** The same for the arguments of a rule. */
  void arguments() {
    code('[', ']');
  }

  private Place code(char opener, char closer) {
    int start = in.at;
    if (in.peek() != opener) {
      throw expected("'" + opener + "'");
    }
    int depth = 0;
    // A quote that its line does not close is no string, and then no later one of that line is.
    int[] unclosedBefore = new int[2];
    do {
      if (in.atEnd()) {
        throw in.error(in.place(start, start + 1), "this '" + opener + "' is never closed");
      } else if (opener != '{' || !passComment()) {
        int c = in.next();
        depth += c == opener ? 1 : c == closer ? -1 : 0;
        if (c == '\\') {
          in.next();
        } else if ((c == '"' || c == '\'') && in.at > unclosedBefore[c % 2]) {
          int after = in.at;
          if (!passQuoted(c)) {
            unclosedBefore[c % 2] = in.at;
            in.at = after;
          }
        }
      }
    } while (depth > 0);
    passSpace();
    code.add(in.place(start, start + 1));
    return since(start);
  }

  private boolean passQuoted(int quote) {
    while (!in.atEnd() && !Cursor.isLineBreak(in.peek())) {
      int c = in.next();
      if (c == quote) {
        return true;
      } else if (c == '\\') {
        in.next();
      }
    }
    return false;
  }

  /** Passes {@code @header {…}} or {@code @lexer::members {…}}, if one stands here. */
  boolean namedAction() {
    if (!take("@")) {
      return false;
    }
    do {
      name("the name of an action");
    } while (take("::"));
    action();
    return true;
  }

  /** Reads {@code options {…}} into a map from each name to its value, if that stands here. */
  boolean options(Map<String, Expr.Ref> into) {
    if (!takeWord("options", "{")) {
      return false;
    }
    while (!take("}")) {
      option(into);
      expect(";");
    }
    return true;
  }

  /** Reads {@code <assoc=right>} and its like, if that stands here. */
  Map<String, Expr.Ref> elementOptions() {
    if (!take("<")) {
      return Map.of();
    }
    Map<String, Expr.Ref> options = new HashMap<>();
    while (!take(">")) {
      option(options);
      take(",");
    }
    return options;
  }

  private void option(Map<String, Expr.Ref> into) {
    String name = dottedName("the name of an option");
    if (take("=")) {
      int start = in.at;
      String value;
      if (in.sees("{")) {
        action();
        value = "";
      } else {
        value =
            in.sees("'")
                ? CharSets.literal(this)
                : Cursor.isDigit(in.peek()) ? number() : dottedName("the option's value");
      }
      into.put(name, new Expr.Ref(value, List.of(), since(start)));
    }
  }

  String number() {
    String digits = in.takeWhile(Cursor::isDigit);
    passSpace();
    return digits;
  }

  String dottedName(String what) {
    StringBuilder name = new StringBuilder(name(what));
    while (take(".")) {
      name.append('.').append(name(what));
    }
    return name.toString();
  }
}
