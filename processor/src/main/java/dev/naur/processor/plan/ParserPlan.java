package dev.naur.processor.plan;

import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.support.CompiledRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which methods a grammar's compiled class has, and what each will do. */
public final class ParserPlan {
  /** A larger grammar might overflow the class's constant pool. */
  private static final int MAX_SIZE = 100_000;

  private static final int MAX_PRODUCTIONS = 4000;

  private final GrammarFacts facts;
  private final List<MethodId> roots = new ArrayList<>();
  private final Map<MethodId, MethodPlan> methods = new LinkedHashMap<>();
  private final @Nullable SkipPlan skip;

  private ParserPlan(Grammar grammar, NormalForm form) {
    this.facts = new GrammarFacts(form);
    for (Entry entry : grammar.entries()) {
      roots.add(
          new MethodId(
              NormalForm.entry(entry.method()), entry.tree() ? Output.TREE : Output.VALUE));
    }
    for (Entry entry : grammar.entries()) {
      roots.add(new MethodId(NormalForm.entry(entry.method()), Output.NOTHING));
    }
    roots.removeIf(new OpenChoices(facts)::areTooMany);
    this.skip = form.skips() && !roots.isEmpty() ? SkipPlan.of(facts) : null;
    if (skip != null && !skip.others().isEmpty()) {
      roots.add(new MethodId(ProductionId.SKIP, Output.NOTHING));
    }
    Deque<MethodId> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      MethodId id = pending.remove();
      if (!methods.containsKey(id)) {
        MethodPlan method = MethodPlanner.plan(facts, id);
        methods.put(id, method);
        pending.addAll(
            method instanceof MethodPlan.Compiled compiled ? compiled.callees() : Set.of());
      }
    }
  }

  /** The plan for a grammar without errors, unless none of it is worth compiling. */
  public static Optional<ParserPlan> of(Grammar grammar, NormalForm form) {
    int size = form.productions().values().stream().mapToInt(p -> Terms.size(p.body())).sum();
    if (size > MAX_SIZE || form.productions().size() > MAX_PRODUCTIONS) {
      return Optional.empty();
    }
    if (form.productions().values().stream()
        .anyMatch(p -> Terms.any(p.body(), ParserPlan::isLeftToTables))) {
      return Optional.empty();
    }
    ParserPlan plan = new ParserPlan(grammar, form);
    boolean runs = !plan.roots.isEmpty() && plan.uncheckedStack() < CompiledRules.STACK_UNITS;
    return runs ? Optional.of(plan) : Optional.empty();
  }

  private static boolean isLeftToTables(Term term) {
    return term instanceof Term.Recall
        || (term instanceof Term.Wrap wrap
            && (wrap.number() != 0
                || wrap.effect() == Term.Effect.SKIP_FIRST
                || wrap.effect() == Term.Effect.CONTESTED
                || wrap.effect() == Term.Effect.REMEMBER));
  }

  /** The methods that the runtime calls: those of the entries, and of skipped text. */
  public List<MethodId> roots() {
    return roots;
  }

  /** All methods, each after the first that calls it. */
  public Collection<MethodPlan> methods() {
    return methods.values();
  }

  public @Nullable SkipPlan skip() {
    return skip;
  }

  /** Whether a production's methods are told how much more of the stack they may use. */
  public boolean takesDepth(ProductionId key) {
    return facts.depths.isUnbounded(key);
  }

  /** Whether they also test that. */
  public boolean testsDepth(ProductionId key) {
    return facts.depths.isRecursive(key);
  }

  /** Whether they serve right operands too. */
  public boolean takesFloor(ProductionId key) {
    return !facts.flow.floors(key).isEmpty();
  }

  public SpanStart start(ProductionId key) {
    return facts.start(key);
  }

  /** What a method's frame takes of the stack. */
  public int stackUse(MethodId id) {
    MethodPlan method = methods.get(id);
    return method == null ? 0 : StackUse.of(method);
  }

  /** How deep rules can nest between two tests of the depth. */
  public int uncheckedDepth() {
    return facts.depths.heaviestChain(key -> 1);
  }

  /**
   * How much of the stack may be used past the last test that passes: a chain of calls, and below
   * it a token that is looked for, skipped text, or the method whose test fails.
   */
  public int uncheckedStack() {
    return 2
        * facts.depths.heaviestChain(
            key ->
                Arrays.stream(Output.values())
                    .mapToInt(output -> stackUse(new MethodId(key, output)))
                    .max()
                    .orElse(0));
  }

  public int longestLiteral() {
    return facts.form.productions().values().stream()
        .flatMap(p -> Terms.all(p.body(), Term.Literal.class).stream())
        .mapToInt(literal -> literal.text().length())
        .max()
        .orElse(0);
  }
}
