package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.check.SkipsInForce.Skip;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final SkipsInForce skips;
  private final RuleUses uses;
  private final Map<List<Object>, Boolean> taken = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Texts that skipped text may begin with: white space, and the marks that open comments. */
  private final Set<String> beginnings = new LinkedHashSet<>(List.of(" ", "\t", "\n"));

  private SkippedText(Grammar grammar, SkipsInForce skips, RuleGraph graph) {
    this.grammar = grammar;
    this.skips = skips;
    this.uses = RuleUses.of(grammar);
    List<Expr> skipped = new ArrayList<>();
    grammar.allSkips().forEach(skip -> skipped.addAll(Exprs.all(skip)));
    graph
        .reachable(Exprs.refs(skipped).stream().map(Expr.Ref::name).toList(), any -> true)
        .forEach(name -> skipped.addAll(Exprs.all(grammar.rule(name))));
    for (Expr expr : skipped) {
      if (expr instanceof Expr.Literal literal) {
        beginnings.add(literal.text());
      }
    }
  }

  static List<Problem> check(Grammar grammar, SkipsInForce skips, RuleGraph graph) {
    return new SkippedText(grammar, skips, graph).problems();
  }

  private List<Problem> problems() {
    for (Rule rule : grammar.rules().values()) {
      // Inside a token the same items do match.
      if (!uses.insideTokens().contains(rule.name())) {
        for (Alternative alternative : rule.alternatives()) {
          Exprs.all(alternative.body(), SkippedText::afterSkip).forEach(this::check);
        }
      }
    }
    return problems;
  }

  private void check(Expr expr) {
    Set<Skip> before = skips.before(expr);
    if (neverMatches(expr, before, grammar.lexing().ignoreCase())
        || isTokenThatNeverMatches(expr, before)) {
      boolean endsLine =
          before.stream().allMatch(skip -> skip.takesLineBreaks) && mentionsLineBreak(expr);
      warn(
          expr,
          endsLine
              ? " never matches, as line breaks are skipped under @Indentation; write %newline for the end of a line"
              : " never matches, as the skip takes that text first; remove it, put ~ before it, or skip less");
    } else if (expr instanceof Expr.Sequence sequence) {
      betweenQuotes(sequence.items(), skips.within(sequence));
    }
  }

  private boolean mentionsLineBreak(Expr expr) {
    return ShortMatcher.matchesWhole(grammar, expr, "\n")
        || ShortMatcher.matchesWhole(grammar, expr, "\r\n");
  }

  /** The parts that are meant to match, with text skipped before them. */
  private static List<Expr> afterSkip(Expr expr) {
    if (expr instanceof Expr.Difference difference) {
      return List.of(difference.item());
    }
    return expr instanceof Expr.Glued || expr instanceof Expr.Lookahead ? List.of() : expr.parts();
  }

  private boolean neverMatches(Expr expr, Set<Skip> before, boolean ignoreCase) {
    if (expr instanceof Expr.Literal literal) {
      boolean hasOtherCase =
          (ignoreCase || literal.ignoreCase())
              && literal.text().codePoints().anyMatch(Unicode::isLetter);
      return !hasOtherCase && isTaken(literal.text(), before);
    } else if (expr instanceof Expr.Chars chars) {
      int[] ranges = chars.set().ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        if (ranges[i + 1] - ranges[i] > SMALL_CLASS
            || !IntStream.rangeClosed(ranges[i], ranges[i + 1])
                .allMatch(c -> isTaken(Character.toString(c), before))) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  private boolean isTokenThatNeverMatches(Expr expr, Set<Skip> before) {
    if (!(expr instanceof Expr.Ref ref) || uses.insideTokens().contains(ref.name())) {
      return false;
    }
    Rule rule = grammar.rule(ref.name());
    return rule.is(Rule.Trait.TOKEN)
        && rule.custom() == null
        && rule.alternatives().stream().allMatch(each -> neverMatches(each.body(), before, false));
  }

  /** Whether there are skips, and each takes a beginning of the text. */
  private boolean isTaken(String text, Set<Skip> by) {
    return !by.isEmpty()
        && by.stream()
            .allMatch(skip -> taken.computeIfAbsent(List.of(skip, text), any -> takes(skip, text)));
  }

  private boolean takes(Skip skip, String text) {
    return (skip.takesLineBreaks && (text.startsWith("\n") || text.startsWith("\r")))
        || (skip.expr != null && ShortMatcher.matchesBeginning(grammar, skip.expr, text));
  }

  private void betweenQuotes(List<Expr> items, Set<Skip> within) {
    int open = -1;
    for (int i = 0; i < items.size(); i++) {
      if (Exprs.bare(items.get(i)) instanceof Expr.Literal quote && QUOTES.contains(quote.text())) {
        if (open < 0) {
          open = i;
        } else if (Exprs.bare(items.get(open)) instanceof Expr.Literal opener
            && opener.text().equals(quote.text())) {
          Set<String> entered = new HashSet<>();
          for (Expr item : items.subList(open + 1, i)) {
            for (Expr.Ref ref : Exprs.refs(Exprs.all(item, expr -> leading(expr, entered)))) {
              quoted(ref, within, Printer.print(opener));
            }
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
      return !rule.is(Rule.Trait.TOKEN) && !rule.is(Rule.Trait.UNSKIPPED) && entered.add(ref.name())
          ? rule.bodies()
          : List.of();
    }
    List<Expr> parts = afterSkip(expr);
    return expr instanceof Expr.Sequence && !parts.isEmpty() ? parts.subList(0, 1) : parts;
  }

  private void quoted(Expr.Ref ref, Set<Skip> within, String quote) {
    if (grammar.rule(ref.name()).is(Rule.Trait.TOKEN)) {
      beginnings.stream()
          .filter(text -> isTaken(text, within) && ShortMatcher.matchesWhole(grammar, ref, text))
          .findFirst()
          .ifPresent(
              text ->
                  warn(
                      ref,
                      " stands between quotes, but the skip takes a "
                          + Printer.quote(text)
                          + " at its beginning; write %skip('', "
                          + quote
                          + " ... "
                          + quote
                          + ") around the string, or make it one token"));
    }
  }

  private void warn(Expr expr, String message) {
    problems.add(
        new Problem(ProblemCode.SKIPPED_TEXT, Printer.print(expr) + message, expr.place()));
  }
}
