package dev.naur.grammar.internal.model;

import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the model in the notation, so that it reads back the same. */
public final class Printer {
  /** What syntax errors call {@code .}. */
  public static final String ANY = "any character";

  private static final int WIDTH = 80;

  /** How tightly a form binds, loosest first. */
  private enum Tightness {
    CHOICE,
    SEQUENCE,
    LABEL,
    DIFFERENCE,
    LOOKAHEAD,
    SEPARATED,
    SUFFIX
  }

  private Printer() {}

  /** The expression on one line. */
  public static String print(Expr expr) {
    return print(expr, Tightness.CHOICE);
  }

  /** The alternative on one line, with its level. */
  public static String print(Alternative alternative) {
    String body = print(alternative.body(), Tightness.SEQUENCE);
    Level level = alternative.level();
    return level == null ? body : body + " " + print(level);
  }

  /** The level, such as {@code %left 1}. */
  public static String print(Level level) {
    return "%" + level.kind().name().toLowerCase(Locale.ROOT) + " " + level.number();
  }

  /** The item that takes the marker, such as {@code %newline}. */
  public static String print(Marker marker) {
    return "%" + marker.name().toLowerCase(Locale.ROOT);
  }

  /** The rule on one line if it is short, else with one alternative a line. */
  public static String print(Rule rule) {
    String head = "<" + rule.name() + "> ::= ";
    if (rule.custom() != null) {
      return head + "(* hand-written *)";
    }
    List<String> alternatives = rule.alternatives().stream().map(Printer::print).toList();
    String line = head + String.join(" | ", alternatives);
    return line.length() <= WIDTH
        ? line
        : head + String.join("\n" + " ".repeat(head.length() - 2) + "| ", alternatives);
  }

  /** A class with exactly these members. */
  public static String print(CodePointSet set) {
    boolean negated =
        set.isEmpty()
            || (set.contains(Character.MAX_CODE_POINT)
                && set.contains(0)
                && !set.equals(CodePointSet.ALL));
    int[] ranges = (negated ? set.complement() : set).ranges();
    StringBuilder out = new StringBuilder(negated ? "[^" : "[");
    for (int i = 0; i < ranges.length; i += 2) {
      // At the start, these could make it an option or its complement.
      out.append(escape(ranges[i], i == 0 && !negated ? "\\]-#^\"'<([{" : "\\]-#"));
      if (ranges[i + 1] > ranges[i]) {
        out.append(ranges[i + 1] > ranges[i] + 1 ? "-" : "").append(escape(ranges[i + 1], "\\]-#"));
      }
    }
    return out.append(']').toString();
  }

  private static String print(Expr expr, Tightness least) {
    String text = form(expr);
    return tightness(expr).compareTo(least) < 0 ? "(" + text + ")" : text;
  }

  /** A canonical form, equal for expressions that differ only in labels, places and spelling. */
  public static String shape(Expr expr) {
    return CanonicalForm.of(expr);
  }

  /** The text with what cannot be seen written as escapes. */
  public static String visible(String text) {
    return escape(text, "");
  }

  /** The text as a literal. */
  public static String quote(String text) {
    String quote = text.contains("'") && !text.contains("\"") ? "\"" : "'";
    return quote + escape(text, "\\" + quote) + quote;
  }

  private static Tightness tightness(Expr expr) {
    if (expr instanceof Expr.Choice) {
      return Tightness.CHOICE;
    } else if (expr instanceof Expr.Sequence e) {
      return e.items().isEmpty() || isLiteralInParentheses(e)
          ? Tightness.SUFFIX
          : Tightness.SEQUENCE;
    } else if (expr instanceof Expr.Labelled || expr instanceof Expr.Glued) {
      return Tightness.LABEL;
    } else if (expr instanceof Expr.Difference) {
      return Tightness.DIFFERENCE;
    } else if (expr instanceof Expr.Lookahead) {
      return Tightness.LOOKAHEAD;
    }
    return expr instanceof Expr.Separated ? Tightness.SEPARATED : Tightness.SUFFIX;
  }

