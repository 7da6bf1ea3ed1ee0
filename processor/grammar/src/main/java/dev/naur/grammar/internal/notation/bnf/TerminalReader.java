package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads literals, classes and the escapes in them. */
public final class TerminalReader {
  private static final CodePointSet DIGIT = CodePointSet.range('0', '9');
  private static final CodePointSet WORD =
      CodePointSet.ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  private static final CodePointSet SPACE = CodePointSet.ofRanges('\t', '\r', ' ', ' ');

  private final Cursor in;

  TerminalReader(Cursor in) {
    this.in = in;
  }

  /** A literal for one code point; a class for a surrogate, lest it match half of a character. */
  public static Expr single(int codePoint, Place place) {
    return isSurrogate(codePoint)
        ? chars(CodePointSet.of(codePoint), place)
        : new Expr.Literal(Character.toString(codePoint), false, place);
  }

  /** A class that was not written as one. */
  public static Expr chars(CodePointSet set, Place place) {
    return new Expr.Chars(set, Printer.print(set), place);
  }

  public static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  /** Reads a quoted literal with its {@code i}. */
  Expr literal() {
    int start = in.at;
    int quote = in.next();
    StringBuilder text = new StringBuilder();
    while (in.peek() != quote) {
      if (in.atEnd() || (in.sees("\\") && in.peek(1) == Cursor.END)) {
        throw unclosedLiteral(start);
      }
      text.appendCodePoint(character());
    }
    in.next();
    if (text.codePoints().anyMatch(TerminalReader::isSurrogate)) {
      throw in.error(
          start,
          "this literal holds half of a surrogate pair; write the whole character, as in \\u{1F680}");
    }
    boolean ignoreCase = !Cursor.isNameChar(in.peek(1)) && in.peek(1) != ':' && in.take("i");
    return text.isEmpty()
        ? new Expr.Sequence(List.of(), in.from(start))
        : new Expr.Literal(text.toString(), ignoreCase, in.from(start));
  }

  /** The error for a literal whose opening quote stands at {@code start}. */
  SyntaxError unclosedLiteral(int start) {
    in.at = start;
    String line = in.restOfLine();
    char quote = line.charAt(0);
    String advice = "add the closing " + quote;
    if (line.contains("\\" + quote)) {
      advice =
          "a backslash escapes the quote after it, so write a backslash as \\\\ (in a Java string, \\\\\\\\)";
    } else if (line.chars().anyMatch(SyntaxHints::isCurlyQuote)) {
      advice = "a curly quote does not close it, so use a straight " + quote;
    } else if (start > 0 && in.text.charAt(start - 1) == ']') {
      advice +=
          ", or, if the ] before it was meant to be quoted inside an option, write ( ... )? instead";
    }
    return in.error(start, "this literal is not closed; " + advice);
  }

  public static boolean seesCodePoint(Cursor in) {
    return in.sees("#x") && Cursor.isHex(in.peek(2));
  }

  /** Reads {@code #xH…}. */
  public static int codePoint(Cursor in) {
    int start = in.at;
    in.take("#x");
    String digits = in.takeWhile(Cursor::isHex);
    return TextLimits.codePoint(digits, 16, in.from(start));
  }

  /** Reads a class, from its {@code [}. */
  Expr characterClass() {
    int start = in.at;
    in.next();
    boolean negated = in.take("^");
    IntStream.Builder ranges = IntStream.builder();
    while (!in.take("]")) {
      if (in.atEnd()) {
        throw in.error(
            in.place(start, start + 1),
            "this class is not closed; add ], or write '[' for the character");
      }
      CodePointSet named = namedSet();
      IntStream.of((named != null ? named : range()).ranges()).forEach(ranges);
    }
    CodePointSet members = CodePointSet.ofRanges(ranges.build().toArray());
    CodePointSet set = negated ? members.complement() : members;
    if (members.isEmpty()) {
      throw in.error(
          start,
          "this class is empty; write \\] for a bracket inside a class, . for any character, or '' for nothing");
    } else if (set.isEmpty()) {
      throw in.error(start, "this class excludes every character, so it never matches");
    }
    String written = in.text.substring(start, in.at);
    String shown =
        Printer.visible(in.source.file() == null ? written : written.replace("\r\n", "\n"));
    return new Expr.Chars(set, shown, in.from(start));
  }

