package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives a grammar labels and actions. */
final class Labeller {
  private final Bnf grammar;
  private final Shape shape;
  private final Dice dice;
  private final Set<String> valued = new HashSet<>();
  private final boolean throwing;
  private int labels;

  /** In a {@code %skip} that matches nothing, a span may be on either side of the unread text. */
  private boolean takesSpans = true;

  Labeller(Bnf grammar, Dice dice) {
    this.grammar = grammar;
    this.shape = grammar.shape();
    this.dice = dice;
    this.throwing = dice.percent(35);
  }

  Bnf typed() {
    // The value of a token depends on the preferred parse inside it, so that must be defined.
    boolean orderedTokens =
        grammar.rules().stream()
            .filter(rule -> rule.isToken() || rule.name().equals(Generator.HELPER))
            .noneMatch(shape::isUnordered);
    boolean skips =
        !grammar.skip().isEmpty() || grammar.terms().anyMatch(Skipping.class::isInstance);
    for (Rule rule : grammar.rules()) {
      // The action of an empty token sees the offset after the skipped text, unlike its caller.
      boolean moves = skips && shape.isNullable(rule);
      if (rule.isToken()
          ? orderedTokens && dice.percent(50) && !moves && canCaptureLabels(rule)
          : !isHelper(rule)) {
        valued.add(rule.name());
      }
    }
    return grammar.with(grammar.rules().stream().map(this::typed).toList());
  }

  /** An action must take the labels that are recalled too, so they must be plain items. */
  private static boolean canCaptureLabels(Rule rule) {
    return rule.alts().stream()
            .flatMap(alt -> alt.items().stream())
            .map(
                item ->
                    item.isRecalled() && !(item.core() instanceof Option)
                        ? item.parts().get(0)
                        : item)
            .flatMap(item -> item.all().stream())
            .noneMatch(Term::isRecalled)
        && rule.terms().stream()
            .filter(Term::isRecalled)
            .flatMap(label -> label.all().stream())
            .noneMatch(Ref.class::isInstance);
  }

  private static boolean isHelper(Rule rule) {
    return rule.name().equals(Generator.HELPER);
  }

  private Rule typed(Rule rule) {
    if (!valued.contains(rule.name())) {
      return rule;
    }
    List<Alt> alts = new ArrayList<>();
    for (Alt alt : rule.alts()) {
      labels = 0;
      boolean wholeText = rule.isToken() && (alt.isDifference() || dice.percent(50));
      if (!rule.isToken() && !alts.isEmpty() && canPassOn(alt) && dice.percent(50)) {
        alts.add(alt);
      } else {
        List<Term> items =
            wholeText ? alt.items() : alt.items().stream().map(t -> label(t, false)).toList();
        Action action = dice.percent(50) ? Action.SHOW : Action.SPOIL;
        action = throwing && dice.percent(40) ? Action.RISK : action;
        alts.add(new Alt(items, alt.fixity(), alt.level(), action));
      }
    }
    Rule typed = new Rule(rule.name(), rule.kind(), alts);
    return mayActOnLeftOperands(typed) ? withoutRisk(typed) : typed;
  }

  /** Some left-recursive tokens run actions for their left operands, captured or not. */
  private boolean mayActOnLeftOperands(Rule rule) {
    boolean capturesValues =
        rule.terms().stream()
            .anyMatch(t -> t instanceof Labelled l && l.capture() == Capture.VALUE);
    return rule.isToken()
        && shape.isLeftRecursive(rule)
        && (capturesValues || shape.isTangled(rule));
  }

  private static Rule withoutRisk(Rule rule) {
    List<Alt> alts = new ArrayList<>();
    for (Alt alt : rule.alts()) {
      Action action = alt.action() == Action.RISK ? Action.SPOIL : alt.action();
      alts.add(new Alt(alt.items(), alt.fixity(), alt.level(), action));
    }
    return new Rule(rule.name(), rule.kind(), alts);
  }

  private boolean canPassOn(Alt alt) {
    List<Term> captures =
        alt.items().stream().map(Term::core).filter(t -> !(t instanceof Literal)).toList();
    return captures.size() == 1 && isValued(captures.get(0));
  }

  private boolean isValued(Term term) {
    return term instanceof Ref ref && valued.contains(ref.name());
  }

  /**
   * {@code optional}: the innermost wrapper is an Optional, and the contract has no two in a row.
   */
  private Term label(Term term, boolean optional) {
    if (term instanceof Lookahead || term instanceof Layout || term.isRecalled()) {
      return term;
    } else if (term instanceof Skipping skipping && dice.percent(85)) {
      boolean outer = takesSpans;
      takesSpans &= !shape.isNullable(skipping.item());
      Term item = label(skipping.item(), optional);
      takesSpans = outer;
      return new Skipping(item, skipping.skip());
    } else if (term instanceof Tight) {
      return term.map(item -> label(item, optional));
    }
    boolean branches = term instanceof Group group && group.alternatives().size() > 1;
    boolean wraps = term instanceof Option || branches;
    boolean isText = term instanceof Ref || term.all().stream().noneMatch(Ref.class::isInstance);
    if (dice.percent(10) && takesSpans && !(optional && term instanceof Option)) {
      return labelled(Capture.SPAN, term);
    } else if (holdsValues(term) && !(optional && term instanceof Option) && dice.percent(85)) {
      return labelled(Capture.VALUE, term);
    } else if (isText && !isValued(term) && dice.percent(term instanceof Literal ? 15 : 60)) {
      return optional && term instanceof Option ? term : labelled(Capture.TEXT, term);
    } else if (term instanceof Difference || term instanceof Skipping || (optional && wraps)) {
      return term;
    } else if (term instanceof Separated list) {
      return new Separated(label(list.item(), false), list.separator(), list.optional());
    }
    return term.map(item -> label(item, wraps || (optional && term instanceof Group)));
  }

  /** A rule with a value, alone, in one wrapper, or in every branch of a choice. */
  private boolean holdsValues(Term term) {
    if (term instanceof Option || term instanceof Repeat || term instanceof Separated) {
      return isValued(term.parts().get(0));
    } else if (term instanceof Group group) {
      return group.alternatives().stream().allMatch(a -> a.size() == 1 && isValued(a.get(0)));
    }
    return isValued(term);
  }

  private Term labelled(Capture capture, Term term) {
    return new Labelled("x" + labels++, capture, term);
  }
}