  private static boolean isLiteralInParentheses(Expr.Sequence sequence) {
    return Exprs.isKeptGroup(sequence) && sequence.items().get(0) instanceof Expr.Literal;
  }

  private static String form(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return quote(e.text()) + (e.ignoreCase() ? "i" : "");
    } else if (expr instanceof Expr.Chars e) {
      return e.shown().startsWith("[")
          ? e.shown()
          : e.set().equals(CodePointSet.ALL) ? "." : print(e.set());
    } else if (expr instanceof Expr.Ref e) {
      String arguments = join(e.arguments(), ", ", Tightness.CHOICE);
      String use = "<" + e.name() + (e.arguments().isEmpty() ? "" : "(" + arguments + ")") + ">";
      return e.above() == null ? use : "%above(" + e.above() + ", " + use + ")";
    } else if (expr instanceof Expr.BackReference e) {
      return "$" + e.label();
    } else if (expr instanceof Expr.Layout e) {
      return print(e.marker());
    } else if (expr instanceof Expr.Skipping e) {
      return "%skip(" + print(e.skip()) + ", " + print(e.item()) + ")";
    } else if (expr instanceof Expr.Sequence e) {
      if (isLiteralInParentheses(e)) {
        return "(" + form(e.items().get(0)) + ")";
      }
      return e.items().isEmpty() ? "''" : join(e.items(), " ", Tightness.LABEL);
    } else if (expr instanceof Expr.Choice e) {
      return join(e.branches(), " | ", Tightness.SEQUENCE);
    } else if (expr instanceof Expr.Option e) {
      return suffixed(e.item()) + (e.lazy() ? "??" : "?");
    } else if (expr instanceof Expr.Repeat e) {
      return suffixed(e.item()) + count(e.min(), e.max()) + (e.lazy() ? "?" : "");
    } else if (expr instanceof Expr.Separated e) {
      return print(e.item(), Tightness.SEPARATED)
          + (e.mayBeEmpty() ? " ** " : " ++ ")
          + print(e.separator(), Tightness.SUFFIX);
    } else if (expr instanceof Expr.Glued e) {
      return "~ " + print(e.item(), Tightness.LABEL);
    } else if (expr instanceof Expr.Lookahead e) {
      return (e.negated() ? "!" : "&") + print(e.item(), Tightness.LOOKAHEAD);
    } else if (expr instanceof Expr.Difference e) {
      return print(e.item(), Tightness.DIFFERENCE)
          + " - "
          + print(e.excluded(), Tightness.LOOKAHEAD);
    }
    Expr.Labelled e = (Expr.Labelled) expr;
    return e.label() + ":" + print(e.item(), Tightness.DIFFERENCE);
  }

  /** Two suffixes in a row could read as {@code **} or {@code ++}. */
  private static String suffixed(Expr item) {
    boolean hasSuffix = item instanceof Expr.Repeat || item instanceof Expr.Option;
    return hasSuffix ? "(" + form(item) + ")" : print(item, Tightness.SUFFIX);
  }

  private static String count(int min, int max) {
    if (max == Expr.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return "{" + min + (max == min ? "" : "," + max) + "}";
  }

  private static String join(List<Expr> exprs, String separator, Tightness least) {
    List<String> texts = new ArrayList<>();
    for (Expr expr : exprs) {
      texts.add(print(expr, least));
    }
    return String.join(separator, texts);
  }

  private static String escape(String text, String special) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      out.append(escape(text.codePointAt(at), special));
    }
    return out.toString();
  }

  private static String escape(int c, String special) {
    int control = "\n\r\t\f".indexOf(c);
    if (control >= 0) {
      return "\\" + "nrtf".charAt(control);
    } else if (Unicode.isVisible(c)) {
      return (special.indexOf(c) >= 0 ? "\\" : "") + Character.toString(c);
    }
    // Each . comes here for its shape, and String.format is slow to start.
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return c < 256 ? (c < 16 ? "\\x0" : "\\x") + hex : "\\u{" + hex + "}";
  }
}
