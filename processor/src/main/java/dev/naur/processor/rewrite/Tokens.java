package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.List;

/** Makes a rule a token: its longest match, less what it excludes. */
final class Tokens {
  private final Rules rules;
  private final Cycles cycles;

  Tokens(Rules rules, Cycles cycles) {
    this.rules = rules;
    this.cycles = cycles;
  }

  /** The body of the token. All keywords must be known by now. */
  Term body(Rule rule) {
    Term body = readings(rule, new Key(rule.name(), Key.Context.LEXICAL));
    // Only here: inside a token, "gif" must not be refused for the "if" in it.
    if (rule.is(Rule.Trait.NOT_KEYWORD) && !rules.keywords().isEmpty()) {
      Term keywords = Terms.choice(List.copyOf(rules.keywords()));
      body = new Term.Except(new Term.Longest(null, body), keywords);
    }
    return new Term.Longest("<" + rule.shown() + ">", body);
  }

  private Term readings(Rule rule, Key inside) {
    if (Operators.hasLevels(rule)) {
      return rules.passing(new Term.Call(inside, false, true));
    }
    List<Term> alternatives = new ArrayList<>();
    boolean excludes = false;
    for (Term alternative : rules.alternatives(inside)) {
      Term first = Terms.first(alternative);
      boolean whole = Terms.items(alternative).size() == 2 && isDifference(first);
      alternatives.add(
          whole ? Terms.seq(testingLongest(first), Terms.rest(alternative)) : alternative);
      excludes |= whole;
    }
    if (cycles.of(inside).isEmpty() || hasOneValue(rule)) {
      return new Merging(rules.ids()).choice(alternatives);
    }
    Key loop = excludes ? inside.as(Key.Use.OUTERMOST, 0) : inside;
    return rules.passing(new Term.Call(loop, false, true));
  }

  /** With one action on the whole text, it does not matter which reading is preferred. */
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
    return item instanceof Term.Mark ? item.map(Tokens::testingLongest) : item;
  }
}
