package dev.naur.grammar.internal.notation.abnf;

import dev.naur.grammar.internal.model.AsciiCase;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.bnf.SyntaxHints;
import dev.naur.grammar.internal.notation.bnf.TerminalReader;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what stands after the {@code =} of one ABNF rule. Each element gives a list of items. */
final class AbnfElementReader {
  /** An RFC's page footer or header. Neither is ABNF, which has no number without an element. */
  private static final Pattern PAGE_LINE =
      Pattern.compile(
          "(?:[^;=<>\\r\\n]*\\[Page \\d+]"
              + "|(?i:RFC ?\\d+|Internet.Draft) [^;=<\\r\\n]* \\d{4})[ \\t\\f]*+(?![^\\r\\n])");

  private final Cursor in;
  private final HttpLists lists;
  private final UnaryOperator<String> respell;
  private int depth;

  /** Where the last element ended, before the layout after it. */
  private int end;

  AbnfElementReader(Cursor in, UnaryOperator<String> respell, HttpLists lists) {
    this.in = in;
    this.lists = lists;
    this.respell = respell;
  }

  static void skipLayout(Cursor in) {
    in.takeWhile(Cursor::isSpace);
    while (in.sees(";") || seesPageLine(in)) {
      in.restOfLine();
      in.takeWhile(Cursor::isSpace);
    }
  }

  private static boolean seesPageLine(Cursor in) {
    return (in.beginsLine(in.at) || in.text.startsWith("\f", in.at - 1))
        && PAGE_LINE.matcher(in.text).region(in.at, in.text.length()).lookingAt();
  }

  /** Reads a name, or gives "". Some specifications put {@code _} in theirs. */
  static String name(Cursor in) {
    return Cursor.isAsciiLetter(in.peek())
        ? in.takeWhile(c -> Unicode.isAscii(c) && Cursor.isNameChar(c))
        : "";
  }

  static boolean seesHead(Cursor in) {
    int start = in.at;
    boolean named = in.beginsLine(start) && !name(in).isEmpty();
    skipLayout(in);
    boolean head = named && in.sees("=");
    in.at = start;
    return head;
  }

  /** Reads to the next head or the end of the text. */
  List<Expr> alternatives() {
    List<Expr> alternatives = alternation();
    if (!in.atEnd() && !seesHead(in)) {
      throw unexpected();
    }
    alternatives.forEach(TextLimits::checkDepth);
    return alternatives;
  }

  private List<Expr> alternation() {
    List<Expr> branches = new ArrayList<>();
    do {
      branches.add(concatenation());
    } while (in.take("/"));
    return branches;
  }

  private Expr concatenation() {
    int before = in.at;
    skipLayout(in);
    int start = in.at;
    if (atEndOfConcatenation()) {
      throw in.error(
          in.place(before - 1, before),
          "an element must follow " + in.text.charAt(before - 1) + "; write \"\" for nothing");
    }
    List<Expr> items = new ArrayList<>();
    while (!atEndOfConcatenation()) {
      items.addAll(repetition());
      end = in.at;
      skipLayout(in);
    }
    return Groups.sequence(items, in.place(start, end));
  }

  private boolean atEndOfConcatenation() {
    return in.atEnd() || in.seesAnyOf("/)]") || seesHead(in);
  }

  private List<Expr> repetition() {
    int start = in.at;
    String least = in.takeWhile(Cursor::isDigit);
    boolean list = in.take("#");
    String most = list || in.take("*") ? in.takeWhile(Cursor::isDigit) : least;
    Place counts = in.from(start);
    if (in.at == start) {
      return element();
    }
    in.takeWhile(Cursor::isBlank);
    if (atEndOfConcatenation() || in.seesAnyOf("\r\n;")) {
      throw in.error(
          counts, "in ABNF a repeat stands before its element, as in *DIGIT or 1*4DIGIT");
    }
    int elementStart = in.at;
    Expr item = Groups.sequence(element(), in.from(elementStart));
    Expr.Repeat repeat = TextLimits.repeat(item, least, most, counts, in.from(start));
    return repeat.max() == 0 ? List.of() : List.of(list ? lists.of(repeat, counts) : repeat);
  }

  private List<Expr> element() {
    int start = in.at;
    if (in.sees("(")) {
      return List.of(enclosed(")"));
    } else if (in.sees("[")) {
      return List.of(new Expr.Option(enclosed("]"), in.from(start)));
    } else if (in.sees("\"") || in.take("%i") || in.take("%I")) {
      return string(start, true);
    } else if (in.take("%s") || in.take("%S")) {
      return string(start, false);
    } else if (in.take("%")) {
      return List.of(numeric(start));
    } else if (in.take("<")) {
      return List.of(prose(start));
    }
    String name = name(in);
    if (name.isEmpty()) {
      throw unexpected();
    }
    return List.of(new Expr.Ref(respell.apply(name), List.of(), in.from(start)));
  }

