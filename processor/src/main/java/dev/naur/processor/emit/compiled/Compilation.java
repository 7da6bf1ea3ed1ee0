package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.CallDepths;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.SecondLexeme;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.Naming;
import dev.naur.processor.plan.ScannerChoice;
import dev.naur.processor.plan.Simplifier;
import dev.naur.processor.plan.SpanStart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the compiled methods of one grammar share. */
public final class Compilation {
  final NormalForm form;
  final Naming naming;
  public final FirstFollow flow;
  public final CallDepths depths;
  public final Simplifier simplifier;
  final ScannerChoice scanners;
  final SecondLexeme seconds;

  /** For each rule with levels, the floors that it is called with. */
  private final Map<ProductionId, TreeSet<Integer>> floors = new HashMap<>();

  final InputConditions tests = new InputConditions();
  final LookaheadConditions rivals = new LookaheadConditions(this);

  /** The productions with a method that is just a hand-over. */
  final Set<ProductionId> engineOnly = new HashSet<>();

  private final List<Method> wanted = new ArrayList<>();
  private final Set<Method> asked = new HashSet<>();

  /** One production, compiled for one output. */
  record Method(ProductionId key, Output output) {}

  Compilation(NormalForm form, Naming naming) {
    this.form = form;
    this.naming = naming;
    this.flow = new FirstFollow(form);
    this.depths = new CallDepths(form);
    this.simplifier = new Simplifier(form, flow, depths);
    this.scanners = new ScannerChoice(form, flow, tests);
    this.seconds = new SecondLexeme(flow);
    for (ProductionId target : form.targets()) {
      if (target.use() == ProductionId.Use.OPERAND) {
        floors.computeIfAbsent(target.whole(), unused -> new TreeSet<>()).add(target.number());
      }
    }
  }

  TreeSet<Integer> floors(ProductionId key) {
    return floors.getOrDefault(key, new TreeSet<>());
  }

  /** All that has been asked for. The list grows as each method asks for those that it calls. */
  List<Method> wanted() {
    return wanted;
  }

  void want(ProductionId key, Output output) {
    Method method = new Method(key, output);
    if (asked.add(method)) {
      wanted.add(method);
    }
  }

  /** The call of a method, which will then be written. */
  String call(Term.Call call, Output output, String at, String depth) {
    ProductionId key = call.key();
    want(key, output);
    return naming.method(key, output)
        + "("
        + at
        + (depths.isUnbounded(key) ? ", " + depth : "")
        + (floors(key).isEmpty() ? "" : ", " + call.floor())
        + ")";
  }

  /** Where the span of a production starts. */
  SpanStart start(ProductionId key) {
    return flow.leads(key) ? SpanStart.SKIPPED : start(key, flow.first(key));
  }

  /** The same for a term in it that begins like this, if nothing is skipped ahead of the term. */
  SpanStart start(ProductionId key, LookaheadSet first) {
    if (!form.skips()
        || key.context() == ProductionId.Context.LEXICAL
        || key.context() == ProductionId.Context.TOKEN
        || (!first.any() && flow.lexemes().only(first, true).isNothing())) {
      return SpanStart.HERE;
    }
    return flow.lexemes().mayReadSkippable(first) ? SpanStart.UNCLEAR : SpanStart.AFTER_SKIP;
  }
}
