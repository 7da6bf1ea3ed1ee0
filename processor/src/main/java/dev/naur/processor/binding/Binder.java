package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.PoetType;
import dev.naur.processor.types.Primitives;
import dev.naur.processor.types.TargetType;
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
public final class Binder {
  private static final Set<TypeKind> NARROW = Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.FLOAT);

  private final AssembledGrammar assembled;
  private final List<Member> entryMethods;
  private final JavaTypes types;
  private final List<Problem> problems;
  private final RuleKinds kinds;
  private final BindingScope checking;
  private final MismatchBlame blame;
  private final TypeDemands demands;
  private final BindingScope building;
  private final DroppedValues dropped;
  private final StandIns standIns;
  private final TargetType anything;

  /** Takes the method of each of the grammar's entries, in their order. */
  public Binder(
      AssembledGrammar assembled,
      List<Member> entryMethods,
      JavaTypes types,
      List<Problem> problems) {
    this.assembled = assembled;
    this.entryMethods = entryMethods;
    this.types = types;
    this.problems = problems;
    this.kinds = new RuleKinds(assembled, types);
    NaturalTypes naturals = new NaturalTypes(kinds, types);
    this.checking = new BindingScope(types, kinds, naturals, (rule, target) -> false);
    this.blame = new MismatchBlame(checking, problems);
    this.demands = new TypeDemands(checking, blame);
    this.building = new BindingScope(types, kinds, naturals, demands::widens);
    this.dropped = new DroppedValues(kinds, problems);
    this.standIns = new StandIns(building, demands, problems);
    this.anything = new TargetType(types.object());
  }

  public Grammar bind() {
    Grammar grammar = assembled.grammar();
    for (int i = 0; i < grammar.entries().size(); i++) {
      demandOf(grammar.entries().get(i), entryMethods.get(i));
    }
    grammar.rules().keySet().forEach(this::demandsOf);
    demands.settle();
    grammar.rules().keySet().forEach(this::demandIfGeneric);
    blame.reportUnmet();

    Map<String, Rule> rules = new LinkedHashMap<>();
    grammar.rules().forEach((name, rule) -> rules.put(name, bind(rule)));
    grammar.rules().values().forEach(standIns::bind);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < grammar.entries().size(); i++) {
      entries.add(bind(grammar.entries().get(i), entryMethods.get(i).result()));
    }
    Grammar bound = grammar.with(rules, entries);
    // The placeholder for a broken rule is a literal too, and no user wrote it.
    if (!Problems.hasError(problems)) {
      problems.addAll(FailingConversions.check(bound, types));
    }
    return bound;
  }

  /** After {@link #bind}, the value of each {@code @Missing}, by the name of its rule's nodes. */
  public Map<String, Value> standIns() {
    return standIns.values();
  }

  private void demandOf(Entry entry, Member method) {
    if (entry.tree()) {
      return;
    }
    CaptureCoercion coercion = new CaptureCoercion(checking);
    Capture rule = new Capture.Item(entry.rule());
    Place place = entry.rule().place();
    if (coercion.read(rule, method.result()) == null) {
      String why = new MismatchMessages(checking).why(rule, method.result());
      problems.add(entryMismatch(method, entry.rule().name(), why, place));
    }
    coercion.wants().forEach(want -> addUse(demands.of(want), method, place));
  }

  private void addUse(TypeDemands.Demand demand, Member entry, Place place) {
    blame.add(
        new MismatchBlame.Use(
            demand,
            "the entry " + entry.name() + "()",
            true,
            detail -> entryMismatch(entry, demand.rule, detail, place)));
  }

  private Problem entryMismatch(Member entry, String rule, String detail, Place place) {
    List<TypeMirror> results = checking.naturals().results(rule);
    TargetType fixed = kinds.typeOf(rule);
    if (kinds.of(rule) == RuleKinds.Kind.VALUED
        && fixed != null
        && fixed.key().equals(entry.result().key())) {
      results = checking.naturals().ofAlternatives(rule);
    }
    return new Problem(
        ProblemCode.TYPE_MISMATCH,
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
    RuleDraft draft = assembled.drafts().get(rule);
    Declaration entry = draft == null ? null : draft.entry;
    Member method = entry == null ? null : Member.of(entry.member());
    if (entry != null && method != null && kinds.of(rule) == RuleKinds.Kind.VALUED) {
      addUse(demands.ofEntryType(rule, method.result()), method, entry.place());
    }
    for (UnboundAlternative alternative : kinds.alternatives(rule)) {
      Member action = alternative.action();
      if (action != null && action.role() == MemberHandle.Role.ACTION && !action.isGeneric()) {
        demandArguments(alternative, action);
      }
    }
  }

  private void demandIfGeneric(String rule) {
    for (UnboundAlternative alternative : kinds.alternatives(rule)) {
      Member action = alternative.action();
      if (action != null
          && action.role() == MemberHandle.Role.ACTION
          && action.isGeneric()
          && demands.on(rule).isEmpty()) {
        demandArguments(alternative, action);
        demands.settle();
      }
    }
  }

  private void demandArguments(UnboundAlternative alternative, Member action) {
    ActionCalls.Attempt attempt = new ActionCalls(checking).attempt(alternative, anything);
    if (attempt.problem() != null) {
      blame.report(alternative, attempt.problem());
    }
    for (ActionCalls.Need need : attempt.needs()) {
      int index = need.parameter();
      Member.Parameter parameter = action.parameters().get(index);
      blame.add(
          new MismatchBlame.Use(
              demands.of(need.want()),
              action.shown(index),
              false,
              detail ->
                  new MismatchMessages(checking)
                      .mismatch(alternative, action, index, parameter.target(), detail)));
    }
  }

  private Entry bind(Entry entry, TargetType type) {
    Value value =
        entry.tree()
            ? null
            : new CaptureCoercion(building).read(new Capture.Item(entry.rule()), type);
    return new Entry(
        entry.method(),
        entry.rule(),
        entry.tree(),
        value == null ? null : ValueFactory.cast(value, type.name()));
  }

  private Rule bind(Rule rule) {
    List<UnboundAlternative> alternatives = kinds.alternatives(rule.name());
    alternatives.forEach(dropped::hiddenAction);
    if (kinds.of(rule.name()) != RuleKinds.Kind.VALUED) {
      return rule;
    }
    List<TargetType> asked = demands.on(rule.name());
    if (!asked.isEmpty()) {
      dropped.leadingLiterals(alternatives);
    }
    List<Alternative> bound = new ArrayList<>();
    for (UnboundAlternative alternative : alternatives) {
      Level level = rule.alternatives().get(alternative.index()).level();
      bound.add(new Alternative(alternative.body(), level, value(alternative, asked)));
    }
    Set<Rule.Trait> traits = EnumSet.of(Rule.Trait.VALUED);
    traits.addAll(rule.traits());
    return new Rule(rule.name(), rule.shown(), bound, traits, rule.custom(), rule.place());
  }

  private @Nullable Value value(UnboundAlternative alternative, List<TargetType> asked) {
    Member action = alternative.action();
    if (blame.hasFailed(alternative)
        || (action == null ? asked.isEmpty() : action.role() == MemberHandle.Role.BROKEN)) {
      return null;
    }
    if (action != null) {
      dropped.labels(alternative, action);
    }
    Value value;
    if (asked.isEmpty() || (action != null && !action.isGeneric())) {
      value = new ActionCalls(building).attempt(alternative, anything).value();
    } else if (asked.size() == 1) {
      value = new ActionCalls(building).attempt(alternative, asked.get(0)).value();
    } else if (action == null && !kinds.handedOn(alternative.passed()).isEmpty()) {
      value = handOn(alternative, asked);
    } else {
      value = forAll(alternative, asked);
    }
    TargetType fixed = kinds.typeOf(alternative.rule());
    // A rule on a Parser<Long> is a Long everywhere, so an action's int is widened at once.
    return value != null
            && fixed != null
            && Primitives.isBox(fixed.name())
            && !Primitives.unboxed(PoetType.typeOf(value)).equals(fixed.name().unbox())
        ? ValueFactory.coerce(value, fixed.name().unbox())
        : value;
  }

  /** Another rule's value, which each use will cast for itself. It stays unboxed where it can. */
  private @Nullable Value handOn(UnboundAlternative alternative, List<TargetType> asked) {
    TargetType first = asked.get(0);
    TypeName number = Primitives.unboxed(first.name());
    boolean primitive =
        number.isPrimitive()
            && asked.stream().allMatch(t -> Primitives.unboxed(t.name()).equals(number))
            && demands.givesPrimitives(alternative.rule(), first);
    TargetType type = primitive ? new TargetType(types.unboxed(first.type())) : anything;
    return new ActionCalls(checking).attempt(alternative, type).value();
  }

  /** One value that serves all the uses of a rule. */
  private @Nullable Value forAll(UnboundAlternative alternative, List<TargetType> asked) {
    List<TargetType> candidates = new ArrayList<>(asked);
    candidates.sort(
        Comparator.comparingInt(TargetType::marks)
            .thenComparing(t -> !t.type().getKind().isPrimitive()));
    if (asked.stream().allMatch(t -> types.conversion(t) == Value.Conversion.STRING)) {
      candidates.add(new TargetType(types.string()));
    }
    // Text that was read as a float or a byte has lost what a double or an int would have kept.
    Capture text = alternative.action() == null ? alternative.passed() : null;
    if (text != null && kinds.isText(text)) {
      candidates.removeIf(
          candidate ->
              NARROW.contains(Primitives.kindOf(candidate.type()))
                  && asked.stream().anyMatch(use -> types.widens(candidate.type(), use.type())));
    }
    for (TargetType candidate : candidates) {
      ActionCalls.Attempt attempt = new ActionCalls(building).attempt(alternative, candidate);
      if (attempt.value() != null && asked.stream().allMatch(t -> serves(attempt.type(), t))) {
        return attempt.value();
      }
    }
    Capture passed = alternative.passed();
    if (alternative.action() == null && passed != null && kinds.isUnknown(passed)) {
      return null;
    }
    String names =
        asked.stream().map(TargetType::toString).distinct().collect(Collectors.joining(" and as "));
    blame.report(
        alternative,
        new Problem(
            ProblemCode.TYPE_MISMATCH,
            "<"
                + alternative.rule()
                + "> is used as "
                + names
                + ", and this alternative cannot give one value"
                + " for all\nUse one type throughout, or fix the type of what it takes by putting that"
                + " rule on a typed entry, such as @Token(\"[0-9]+\") Parser<Integer> number();",
            alternative.place()));
    return null;
  }

  /** Text that was read as the char '7' must not turn into the number 55. */
  private boolean serves(TypeMirror value, TargetType use) {
    boolean isChar = Primitives.kindOf(value) == TypeKind.CHAR;
    return types.isAssignable(value, use.type()) && !(isChar && types.widens(value, use.type()));
  }
}
