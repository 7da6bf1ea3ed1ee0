package dev.naur.processor.binding;

import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.Primitives;
import dev.naur.processor.types.TargetType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds each {@code @Missing}, as the action of an alternative that matches nothing. */
final class StandIns {
  private final BindingScope scope;
  private final TypeDemands demands;
  private final List<Problem> problems;
  private final Map<String, Value> values = new LinkedHashMap<>();

  StandIns(BindingScope scope, TypeDemands demands, List<Problem> problems) {
    this.scope = scope;
    this.demands = demands;
    this.problems = problems;
  }

  /** By rule, its stand-in. The uses of a template have one name in a tree, and so share one. */
  static Map<String, UnboundAlternative> of(AssembledGrammar assembled) {
    Map<String, Declaration> byShown = assembled.table().standIns();
    Map<String, UnboundAlternative> byRule = new HashMap<>();
    for (Rule rule : assembled.grammar().rules().values()) {
      Declaration missing = byShown.get(rule.shown());
      if (missing != null) {
        Expr nothing = new Expr.Sequence(List.of(), missing.place());
        CaptureList none = new CaptureList(List.of(), List.of());
        Member member = Member.of(missing.member());
        byRule.put(
            rule.name(),
            new UnboundAlternative(rule.name(), -1, nothing, none, member, missing.place()));
      }
    }
    return byRule;
  }

  /** The value of each stand-in, by the name of its rule's nodes. */
  Map<String, Value> values() {
    return values;
  }

  /** Binds the stand-in of a rule, if it has one. All demands are known. */
  void bind(Rule rule) {
    RuleKinds kinds = scope.kinds();
    UnboundAlternative standIn = kinds.standIn(rule.name());
    if (standIn == null || kinds.of(rule.name()) == RuleKinds.Kind.UNKNOWN) {
      return;
    }
    List<TargetType> asked = demands.on(rule.name());
    if (kinds.of(rule.name()) == RuleKinds.Kind.TEXT) {
      // Recovery takes String.valueOf of it as the rule's text, which each use then converts.
      TargetType result = Objects.requireNonNull(standIn.action()).result();
      if (result.isObject() || scope.types().conversion(result) == null) {
        refuse(
            standIn,
            rule,
            "the rule gives text",
            "Give a String, or stand in for a rule that has an action.");
        return;
      } else if (JavaTypes.is(result.type(), "java.lang.String")) {
        asked = List.of();
      }
    }
    Value value = valueFor(standIn, rule, asked);
    if (value != null) {
      values.putIfAbsent(rule.shown(), value);
    }
  }

  private @Nullable Value valueFor(UnboundAlternative standIn, Rule rule, List<TargetType> asked) {
    JavaTypes types = scope.types();
    TargetType first = asked.isEmpty() ? new TargetType(types.object()) : asked.get(0);
    ActionCalls.Attempt attempt = new ActionCalls(scope).attempt(standIn, first);
    if (attempt.problem() != null) {
      problems.add(attempt.problem());
      return null;
    }
    for (TargetType use : asked) {
      if (!types.isAssignable(attempt.type(), use.type())) {
        refuse(
            standIn,
            rule,
            "the rule is used as " + use,
            "Let it give " + use + ", or a subtype of that.");
        return null;
      }
    }
    // Its int for a rule that is used as a Long must be a Long.
    Value value = Objects.requireNonNull(attempt.value());
    boolean isNumber = asked.size() == 1 && Primitives.unboxed(first.name()).isPrimitive();
    return isNumber ? ValueFactory.coerce(value, first.name()) : value;
  }

  private void refuse(UnboundAlternative standIn, Rule rule, String cause, String remedy) {
    Member member = Objects.requireNonNull(standIn.action());
    problems.add(
        new Problem(
            ProblemCode.TYPE_MISMATCH,
            "%s cannot stand in for <%s>: it gives %s, and %s\n%s"
                .formatted(member.name(), rule.shown(), member.result(), cause, remedy),
            standIn.place()));
  }
}
