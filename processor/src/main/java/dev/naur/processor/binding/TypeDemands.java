package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.Primitives;
import dev.naur.processor.types.TargetType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Checks types by demand. Each use of a rule asks for a type; an action must give it, and an
 * alternative without one hands the demand on to its capture.
 */
final class TypeDemands {
  /** A rule is asked for as a type. */
  static final class Demand {
    final String rule;
    final TargetType target;

    /** What it asks in turn of other rules. */
    final List<Demand> next = new ArrayList<>();

    /** The types that it is given by actions and entries. */
    final List<TypeMirror> given = new ArrayList<>();

    /** The parameter of a generic action that made it, if one did. */
    @Nullable String madeBy;

    final List<UnboundAlternative> met = new ArrayList<>();
    final List<UnboundAlternative> unmet = new ArrayList<>();

    private Demand(String rule, TargetType target) {
      this.rule = rule;
      this.target = target;
    }

    /** It and all the demands that follow from it. */
    List<Demand> closure() {
      return closure(demand -> true);
    }

    /** It and the demands that follow from it, as far as they pass a test. */
    List<Demand> closure(Predicate<Demand> test) {
      List<Demand> all = new ArrayList<>(List.of(this));
      Set<Demand> seen = new HashSet<>(all);
      for (int i = 0; i < all.size(); i++) {
        all.get(i).next.stream().filter(test).filter(seen::add).forEach(all::add);
      }
      return all;
    }
  }

  private final JavaTypes types;
  private final RuleKinds kinds;
  private final ActionCalls calls;
  private final MismatchBlame blame;
  private final Map<String, Map<String, Demand>> byRule = new LinkedHashMap<>();
  private final Deque<Demand> pending = new ArrayDeque<>();
  private final Map<Demand, Boolean> widens = new HashMap<>();

  TypeDemands(BindingScope scope, MismatchBlame blame) {
    this.types = scope.types();
    this.kinds = scope.kinds();
    this.calls = new ActionCalls(scope);
    this.blame = blame;
  }

  Demand of(CaptureCoercion.Want want) {
    return byRule
        .computeIfAbsent(want.rule(), none -> new LinkedHashMap<>())
        .computeIfAbsent(
            want.target().key(),
            none -> {
              Demand demand = new Demand(want.rule(), want.target());
              pending.add(demand);
              return demand;
            });
  }

  /** What the alternatives of a rule must give: its entry's type, else all that its uses ask. */
  List<TargetType> on(String rule) {
    TargetType fixed = kinds.typeOf(rule);
    return fixed != null ? List.of(fixed) : demandsOn(rule).stream().map(d -> d.target).toList();
  }

  private Collection<Demand> demandsOn(String rule) {
    return byRule.getOrDefault(rule, Map.of()).values();
  }

  /** The demand that a rule's own entry makes of its alternatives. */
  Demand ofEntryType(String rule, TargetType type) {
    Demand demand = new Demand(rule, type);
    kinds.alternatives(rule).forEach(alternative -> check(demand, alternative));
    return demand;
  }

  /** Follows all demands to their ends. */
  void settle() {
    while (!pending.isEmpty()) {
      Demand demand = pending.remove();
      TargetType fixed = kinds.typeOf(demand.rule);
      if (fixed == null) {
        kinds.alternatives(demand.rule).forEach(alternative -> check(demand, alternative));
        UnboundAlternative standIn = kinds.standIn(demand.rule);
        if (standIn != null) {
          demand.given.add(calls.attempt(standIn, demand.target).type());
        }
      } else if (kinds.of(demand.rule) == RuleKinds.Kind.VALUED) {
        demand.given.add(fixed.type());
      } else {
        demand.given.add(types.unboxed(fixed.type()));
      }
    }
  }

  private void check(Demand demand, UnboundAlternative alternative) {
    Member action = alternative.action();
    if (action != null && action.role() == MemberHandle.Role.BROKEN) {
      return;
    }
    boolean fits;
    if (action != null && !action.isGeneric()) {
      demand.given.add(action.result().type());
      fits = types.isAssignable(action.result().type(), demand.target.type());
    } else {
      ActionCalls.Attempt attempt = calls.attempt(alternative, demand.target);
      if (attempt.problem() != null) {
        blame.report(alternative, attempt.problem());
        return;
      }
      fits = attempt.value() != null && types.isAssignable(attempt.type(), demand.target.type());
      if (fits) {
        for (ActionCalls.Need need : attempt.needs()) {
          Demand next = of(need.want());
          demand.next.add(next);
          if (action != null) {
            next.madeBy = action.shown(need.parameter());
          }
        }
      }
      if (action != null) {
        demand.given.add(attempt.type());
      } else if (fits && !kinds.handedOn(alternative.passed()).isEmpty()) {
        return;
      }
    }
    (fits ? demand.met : demand.unmet).add(alternative);
    blame.note(alternative, demand.target, fits);
  }

  /** Whether a rule may give a narrower number than is asked for. */
  boolean widens(String rule, TargetType target) {
    return widens.computeIfAbsent(
        of(new CaptureCoercion.Want(rule, target)),
        start ->
            alike(start).stream()
                .flatMap(
                    d -> Stream.concat(d.given.stream(), on(d.rule).stream().map(TargetType::type)))
                .anyMatch(type -> types.widens(type, target.type())));
  }

  /** Whether all that a rule gives for a demand of a number is primitive, and so never null. */
  boolean givesPrimitives(String rule, TargetType target) {
    return alike(of(new CaptureCoercion.Want(rule, target))).stream()
        .flatMap(demand -> demand.given.stream())
        .allMatch(type -> type.getKind().isPrimitive());
  }

  private static List<Demand> alike(Demand start) {
    TypeName type = Primitives.unboxed(start.target.name());
    return start.closure(demand -> Primitives.unboxed(demand.target.name()).equals(type));
  }
}
