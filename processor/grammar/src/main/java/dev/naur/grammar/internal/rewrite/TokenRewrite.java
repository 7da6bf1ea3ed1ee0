package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.LoweredRules;
import dev.naur.grammar.internal.rewrite.lowering.PrefixMerging;
import dev.naur.grammar.internal.rewrite.recursion.LeftCycles;
import dev.naur.grammar.internal.rewrite.recursion.OperatorRanks;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a rule a token: its longest match, less what it excludes.
 *
 * <pre>
 * t ::= [a-z] - 'x' | '!'    becomes    longest((except(longest([a-z]); 'x') . | '!' .))
 * </pre>
 */
final class TokenRewrite {
  private final LoweredRules rules;
  private final LeftCycles cycles;

  TokenRewrite(LoweredRules rules, LeftCycles cycles) {
    this.rules = rules;
    this.cycles = cycles;
  }

  /** The body of the token. All keywords must be known by now. */
  Term body(Rule rule) {
    Term body = readings(rule, new ProductionId(rule.name(), ProductionId.Context.LEXICAL));
    if (rules.coded() != null && rules.coded().codes.literal(rule.name()) != null) {
      // It has one match, and errors are to expect 'if' and not <IF>.
      return body;
    }
    // Only here: inside a token, "gif" must not be refused for the "if" in it.
    if (rule.is(Rule.Trait.NOT_KEYWORD) && !rules.keywords().isEmpty()) {
      Term keywords = Terms.choice(List.copyOf(rules.keywords()));
      body = new Term.Except(new Term.Longest(null, body), keywords);
    }
    return new Term.Longest("<" + rule.shown() + ">", body);
  }

  private Term readings(Rule rule, ProductionId inside) {
    if (OperatorRanks.hasLevels(rule)) {
      return rules.passing(new Term.Call(inside, false, true));
    }
    List<Term> alternatives = new ArrayList<>();
    boolean excludes = false;
    for (Term alternative : rules.alternatives(inside)) {
      Term first = Terms.first(alternative);
      boolean whole = Terms.items(alternative).size() == 2 && isDifference(first);
      if (whole) {
        rules.likeness().forget(first);
        excludes = true;
      }
      alternatives.add(
          whole ? Terms.seq(testingLongest(first), Terms.rest(alternative)) : alternative);
    }
    if (cycles.of(inside).isEmpty() || hasOneValue(rule)) {
      return new PrefixMerging(rules).choice(alternatives);
    }
    ProductionId loop = excludes ? inside.as(ProductionId.Use.OUTERMOST, 0) : inside;
    return rules.passing(new Term.Call(loop, false, true));
  }

  /**
   * With one action on the whole text, as for {@code n ::= n [0-9] | [0-9]} to an {@code int}, it
   * does not matter which reading is preferred.
   */
  private static boolean hasOneValue(Rule rule) {
    return rule.is(Rule.Trait.VALUED)
        && rule.alternatives().stream().map(Alternative::value).distinct().count() == 1
        && Exprs.all(rule).stream().noneMatch(Expr.Labelled.class::isInstance);
  }

  static boolean isDifference(Term item) {
    return Terms.unmarked(item) instanceof Term.Except;
  }

  /** A difference that excludes the longest match of its item, and not each match. */
  static Term testingLongest(Term item) {
    if (item instanceof Term.Except except) {
      return new Term.Except(
          new Term.Longest(null, testingLongest(except.item())), except.excluded());
    }
    return item instanceof Term.Mark ? item.map(TokenRewrite::testingLongest) : item;
  }
}
