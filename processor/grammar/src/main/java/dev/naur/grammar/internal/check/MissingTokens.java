package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a rule that spells a word or a number while text is skipped between its characters. If
 * spaces are skipped, {@code <n> ::= [0-9]+} reads {@code 1 2} as one number.
 */
final class MissingTokens {
  /** Fewer one-letter literals than this are taken for keywords, not for an alphabet. */
  private static final int ALPHABET = 10;

  private final SingleCharacters singles;
  private final SkipsInForce skips;

  private MissingTokens(SingleCharacters singles, SkipsInForce skips) {
    this.singles = singles;
    this.skips = skips;
  }

  static List<Problem> check(Grammar grammar, SkipsInForce skips, SingleCharacters singles) {
    MissingTokens check = new MissingTokens(singles, skips);
    List<Problem> problems = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      Expr spelling = rule.is(Rule.Trait.IMPORTED) ? null : check.firstSpelling(rule);
      if (spelling != null) {
        problems.add(problem(rule, spelling));
      }
    }
    return problems;
  }

  private @Nullable Expr firstSpelling(Rule rule) {
    for (Alternative alternative : rule.alternatives()) {
      Expr body = alternative.body();
      if (isSpaced(body) && repeatsByRecursion(rule, body)) {
        return body;
      }
      for (Expr expr : Exprs.all(body, MissingTokens::unglued)) {
        if (isSpaced(expr) && (repeats(expr) || stringsTogether(expr))) {
          return expr;
        }
      }
    }
    return null;
  }

  private boolean isSpaced(Expr expr) {
    return skips.within(expr).stream().anyMatch(skip -> skip.expr != null);
  }

  /** Nothing is skipped between the iterations of a repetition after {@code ~}. */
  private static List<Expr> unglued(Expr expr) {
    if (!(expr instanceof Expr.Glued)) {
      return expr.parts();
    }
    Expr item = Exprs.bare(expr);
    while (item instanceof Expr.Option option) {
      item = Exprs.bare(option.item());
    }
    return item instanceof Expr.Repeat ? item.parts() : List.of(item);
  }

  private boolean repeats(Expr expr) {
    return expr instanceof Expr.Repeat e
        && e.max() > 1
        && singles.iterations(e.item()).stream().anyMatch(MissingTokens::spells);
  }

  private boolean stringsTogether(Expr expr) {
    List<Expr> items = Exprs.items(expr);
    for (int i = 1; i < items.size(); i++) {
      if (!(items.get(i) instanceof Expr.Glued)
          && isLetter(items.get(i - 1))
          && isLetter(items.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code <number> ::= <digit> | <digit> <number>}. */
  private boolean repeatsByRecursion(Rule rule, Expr body) {
    List<Expr> items = Exprs.items(body);
    return items.size() == 2
        && !(items.get(1) instanceof Expr.Glued)
        && items.stream()
            .anyMatch(
                item -> Exprs.bare(item) instanceof Expr.Ref ref && ref.name().equals(rule.name()))
        && items.stream().anyMatch(this::isLetter);
  }

  /** Whether it is one character of a word or number, perhaps optional. */
  private boolean isLetter(Expr item) {
    Expr bare = Exprs.bare(item);
    return singles
        .of(bare instanceof Expr.Option option ? option.item() : bare)
        .filter(MissingTokens::spells)
        .isPresent();
  }

  /** Signs and brackets may well stand apart, as in {@code - - 1}. */
  private static boolean spells(SingleCharacters.Single single) {
    if (!single.hasClass()) {
      long digits = count(single.set(), '0', '9');
      long letters = count(single.set(), 'a', 'z') + count(single.set(), 'A', 'Z');
      return digits > 1 || letters >= ALPHABET;
    }
    int[] ranges = single.set().ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      if (IntStream.rangeClosed(ranges[i], ranges[i + 1]).anyMatch(Unicode::isLetterOrDigit)) {
        return true;
      }
    }
    return false;
  }

  private static long count(CodePointSet set, char first, char last) {
    return IntStream.rangeClosed(first, last).filter(set::contains).count();
  }

  private static Problem problem(Rule rule, Expr expr) {
    String message =
        Wording.name(rule.name())
            + " is not a token, so text is skipped between the characters of "
            + Printer.print(expr)
            + ", and '1 2' would read like '12'; declare it with @Token, or join the characters with ~";
    return new Problem(ProblemCode.MISSING_TOKEN, message, expr.place());
  }
}
