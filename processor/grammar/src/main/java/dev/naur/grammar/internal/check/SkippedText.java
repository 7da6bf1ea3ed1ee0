package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Warns of text that the skip takes before a rule can see it: the {@code '\n'} of a grammar that
 * skips line breaks, and the spaces at the start of {@code '"' <text> '"'}.
 */
final class SkippedText {
  private static final Set<String> QUOTES = Set.of("\"", "'", "`", "\"\"\"", "'''");

  /** A larger class is not tried, character by character. */
  private static final int SMALL_CLASS = 32;

  private final Grammar grammar;
  private final Expr skip;
  private final Map<String, Boolean> taken = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The rules that may begin where nothing is skipped. */
  private final Set<String> sheltered;

  /** Texts that skipped text may begin with: white space, and the marks that open comments. */
  private final Set<String> beginnings = new LinkedHashSet<>(List.of(" ", "\t", "\n"));

  private SkippedText(Grammar grammar, Expr skip, RuleGraph uses) {
    this.grammar = grammar;
    this.skip = skip;
    List<String> roots = new ArrayList<>(grammar.skipRules());
    for (Rule rule : grammar.rules().values()) {
      for (Expr expr : Exprs.all(rule)) {
        if (expr instanceof Expr.Glued || (expr instanceof Expr.Ref && !skipsInside(rule))) {
          Exprs.refs(expr).forEach(ref -> roots.add(ref.name()));
        }
      }
    }
    sheltered = uses.reachable(roots, any -> true);
    List<Expr> skipped = new ArrayList<>(grammar.skipExprs());
    uses.reachable(grammar.skipRules(), any -> true)
        .forEach(name -> skipped.addAll(Exprs.all(grammar.rule(name))));
    for (Expr expr : skipped) {
      if (expr instanceof Expr.Literal literal) {
        beginnings.add(literal.text());
      }
    }
    beginnings.removeIf(text -> !isTaken(text));
  }

  static List<Problem> check(Grammar grammar, RuleGraph uses) {
    Expr skip = grammar.skip();
    return skip == null ? List.of() : new SkippedText(grammar, skip, uses).problems(uses);
  }

  private List<Problem> problems(RuleGraph uses) {
    Predicate<String> open = name -> skipsInside(grammar.rule(name)) && !sheltered.contains(name);
    for (String name : uses.reachable(grammar.entryRules(), open)) {
      for (Alternative alternative : grammar.rule(name).alternatives()) {
        for (Expr expr : Exprs.all(alternative.body(), SkippedText::afterSkip)) {
          if (neverMatches(expr) || isTokenThatNeverMatches(expr)) {
            warn(
                expr,
                " never matches, as the skip takes that text first; remove it, put ~ before it, or skip less");
          } else if (expr instanceof Expr.Sequence sequence) {
            betweenQuotes(sequence.items());
          }
        }
      }
    }
    return problems;
  }

  private static boolean skipsInside(Rule rule) {
    return !rule.is(Rule.Trait.TOKEN) && !rule.is(Rule.Trait.UNSKIPPED);
  }

  /** The parts that are meant to match, with text skipped before them. */
  private static List<Expr> afterSkip(Expr expr) {
    if (expr instanceof Expr.Difference difference) {
      return List.of(difference.item());
    }
    return expr instanceof Expr.Glued || expr instanceof Expr.Lookahead ? List.of() : expr.parts();
  }

  private boolean neverMatches(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return !literal.ignoreCase() && isTaken(literal.text());
    } else if (expr instanceof Expr.Chars chars) {
      int[] ranges = chars.set().ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        if (ranges[i + 1] - ranges[i] > SMALL_CLASS
            || !IntStream.rangeClosed(ranges[i], ranges[i + 1])
                .allMatch(c -> isTaken(Character.toString(c)))) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  private boolean isTokenThatNeverMatches(Expr expr) {
    if (!(expr instanceof Expr.Ref ref) || sheltered.contains(ref.name())) {
      return false;
    }
    Rule rule = grammar.rule(ref.name());
    return rule.is(Rule.Trait.TOKEN)
        && rule.custom() == null
        && rule.alternatives().stream().allMatch(each -> neverMatches(each.body()));
  }

  private boolean isTaken(String text) {
    return taken.computeIfAbsent(text, any -> ShortMatcher.matchesBeginning(grammar, skip, text));
  }

  private void betweenQuotes(List<Expr> items) {
    int open = -1;
    for (int i = 0; i < items.size(); i++) {
      if (Exprs.bare(items.get(i)) instanceof Expr.Literal quote && QUOTES.contains(quote.text())) {
        if (open < 0) {
          open = i;
        } else if (Exprs.bare(items.get(open)) instanceof Expr.Literal opener
            && opener.text().equals(quote.text())) {
          Set<String> entered = new HashSet<>();
          for (Expr item : items.subList(open + 1, i)) {
            Exprs.refs(Exprs.all(item, expr -> leading(expr, entered))).forEach(this::quoted);
          }
          open = -1;
        }
      }
    }
  }

  /**
   * The parts that can stand first. Further on, as in {@code '${' <expr> '}'}, skipping is meant.
   */
  private List<Expr> leading(Expr expr, Set<String> entered) {
    if (expr instanceof Expr.Ref ref) {
      Rule rule = grammar.rule(ref.name());
      return skipsInside(rule) && entered.add(ref.name())
          ? rule.alternatives().stream().map(Alternative::body).toList()
          : List.of();
    }
    List<Expr> parts = afterSkip(expr);
    return expr instanceof Expr.Sequence && !parts.isEmpty() ? parts.subList(0, 1) : parts;
  }

  private void quoted(Expr.Ref ref) {
    if (grammar.rule(ref.name()).is(Rule.Trait.TOKEN)) {
      beginnings.stream()
          .filter(text -> ShortMatcher.matchesWhole(grammar, ref, text))
          .findFirst()
          .ifPresent(
              text ->
                  warn(
                      ref,
                      " stands between quotes, but the skip takes a "
                          + Printer.quote(text)
                          + " at its beginning; join the parts with ~, as in '\"' ~ <part>* ~ '\"', or make the whole string a token"));
    }
  }

  private void warn(Expr expr, String message) {
    problems.add(
        new Problem(ProblemCode.SKIPPED_TEXT, Printer.print(expr) + message, expr.place()));
  }
}
