package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.EdgeReferences;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Problems;
import java.util.ArrayList;
import java.util.List;

/** Finds what is wrong with a grammar as a whole. */
public final class Checks {
  private Checks() {}

  /** The errors, by position. A grammar without any has no undefined name and no cycle. */
  public static List<Problem> errors(Grammar grammar) {
    EdgeReferences edges = new EdgeReferences(grammar);
    RuleGraph left = new RuleGraph(grammar, edges::leftRefs);
    CyclicRules cycles = new CyclicRules(grammar, edges, left);
    RuleUses uses = RuleUses.of(grammar);
    Lexer lexer = grammar.lexing().lexer();
    if (lexer != null) {
      // ANTLR takes an alternative that stands twice, and a rule that can never end.
      return sorted(
          List.of(
              UndefinedRules.check(grammar),
              cycles.problems(),
              OperatorLevels.check(grammar, edges, left, cycles.rules()),
              RestrictedOperands.check(grammar),
              LayoutItems.errors(grammar, uses),
              LexerRules.check(grammar, lexer, left)));
    }
    return sorted(
        List.of(
            UndefinedRules.check(grammar),
            TwoWayBrackets.check(grammar),
            DuplicateAlternatives.check(grammar),
            cycles.problems(),
            UnproductiveRules.check(grammar, cycles.rules()),
            OperatorLevels.check(grammar, edges, left, cycles.rules()),
            RestrictedOperands.check(grammar),
            BackReferences.check(grammar, uses, edges, left),
            LayoutItems.errors(grammar, uses),
            ContextualTokens.errors(grammar)));
  }

  /** The warnings, by position, for a grammar without errors. */
  public static List<Problem> warnings(Grammar grammar) {
    RuleGraph uses = RuleGraph.uses(grammar);
    if (grammar.lexing().lexer() != null) {
      // The others are about ways of reading text that a lexer replaces.
      return sorted(List.of(UnusedRules.check(grammar, uses)));
    }
    SingleCharacters singles = new SingleCharacters(grammar, uses);
    List<List<Problem>> found =
        new ArrayList<>(
            List.of(
                UnusedRules.check(grammar, uses),
                ContextualTokens.warnings(grammar),
                LayoutItems.warnings(grammar),
                EmptyLoops.check(grammar),
                GreedyAny.check(grammar, singles)));
    if (grammar.skipsAnything()) {
      SkipsInForce skips = new SkipsInForce(grammar);
      found.add(MissingTokens.check(grammar, skips, singles));
      found.add(SkippedText.check(grammar, skips, uses));
    }
    return sorted(found);
  }

  private static List<Problem> sorted(List<List<Problem>> found) {
    List<Problem> all = new ArrayList<>();
    for (List<Problem> problems : found) {
      all.addAll(problems);
    }
    return Problems.sorted(all);
  }
}
