package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.grammar.internal.notation.bnf.Brackets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every name must be that of a rule. Each is reported once, at its first use. */
final class UndefinedRules {
  private static final Set<String> END = Set.of("eof", "eoi", "endofinput", "endoffile");

  /** The last is an epsilon as RuleNames.loose gives it. Asking that would load all of Unicode. */
  private static final Set<String> NOTHING = Set.of("empty", "epsilon", "eps", "\u0395");

  private final Grammar grammar;
  private final Map<String, Problem> problems = new LinkedHashMap<>();

  private UndefinedRules(Grammar grammar) {
    this.grammar = grammar;
  }

  static List<Problem> check(Grammar grammar) {
    return new UndefinedRules(grammar).problems();
  }

  private List<Problem> problems() {
    for (Rule rule : grammar.rules().values()) {
      List<Expr> exprs = Exprs.written(rule);
      boolean foreign = Notation.of(rule.place().source()) != Notation.NAUR;
      for (Expr.Ref ref : foreign ? undefined(exprs) : undefinedOutsideClasses(exprs)) {
        if (RuleNames.isProse(ref.name())) {
          problems.putIfAbsent(rule.name() + ref.name(), prose(rule, ref));
        } else if (Notation.of(ref.place().source()) != Notation.EBNF
            && standsLikeHead(ref.place(), rule.place())) {
          String message =
              "::= is missing after "
                  + Wording.name(ref.name())
                  + ", which is defined nowhere else";
          problems.put(ref.name(), new Problem(ProblemCode.SYNTAX, message, ref.place()));
        } else {
          report(ref, "");
        }
      }
    }
    undefinedOutsideClasses(grammar.skipExprs()).forEach(ref -> report(ref, ""));
    undefined(grammar.contextualExprs()).forEach(ref -> report(ref, ""));
    for (Entry entry : grammar.entries()) {
      undefined(Exprs.all(entry.rule()))
          .forEach(ref -> report(ref, " for the entry " + entry.method() + "()"));
    }
    return List.copyOf(problems.values());
  }

  private List<Expr.Ref> undefined(List<Expr> exprs) {
    List<Expr.Ref> refs = new ArrayList<>(Exprs.refs(exprs));
    refs.removeIf(ref -> grammar.rules().containsKey(ref.name()));
    return refs;
  }

  /** Reports each option such as {@code [a-z A-Z 0-9]} as a whole, and gives the other names. */
  private List<Expr.Ref> undefinedOutsideClasses(List<Expr> exprs) {
    List<Expr.Ref> refs = undefined(exprs);
    if (refs.isEmpty()) {
      return refs;
    }
    for (Expr expr : exprs) {
      if (expr instanceof Expr.Option option) {
        List<Expr.Ref> inside = undefined(Exprs.all(option));
        if (inside.stream().anyMatch(ref -> ref.name().contains("-"))) {
          Brackets.meantAsClass(option)
              .ifPresent(
                  problem -> {
                    problems.putIfAbsent(problem.message(), problem);
                    refs.removeAll(inside);
                  });
        }
      }
    }
    return refs;
  }

  private void report(Expr.Ref ref, String user) {
    problems.computeIfAbsent(
        ref.name(),
        name ->
            new Problem(
                ProblemCode.UNDEFINED_RULE,
                "there is no rule " + Wording.name(name) + user + "; " + advice(ref),
                ref.place()));
  }

  private String advice(Expr.Ref ref) {
    String name = ref.name();
    Set<String> rules = grammar.rules().keySet();
    Place place = ref.place();
    boolean bare =
        place.end() > place.start() && place.source().text().startsWith(name, place.start());
    int hyphen = name.indexOf('-');
    if (bare && hyphen > 0 && rules.contains(name.substring(0, hyphen))) {
      String excluded = name.substring(hyphen + 1);
      if (excluded.isEmpty() || rules.contains(excluded)) {
        return "a difference needs a space before its -";
      }
    }
    if (END.contains(RuleNames.loose(name))) {
      return "parse always reads to the end of input, and !. matches there";
    } else if (NOTHING.contains(RuleNames.loose(name))) {
      return "write '' to match nothing";
    }
    return RuleNames.nearest(name, rules)
        .map(
            nearest ->
                "did you mean "
                    + Wording.name(nearest)
                    + "?"
                    + (bare ? " If it is text, put it in quotes" : ""))
        .orElse(
            "define it with "
                + Wording.name(name)
                + " ::= ..."
                + (bare ? ", or put it in quotes if it is text" : ""));
  }

  private static Problem prose(Rule rule, Expr.Ref ref) {
    String name = Wording.name(rule.name());
    String message =
        name
            + " is described in prose, "
            + Printer.visible(ref.name())
            + ", which cannot be matched; supply the rule on the interface, with @Rule(\""
            + name
            + " ::= ...\") or a @Custom method";
    return new Problem(ProblemCode.UNDEFINED_RULE, message, ref.place());
  }

  /** Whether it begins a later line, no deeper than the head before it, and more follows it. */
  private static boolean standsLikeHead(Place ref, Place head) {
    String text = ref.source().text();
    if (!ref.source().equals(head.source())
        || ref.start() <= head.end()
        || ref.end() > text.length()) {
      return false;
    }
    int line = text.lastIndexOf('\n', ref.start()) + 1;
    int headColumn = head.start() - (text.lastIndexOf('\n', head.start()) + 1);
    int lineEnd = text.indexOf('\n', ref.end());
    boolean headed = text.substring(head.end()).stripLeading().matches("(?s)(::=|:=|=|\\|=).*");
    return headed
        && ref.start() - line <= headColumn
        && text.substring(line, ref.start()).isBlank()
        && !text.substring(ref.end(), lineEnd < 0 ? text.length() : lineEnd).isBlank();
  }
}
