package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Entry;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Level;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.grammar.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Gives the alternatives and entries of a grammar their values, or reports why it cannot. */
final class Binder {
  private final Assembly assembly;
  private final JavaTypes types;
  private final List<Problem> problems;
  private final RuleKinds kinds;
  private final Scope checking;
  private final Blame blame;
  private final Demands demands;
  private final Scope building;
  private final DroppedValues dropped;
  private final Target anything;

  Binder(Assembly assembly, JavaTypes types, List<Problem> problems) {
    this.assembly = assembly;
    this.types = types;
    this.problems = problems;
    this.kinds = new RuleKinds(assembly, types);
    NaturalTypes naturals = new NaturalTypes(kinds, types);
    this.checking = new Scope(types, kinds, naturals, (rule, target) -> false);
    this.blame = new Blame(checking, problems);
    this.demands = new Demands(checking, blame);
    this.building = new Scope(types, kinds, naturals, demands::widens);
    this.dropped = new DroppedValues(kinds, problems);
    this.anything = new Target(types.object());
  }

  Grammar bind() {
    Grammar grammar = assembly.grammar();
    for (int i = 0; i < grammar.entries().size(); i++) {
      demandOf(grammar.entries().get(i), assembly.entries().get(i));
    }
    grammar.rules().keySet().forEach(this::demandsOf);
    demands.settle();
    grammar.rules().keySet().forEach(this::demandIfGeneric);
    blame.reportUnmet();

    Map<String, Rule> rules = new LinkedHashMap<>();
    grammar.rules().forEach((name, rule) -> rules.put(name, bind(rule)));
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < grammar.entries().size(); i++) {
      entries.add(bind(grammar.entries().get(i), assembly.entries().get(i).result()));
    }
    return new Grammar(rules, entries, grammar.skip());
  }

  private void demandOf(Entry entry, Member method) {
    if (entry.tree()) {
      return;
    }
    Reads reads = new Reads(checking);
    Capture rule = new Capture.Item(entry.rule());
    Place place = entry.rule().place();
    if (reads.read(rule, method.result()) == null) {
      String why = new Signatures(checking).why(rule, method.result());
      problems.add(entryMismatch(method, entry.rule().name(), why, place));
    }
    reads.wants().forEach(want -> addUse(demands.of(want), method, place));
  }

  private void addUse(Demands.Demand demand, Member entry, Place place) {
    blame.add(
        new Blame.Use(
            demand,
            "the entry " + entry.name() + "()",
            true,
            detail -> entryMismatch(entry, demand.rule, detail, place)));
  }

  private Problem entryMismatch(Member entry, String rule, String detail, Place place) {
    List<TypeMirror> results = checking.naturals().results(rule);
    Target fixed = kinds.typeOf(rule);
    if (kinds.of(rule) == RuleKinds.Kind.VALUED
        && fixed != null
        && fixed.key().equals(entry.result().key())) {
      results = checking.naturals().ofAlternatives(rule);
    }
    return new Problem(
        Code.TYPE_MISMATCH,
        "the entry "
            + entry.name()
            + "() cannot give <"
            + rule
            + "> as "
            + entry.result()
            + "\n"
            + detail
            + "This would fit: Parser<"
            + JavaTypes.show(types.boxed(types.common(results)))
            + "> "
            + entry.name()
            + "()",
        place);
  }

  /** An action runs whether or not its value is used, so it always asks for its arguments. */
  private void demandsOf(String rule) {
    Draft draft = assembly.drafts().get(rule);
    Declaration entry = draft == null ? null : draft.entry;
    if (entry != null && entry.member() != null && kinds.of(rule) == RuleKinds.Kind.VALUED) {
      addUse(demands.ofEntryType(rule, entry.member().result()), entry.member(), entry.place());
    }
    for (Slot slot : kinds.slots(rule)) {
      Member action = slot.action();
      if (action != null && action.role() == Member.Role.ACTION && !action.isGeneric()) {
        demandArguments(slot, action);
      }
    }
  }

  private void demandIfGeneric(String rule) {
    for (Slot slot : kinds.slots(rule)) {
      Member action = slot.action();
      if (action != null
          && action.role() == Member.Role.ACTION
          && action.isGeneric()
          && demands.on(rule).isEmpty()) {
        demandArguments(slot, action);
        demands.settle();
      }
    }
  }

  private void demandArguments(Slot slot, Member action) {
    Calls.Attempt attempt = new Calls(checking).attempt(slot, anything);
    if (attempt.problem() != null) {
      blame.report(slot, attempt.problem());
    }
    for (Calls.Need need : attempt.needs()) {
      int index = need.parameter();
      Member.Parameter parameter = action.parameters().get(index);
      blame.add(
          new Blame.Use(
              demands.of(need.want()),
              action.shown(index),
              false,
              detail ->
                  new Signatures(checking)
                      .mismatch(slot, action, index, parameter.target(), detail)));
    }
  }

  private Entry bind(Entry entry, Target type) {
    Value value =
        entry.tree() ? null : new Reads(building).read(new Capture.Item(entry.rule()), type);
    return new Entry(
        entry.method(),
        entry.rule(),
        entry.tree(),
        value == null ? null : Values.cast(value, type.name()));
  }

  private Rule bind(Rule rule) {
    List<Slot> slots = kinds.slots(rule.name());
    slots.forEach(dropped::hiddenAction);
    if (kinds.of(rule.name()) != RuleKinds.Kind.VALUED) {
      return rule;
    }
    List<Target> asked = demands.on(rule.name());
    if (!asked.isEmpty()) {
      dropped.leadingLiterals(slots);
    }
    List<Alternative> alternatives = new ArrayList<>();
    for (Slot slot : slots) {
      Level level = rule.alternatives().get(slot.index()).level();
      alternatives.add(new Alternative(slot.body(), level, value(slot, asked)));
    }
    Set<Rule.Trait> traits = EnumSet.of(Rule.Trait.VALUED);
    traits.addAll(rule.traits());
    return new Rule(rule.name(), rule.shown(), alternatives, traits, rule.custom(), rule.place());
  }

  private @Nullable Value value(Slot slot, List<Target> asked) {
    Member action = slot.action();
    if (blame.hasFailed(slot)
        || (action == null ? asked.isEmpty() : action.role() == Member.Role.BROKEN)) {
      return null;
    }
    if (action != null) {
      dropped.labels(slot, action);
    }
    Value value;
    if (asked.isEmpty() || (action != null && !action.isGeneric())) {
      value = new Calls(building).attempt(slot, anything).value();
    } else if (asked.size() == 1) {
      value = new Calls(building).attempt(slot, asked.get(0)).value();
    } else if (action == null && !kinds.handedOn(slot.passed()).isEmpty()) {
      value = handOn(slot, asked);
    } else {
      value = forAll(slot, asked);
    }
    Target fixed = kinds.typeOf(slot.rule());
    // A rule on its entry has that type everywhere, so a narrower number is widened at once.
    return value != null
            && fixed != null
            && Primitives.isBox(fixed.name())
            && !Primitives.unboxed(value.type()).equals(fixed.name().unbox())
        ? Values.coerce(value, fixed.name().unbox())
        : value;
  }

  /** Another rule's value, which each use will cast for itself. It stays unboxed where it can. */
  private @Nullable Value handOn(Slot slot, List<Target> asked) {
    Target first = asked.get(0);
    TypeName number = Primitives.unboxed(first.name());
    boolean primitive =
        number.isPrimitive()
            && asked.stream().allMatch(t -> Primitives.unboxed(t.name()).equals(number))
            && demands.givesPrimitives(slot.rule(), first);
    Target type = primitive ? new Target(types.unboxed(first.type())) : anything;
    return new Calls(checking).attempt(slot, type).value();
  }

  /** One value that serves all the uses of a rule. */
  private @Nullable Value forAll(Slot slot, List<Target> asked) {
    List<Target> candidates = new ArrayList<>(asked);
    candidates.sort(
        Comparator.comparingInt(Target::marks)
            .thenComparing(t -> !t.type().getKind().isPrimitive()));
    if (asked.stream().allMatch(t -> types.conversion(t) == Value.Conversion.STRING)) {
      candidates.add(new Target(types.string()));
    }
    for (Target candidate : candidates) {
      Calls.Attempt attempt = new Calls(building).attempt(slot, candidate);
      if (attempt.value() != null && asked.stream().allMatch(t -> serves(attempt.type(), t))) {
        return attempt.value();
      }
    }
    Capture passed = slot.passed();
    if (slot.action() == null && passed != null && kinds.isUnknown(passed)) {
      return null;
    }
    String names =
        asked.stream().map(Target::toString).distinct().collect(Collectors.joining(" and as "));
    blame.report(
        slot,
        new Problem(
            Code.TYPE_MISMATCH,
            "<"
                + slot.rule()
                + "> is used as "
                + names
                + ", and this alternative cannot give one value"
                + " for all\nUse one type throughout, or fix the type of what it takes by putting that"
                + " rule on a typed entry, such as @Token(\"[0-9]+\") Parser<Integer> number();",
            slot.place()));
    return null;
  }

  /** Text that was read as the char '7' must not turn into the number 55. */
  private boolean serves(TypeMirror value, Target use) {
    boolean isChar = Primitives.kindOf(value) == TypeKind.CHAR;
    return types.isAssignable(value, use.type()) && !(isChar && types.widens(value, use.type()));
  }
}
