package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Decision;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells which entries compiled code would mostly give up on, so that it is not worth writing.
 *
 * <p>One wrong first choice costs the whole parse. A few open choices are seldom wrong, as an
 * {@code else} shows. Grammars that were written for a parser leave under a tenth of their choices
 * open. Those written for a reader, such as the standards of Java and SQL, leave a quarter.
 */
final class OpenChoices {
  private static final int FEW = 24;
  private static final int MANY = 100;

  /** Between those two numbers, one choice in so many may be open. */
  private static final int ONE_IN = 6;

  private final GrammarFacts facts;
  private final Map<ProductionId, List<Decision>> decisions = new HashMap<>();

  OpenChoices(GrammarFacts facts) {
    this.facts = facts;
  }

  boolean areTooMany(MethodId entry) {
    int all = 0;
    int open = 0;
    Set<ProductionId> seen = new HashSet<>(List.of(entry.key()));
    Deque<ProductionId> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty() && open <= MANY) {
      ProductionId key = pending.remove();
      if (entry.output() == Output.NOTHING && facts.scanners.forWholeParse(key).isPresent()) {
        continue;
      }
      for (Decision decision : decisions.computeIfAbsent(key, facts.decisions::of)) {
        all++;
        open += decision.kind() == Decision.Kind.OPEN ? 1 : 0;
      }
      for (Term.Call call : Terms.all(facts.flow.term(key), Term.Call.class)) {
        // What a token calls is among the token's decisions.
        if (call.key().context() != ProductionId.Context.LEXICAL && seen.add(call.key())) {
          pending.add(call.key());
        }
      }
    }
    return open > MANY || (open > FEW && open * ONE_IN > all);
  }
}
