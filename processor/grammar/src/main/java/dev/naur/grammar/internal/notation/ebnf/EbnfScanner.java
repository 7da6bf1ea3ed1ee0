package dev.naur.grammar.internal.notation.ebnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.bnf.SyntaxHints;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** The words, symbols and comments of ISO's and Wirth's EBNF. */
final class EbnfScanner {
  private final Cursor in;

  /** Where the last thing read ended, before the layout after it. */
  private int end;

  EbnfScanner(Cursor in) {
    this.in = in;
  }

  /** Passes spaces and comments. It stops before a comment that is not closed. */
  void skipLayout() {
    while (true) {
      in.takeWhile(Cursor::isSpace);
      int after = in.sees("(*") ? afterNestedComment() : in.sees("/*") ? afterComment() : -1;
      if (after >= 0) {
        in.at = after;
      } else if (in.sees("//")) {
        in.restOfLine();
      } else {
        return;
      }
    }
  }

  private int afterComment() {
    int close = in.text.indexOf("*/", in.at + 2);
    return close < 0 ? -1 : close + 2;
  }

  private int afterNestedComment() {
    int open = 0;
    int at = in.at;
    while (at < in.text.length()) {
      int step = in.text.startsWith("(*", at) ? 1 : in.text.startsWith("*)", at) ? -1 : 0;
      open += step;
      at += step == 0 ? 1 : 2;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }

  boolean take(String symbol) {
    boolean taken = in.take(symbol);
    if (taken) {
      done();
    }
    return taken;
  }

  /** Notes that something ends at the cursor, and passes the layout after it. */
  void done() {
    end = in.at;
    skipLayout();
  }

  int end() {
    return end;
  }

  Place since(int start) {
    return in.place(start, Math.max(start, end));
  }

  boolean seesWord() {
    return in.sees("_") || Unicode.isLetter(in.peek());
  }

  /** Reads a word. A hyphen belongs to it only if more of it follows: {@code a-"b"} excepts. */
  String word() {
    int start = in.at;
    while (isWordChar(in.peek()) || (in.at > start && in.sees("-") && isWordChar(in.peek(1)))) {
      in.next();
    }
    String word = in.text.substring(start, in.at);
    done();
    return word;
  }

  /** Reads all the words that stand in a row. A later one may be a number, as in "level 2". */
  List<String> words() {
    List<String> words = new ArrayList<>();
    while (seesWord() || (!words.isEmpty() && Cursor.isDigit(in.peek()) && !seesCount())) {
      words.add(word());
    }
    return words;
  }

  /** Whether {@code 3 *} stands here. */
  boolean seesCount() {
    int start = in.at;
    boolean digits = !in.takeWhile(Cursor::isDigit).isEmpty();
    skipLayout();
    boolean count = digits && in.sees("*");
    in.at = start;
    return count;
  }

  private static boolean isWordChar(int c) {
    return c != '-' && Cursor.isNameChar(c);
  }

  /** Reads a literal. Its own quote, written twice, stands for itself, as Wirth has it. */
  Expr literal() {
    int start = in.at;
    int quote = in.next();
    String mark = Character.toString(quote);
    StringBuilder text = new StringBuilder();
    while (true) {
      text.append(in.takeWhile(c -> c != quote && !Cursor.isLineBreak(c)));
      if (!in.take(mark)) {
        throw in.error(
            start,
            "this literal is not closed on its line; add the closing "
                + mark
                + " (EBNF has no escapes: put a quote in quotes of the other kind)");
      } else if (!in.take(mark)) {
        done();
        return RuleList.literal(text.toString(), since(start));
      }
      text.append(mark);
    }
  }

  /** The error for what stands at the cursor, where nothing of its kind can. */
  SyntaxError unexpected() {
    if (in.sees("(*") || in.sees("/*")) {
      return in.error("this comment is not closed; end it with " + (in.sees("(*") ? "*)" : "*/"));
    }
    String advice =
        switch (in.peek()) {
          case ')', ']', '}' -> "it closes nothing";
          case '*', '+', '?' -> "EBNF writes [ a ] for an option, { a } for any number, and 3 * a";
          case '-' -> "an exception needs an item before it";
          case '=', ':' -> "the rule before this one must end with . or ;";
          case '<' -> "names stand without angle brackets";
          case '.', '\u2026' -> "a range stands between two characters, as in \"a\" ... \"z\"";
          default -> "to match this character, put it in quotes";
        };
    return SyntaxHints.error(
        in, "unexpected " + Printer.quote(Character.toString(in.peek())) + ": " + advice);
  }
}
