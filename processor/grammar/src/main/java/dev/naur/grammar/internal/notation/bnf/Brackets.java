package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells an option in square brackets from a class. */
public final class Brackets {
  private static final String SPACES =
      ". Brackets with a space on both sides of something are an option; in a class, write one space at most";

  private Brackets() {}

  /** The error for an option that went wrong, if only its spaces kept it from being a class. */
  public static Optional<Problem> meantAsClass(Expr.Option option) {
    Place place = option.place();
    Cursor in = new Cursor(place.source());
    in.at = place.start();
    if (!in.sees("[")
        || !looksLikeClass(inside(in))
        || place.end() != in.at + inside(in).length() + 2) {
      return Optional.empty();
    }
    String shown = Printer.visible(in.text.substring(place.start(), place.end()));
    return Optional.of(new Problem(ProblemCode.SYNTAX, shown + " is not a class" + SPACES, place));
  }

  /** An error inside the option that opens at the cursor, with the likely cause added. */
  static SyntaxError explain(SyntaxError error, Cursor in) {
    Problem problem = error.problem();
    String inside = inside(in);
    return problem.place().start() <= in.at + inside.length() && looksLikeClass(inside)
        ? new SyntaxError(problem.code(), problem.message() + SPACES, problem.place())
        : error;
  }

  /** Whether it has the spaces of an option, but no name, literal or inner bracket. */
  private static boolean looksLikeClass(String inside) {
    return hasSpacesAroundSomething(inside)
        && !inside
            .replaceAll("\\\\.|\\w-\\w", " ")
            .matches("(?s).*(\\[|\\w\\w|<\\w|'.+'|\".+\").*");
  }

  /** The error for a class that also reads as an option of rules, if this one does. */
  public static Optional<Problem> readsBothWays(Expr.Chars chars, Predicate<String> isRule) {
    String shown = chars.shown();
    if (!shown.startsWith("[")) {
      return Optional.empty();
    }
    String inside = shown.substring(1, shown.length() - 1);
    if (!isRule.test(inside) && !namesOnlyRules(inside, isRule)) {
      return Optional.empty();
    }
    String option = isRule.test(inside) ? "<" + inside + ">" : inside.strip();
    String message =
        shown
            + " reads both ways; write [ "
            + option
            + " ] for an option, or "
            + asClass(inside)
            + " for a class of these characters";
    return Optional.of(new Problem(ProblemCode.SYNTAX, message, chars.place()));
  }

  /** As in {@code [sign digits]}. One-letter names are passed over: {@code [e+]} is a class. */
  private static boolean namesOnlyRules(String inside, Predicate<String> isRule) {
    if (!mentionsRule(inside, isRule)) {
      return false;
    }
    Reading reading = BnfReader.read(new RuleText(0, inside, null));
    List<Expr.Ref> refs =
        reading.definitions().stream()
            .flatMap(definition -> definition.alternatives().stream())
            .flatMap(alternative -> Exprs.refs(alternative.body()).stream())
            .toList();
    return reading.problems().isEmpty()
        && !refs.isEmpty()
        && refs.stream().allMatch(ref -> ref.name().length() > 1 && isRule.test(ref.name()));
  }

  private static boolean mentionsRule(String inside, Predicate<String> isRule) {
    for (Cursor words = cursor(inside); !words.atEnd(); words.next()) {
      if (isRule.test(words.takeWhile(Cursor::isNameChar))) {
        return true;
      }
    }
    return false;
  }

  private static Cursor cursor(String inside) {
    return new Cursor(new RuleText(0, inside, null));
  }

  /** The class with its first character escaped, which no option begins with. */
  private static String asClass(String inside) {
    int first = inside.codePointAt(0);
    String hex = Integer.toHexString(first);
    String escape = first >= 16 && first < 256 ? "\\x" + hex : "\\u{" + hex + "}";
    return "[" + escape + inside.substring(Character.charCount(first)) + "]";
  }

  /** Refuses an option such as {@code ['a'-'z']}, which other notations read as a class. */
  static void refuseQuotedRange(Expr inside, Place place) {
    for (Expr expr : Exprs.all(inside, e -> e instanceof Expr.Choice ? e.parts() : List.of())) {
      for (Expr item : Exprs.items(expr)) {
        Optional<String> range =
            item instanceof Expr.Difference e
                ? SyntaxHints.range(e.item(), e.excluded())
                : Optional.empty();
        if (range.isPresent()) {
          String option = "(" + Printer.print(item) + ")?";
          throw new SyntaxError(
              ProblemCode.SYNTAX,
              "these brackets read both ways; write "
                  + range.get()
                  + " for a class, or "
                  + option
                  + " for an option",
              place);
        }
      }
    }
  }

  /** Whether the {@code [} at the cursor opens an option. */
  static boolean opensOption(Cursor in) {
    String inside = inside(in);
    return hasSpacesAroundSomething(inside) || beginsWithItem(cursor(inside));
  }

  /** The text between the {@code [} at the cursor and the first {@code ]}. */
  private static String inside(Cursor in) {
    int end = in.at + 1;
    while (end < in.text.length() && in.text.charAt(end) != ']') {
      end += in.text.charAt(end) == '\\' ? 2 : 1;
    }
    return in.text.substring(in.at + 1, Math.min(end, in.text.length()));
  }

  private static boolean hasSpacesAroundSomething(String inside) {
    int last = inside.lastIndexOf(' ');
    return last >= 0 && inside.substring(inside.indexOf(' '), last).chars().anyMatch(c -> c != ' ');
  }

  private static boolean beginsWithItem(Cursor inside) {
    skipOpeners(inside);
    int start = inside.at;
    if (Head.bareName(inside).isEmpty() || !inside.take(":")) {
      inside.at = start;
    }
    skipOpeners(inside);
    if (inside.take("<")) {
      boolean named = Head.spacedName(inside).codePoints().anyMatch(Unicode::isLetterOrDigit);
      return named
          && (inside.sees(">") || (inside.sees("(") && inside.text.indexOf('>', inside.at) > 0));
    }
    if (!inside.seesAnyOf("\"'")) {
      return false;
    }
    int quote = inside.next();
    while (!inside.atEnd() && inside.peek() != quote) {
      inside.take("\\");
      inside.next();
    }
    return !inside.atEnd();
  }

  private static void skipOpeners(Cursor inside) {
    inside.takeWhile(c -> Cursor.isSpace(c) || c == '(' || c == '[' || c == '{');
  }
}