  private CodePointSet range() {
    int start = in.at;
    int first = member();
    if (!in.sees("-") || in.peek(1) == ']' || in.peek(1) == Cursor.END) {
      return CodePointSet.of(first);
    }
    in.next();
    if (namedSet() != null) {
      throw in.error(start, "a range must end with one character; write \\- for a hyphen");
    }
    int last = member();
    if (last < first) {
      String turned = Printer.visible(Character.toString(last) + "-" + Character.toString(first));
      throw in.error(
          start,
          "this range runs backwards; write "
              + (Unicode.isLetterOrDigit(first) && Unicode.isLetterOrDigit(last)
                  ? turned + ", or \\- for a hyphen"
                  : "\\- for a hyphen, or " + turned + " for the range"));
    }
    return CodePointSet.range(first, last);
  }

  private int member() {
    return seesCodePoint(in) ? codePoint(in) : character();
  }

  /** Reads {@code \d}, {@code \w}, {@code \s} or a property, if one stands here. */
  private @Nullable CodePointSet namedSet() {
    if (in.sees("\\p") || in.sees("\\P")) {
      return property();
    }
    return in.take("\\d") ? DIGIT : in.take("\\w") ? WORD : in.take("\\s") ? SPACE : null;
  }

  private CodePointSet property() {
    int start = in.at;
    boolean negated = in.sees("\\P");
    in.at += 2;
    String name =
        in.take("{") ? in.takeWhile(c -> Cursor.isNameChar(c) || c == ' ' || c == '=') : "";
    if (name.isEmpty() || !in.take("}")) {
      throw in.error(start, "a Unicode property needs its name in braces, as in \\p{L}");
    }
    CodePointSet set = Unicode.property(name).orElseThrow(() -> unknownProperty(start, name));
    return negated ? set.complement() : set;
  }

  private SyntaxError unknownProperty(int start, String name) {
    String advice =
        RuleNames.nearest(name, Unicode.propertyNames())
            .map(nearest -> "did you mean \\p{" + nearest + "}?")
            .orElse(
                "name a general category (Lu, Nd), a script (Greek) or a property (Alphabetic)");
    return in.error(start, "there is no Unicode property " + name + "; " + advice);
  }

  /** Reads one character of a literal or class, escaped or not. */
  private int character() {
    if (in.source.file() != null && in.take("\r\n")) {
      return '\n'; // A file means the same whichever line ends it was saved with.
    }
    int start = in.at;
    if (!in.take("\\")) {
      return in.next();
    }
    int c = in.next();
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'f' -> '\f';
      case 'x' -> hex(start, 2, "\\x takes two hex digits, as in \\x1B; for more write \\u{1F680}");
      case 'u' -> unicodeEscape(start);
      default -> {
        if (!Unicode.isVisible(c) || Unicode.isLetterOrDigit(c)) {
          throw in.error(start, SyntaxHints.unknownEscape(c));
        }
        yield c;
      }
    };
  }

  private int unicodeEscape(int start) {
    String form =
        "\\u takes four hex digits, as in \\u00E9, or any number in braces, as in \\u{1F680}";
    if (in.take("{")) {
      String digits = in.takeWhile(Cursor::isHex);
      if (digits.isEmpty() || !in.take("}")) {
        throw in.error(start, form);
      }
      return TextLimits.codePoint(digits, 16, in.from(start));
    }
    char unit = (char) hex(start, 4, form);
    int second = in.at;
    if (Character.isHighSurrogate(unit) && in.peek(2) != '{' && in.take("\\u")) {
      char low = (char) hex(second, 4, form);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
      in.at = second;
    }
    return unit;
  }

  private int hex(int start, int length, String form) {
    for (int i = 0; i < length; i++) {
      if (!Cursor.isHex(in.peek())) {
        throw in.error(start, form);
      }
      in.next();
    }
    return Integer.parseInt(in.text, in.at - length, in.at, 16);
  }
}
