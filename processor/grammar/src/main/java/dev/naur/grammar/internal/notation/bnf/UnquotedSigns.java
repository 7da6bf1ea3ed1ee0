package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a {@code .}, {@code +} or {@code *} that was meant as text. In textbooks, whatever is
 * not in angle brackets is text, so they write {@code <e> + <t>} and {@code <digits>.<digits>}.
 */
final class UnquotedSigns {
  private static final CodePointSet DIGITS = CodePointSet.range('0', '9');

  private static final Pattern OPERAND = Pattern.compile("[ \\t]+[<\\w]");

  private final List<Problem> problems = new ArrayList<>();

  /**
   * Whether the text has a suffix that is set apart and cannot be an operator, as in {@code a + )}.
   */
  private boolean spacesSuffixes;

  /** Whether it has a suffix right after its item. */
  private boolean joinsSuffixes;

  private UnquotedSigns() {}

  static List<Problem> check(List<Definition> definitions) {
    UnquotedSigns signs = new UnquotedSigns();
    List<List<Expr>> exprs = definitions.stream().map(UnquotedSigns::exprs).toList();
    exprs.forEach(ofRule -> ofRule.forEach(signs::noteHabit));
    for (int rule = 0; rule < definitions.size(); rule++) {
      Definition definition = definitions.get(rule);
      for (Expr expr : exprs.get(rule)) {
        List<Expr> items = Exprs.items(expr);
        for (int i = 0; i + 1 < items.size(); i++) {
          signs.dot(
              i == 0 ? null : Exprs.bare(items.get(i - 1)),
              items.get(i),
              Exprs.bare(items.get(i + 1)));
          signs.operator(definition, Exprs.bare(items.get(i)), Exprs.bare(items.get(i + 1)));
        }
      }
    }
    return signs.problems;
  }

  private static List<Expr> exprs(Definition definition) {
    List<Expr> exprs = new ArrayList<>();
    for (Alternative alternative : definition.alternatives()) {
      exprs.addAll(Exprs.written(alternative.body()));
    }
    return exprs;
  }

  private void noteHabit(Expr expr) {
    if ((expr instanceof Expr.Repeat || expr instanceof Expr.Option) && !suffix(expr).isEmpty()) {
      Place place = expr.place();
      if (!isBlank(place, place.end() - 2)) {
        joinsSuffixes = true;
      } else if (expr instanceof Expr.Option
          || !(expr.parts().get(0) instanceof Expr.Ref)
          || !OPERAND
              .matcher(place.source().text())
              .region(place.end(), place.source().text().length())
              .lookingAt()) {
        spacesSuffixes = true;
      }
    }
  }

  private void dot(@Nullable Expr before, Expr dot, Expr after) {
    if (!ForeignHabits.isDot(dot)
        || dot.place().source().text().startsWith(")", dot.place().end())) {
      return;
    }
    boolean touchesNext = dot.place().end() == after.place().start();
    boolean meant =
        before == null
            ? touchesNext && after instanceof Expr.Repeat && isDigits(after)
            : (isDigits(before)
                    && isDigits(after)
                    && (touchesNext || before instanceof Expr.Repeat))
                || (touchesNext
                    && before.place().end() == dot.place().start()
                    && before instanceof Expr.Ref
                    && after instanceof Expr.Ref);
    if (meant) {
      warn(
          dot.place(),
          "this . matches any character; write '.' for a full stop, or (.) if any is meant");
    }
  }

  private static boolean isDigits(Expr expr) {
    Expr item = expr instanceof Expr.Repeat repeat ? repeat.item() : expr;
    return item instanceof Expr.Chars chars && chars.set().equals(DIGITS);
  }

  private void operator(Definition rule, Expr item, Expr after) {
    if (spacesSuffixes
        || !(item instanceof Expr.Repeat repeat)
        || !(repeat.item() instanceof Expr.Ref left)
        || !(after instanceof Expr.Ref right)) {
      return;
    }
    Place place = item.place();
    String sign = suffix(item);
    boolean likeOperator =
        left.name().equals(right.name())
            || left.name().equals(rule.name())
            || right.name().equals(rule.name());
    if (!sign.isEmpty()
        && isBlank(place, place.end() - 2)
        && isBlank(place, place.end())
        && (likeOperator || joinsSuffixes)) {
      warn(
          new Place(place.source(), place.end() - 1, place.end()),
          "this "
              + sign
              + " repeats "
              + Printer.print(left)
              + "; write '"
              + sign
              + "' for the operator, or "
              + Printer.print(item)
              + " without the space for a repetition");
    }
  }

  /** The sign that ends a repetition or an option; "" if it is written with brackets. */
  private static String suffix(Expr expr) {
    Place place = expr.place();
    String last = place.source().text().substring(place.end() - 1, place.end());
    return "+*?".contains(last) ? last : "";
  }

  private static boolean isBlank(Place in, int offset) {
    String text = in.source().text();
    return offset < text.length() && Cursor.isBlank(text.charAt(offset));
  }

  private void warn(Place place, String message) {
    problems.add(new Problem(ProblemCode.FOREIGN_NOTATION, message, place));
  }
}