  /**
   * Prose may hold a {@code <}, but not that of a later rule: then its own {@code >} is missing.
   */
  private Expr prose(int start) {
    boolean passedHead = false;
    while (!in.atEnd() && !in.sees(">") && !(passedHead && in.sees("<"))) {
      passedHead |= Unicode.isLetter(in.peek()) && seesHead(in);
      in.next();
    }
    String prose = in.text.substring(start + 1, in.at).replaceAll("\\s+", " ");
    if (!in.take(">")) {
      throw in.error(in.place(start, start + 1), "this prose is not closed; add >");
    }
    return new Expr.Ref(RuleNames.prose(prose), List.of(), in.from(start));
  }

  private Expr enclosed(String closer) {
    int start = in.at;
    in.next();
    Place opener = in.from(start);
    TextLimits.checkDepth(++depth, opener);
    List<Expr> branches = alternation();
    depth--;
    if (!in.take(closer)) {
      throw in.error(opener, "this " + in.text.charAt(start) + " is not closed; add " + closer);
    }
    return Groups.choice(branches, in.from(start));
  }

  private List<Expr> string(int start, boolean anyCase) {
    if (!in.take("\"")) {
      throw in.error(start, "a quoted string must follow, as in %s\"text\"");
    }
    String text = in.takeWhile(c -> c != '"' && !Cursor.isLineBreak(c));
    if (!in.take("\"")) {
      throw in.error(
          start,
          "this string is not closed on its line; add the closing \" (ABNF has no escapes: a quote is DQUOTE)");
    } else if (text.chars().anyMatch(c -> c > '~')) {
      throw in.error(
          start, "a string of ABNF holds only ASCII; write other characters by number, as in %xE9");
    } else if (text.isEmpty()) {
      return List.of();
    }
    Expr.Literal literal =
        new Expr.Literal(text, anyCase && text.chars().anyMatch(Unicode::isLetter), in.from(start));
    return Stream.concat(AsciiCase.guard(literal).stream(), Stream.of(literal)).toList();
  }

  private Expr numeric(int start) {
    int radix =
        switch (in.next()) {
          case 'x', 'X' -> 16;
          case 'd', 'D' -> 10;
          case 'b', 'B' -> 2;
          default ->
              throw in.error(
                  start,
                  "x, d or b and a number must follow %, as in %x41, or s or i and a string");
        };
    int first = codePoint(start, radix);
    if (in.take("-")) {
      int last = codePoint(start, radix);
      if (last < first) {
        throw in.error(start, "this range runs backwards; put the smaller number first");
      }
      return TerminalReader.chars(CodePointSet.range(first, last), in.from(start));
    } else if (!in.sees(".")) {
      return TerminalReader.single(first, in.from(start));
    }
    StringBuilder text = new StringBuilder().appendCodePoint(first);
    while (in.take(".")) {
      text.appendCodePoint(codePoint(start, radix));
    }
    if (text.codePoints().anyMatch(TerminalReader::isSurrogate)) {
      throw in.error(
          start, "this holds half of a surrogate pair; write the whole character, as in %x1F680");
    }
    return new Expr.Literal(text.toString(), false, in.from(start));
  }

  private int codePoint(int start, int radix) {
    String digits = in.takeWhile(c -> Unicode.isAscii(c) && Unicode.isLetterOrDigit(c));
    if (digits.isEmpty() || digits.chars().anyMatch(c -> Character.digit(c, radix) < 0)) {
      throw in.error(
          start,
          "this needs a number in base " + radix + "; the forms are %x41, %x30-39 and %x0D.0A");
    }
    return TextLimits.codePoint(digits, radix, in.from(start));
  }

  private SyntaxError unexpected() {
    String advice =
        switch (in.peek()) {
          case '|' -> "ABNF separates alternatives by /";
          case '\'' -> "strings of ABNF stand in double quotes";
          case '#' -> "a list of HTTP is written #a, 1#a or 2#4a";
          case '=' -> "each rule begins on a line of its own";
          case ')', ']' -> "it closes nothing";
          case '+', '?' -> "ABNF writes 1*a for one or more, and [a] for an option";
          default -> "to match this character, put it in double quotes";
        };
    String quoted = Printer.quote(Character.toString(in.peek()));
    return SyntaxHints.error(in, "unexpected " + quoted + ": " + advice);
  }
}
