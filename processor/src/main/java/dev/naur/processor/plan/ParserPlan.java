package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which methods a grammar's compiled class has, and what each will do. */
public final class ParserPlan {
  /** A larger grammar might overflow the class's constant pool. */
  private static final int MAX_SIZE = 100_000;

  private static final int MAX_PRODUCTIONS = 4000;

  private final GrammarFacts facts;
  private final List<MethodId> roots = new ArrayList<>();
  private final Map<MethodId, MethodPlan> methods = new LinkedHashMap<>();
  private final List<SkipPlan> skips = new ArrayList<>();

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
    if (roots.isEmpty()) {
      return;
    }

    for (int number : facts.flow.skips()) {
      SkipPlan skip = SkipPlan.of(facts, number);
      skips.add(skip);
      if (!skip.others().isEmpty()) {
        roots.add(new MethodId(ProductionId.skip(number), Output.NOTHING));
      }
    }

    Deque<MethodId> pending = new ArrayDeque<>(roots);
    pending.addAll(rivalTokens());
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

  /** Any guard or test may try these, to see whether one is longer. */
  private Set<MethodId> rivalTokens() {
    Set<MethodId> tokens = new LinkedHashSet<>();
    for (Production production : facts.form.productions().values()) {
      for (Term.Wrap wrap : Terms.all(production.body(), Term.Wrap.class)) {
        if (wrap.effect() == Term.Effect.CONTESTED) {
          for (Term rival : facts.flow.contestants().rivals(wrap.item()).tried()) {
            if (rival instanceof Term.Call token) {
              tokens.add(new MethodId(token.key(), Output.NOTHING));
            }
          }
        }
      }
    }
    return tokens;
  }

  /** The plan for a grammar without errors, unless none of it is worth compiling. */
  public static Optional<ParserPlan> of(Grammar grammar, NormalForm form) {
    if (form.lexer() != null) {
      // Lookahead knows a literal by its text, and so cannot plan for a lexer's codes.
      return Optional.empty();
    }
    int size = form.productions().values().stream().mapToInt(p -> Terms.size(p.body())).sum();
    if (size > MAX_SIZE || form.productions().size() > MAX_PRODUCTIONS) {
      return Optional.empty();
    }

    ParserPlan plan = new ParserPlan(grammar, form);
    boolean runs = !plan.roots.isEmpty() && plan.uncheckedStack() < CompiledRules.STACK_UNITS;
    return runs ? Optional.of(plan) : Optional.empty();
  }

  /** The methods that the runtime calls: those of the entries, and of skipped text. */
  public List<MethodId> roots() {
    return roots;
  }

  /** All methods, each after the first that calls it. */
  public Collection<MethodPlan> methods() {
    return methods.values();
  }

  public List<SkipPlan> skips() {
    return skips;
  }

  /** What must not be longer where a lexeme stands. */
  public Rivals rivals(Lexeme lexeme) {
    return facts.lexemes.rivals(lexeme);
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
