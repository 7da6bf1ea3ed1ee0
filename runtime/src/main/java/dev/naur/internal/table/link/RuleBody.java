package dev.naur.internal.table.link;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.table.model.Event;
import java.util.IdentityHashMap;
import java.util.List;

/** The body of one rule, while it is being linked. */
final class RuleBody {
  final Combinator combinator;

  /** Whether it has the two signs of hidden left recursion. */
  final boolean testsAdvance;

  final boolean goesBackToStart;

  final int rule;
  private final IdentityHashMap<Combinator, Integer> indices = new IdentityHashMap<>();
  private final IdentityHashMap<Combinator, Integer> numbers = new IdentityHashMap<>();

  RuleBody(int rule, Combinator combinator) {
    boolean advances = false;
    boolean goesBack = false;
    List<Combinator> all = GraphFacts.all(combinator);
    for (int i = 0; i < all.size(); i++) {
      Combinator c = all.get(i);
      advances |= c == Signal.ADVANCED;
      goesBack |= GraphFacts.is(c, Effect.AT_START);
      if (c instanceof Combinator.Reduce) {
        indices.put(c, i);
      }
    }
    this.rule = rule;
    this.combinator = combinator;
    this.testsAdvance = advances;
    this.goesBackToStart = goesBack;
  }

  /** The number for an {@link Event#REDUCE}. */
  int actionNumber(Combinator.Reduce reduce, EventTables events) {
    if (reduce.action() == null) {
      return 0;
    }
    Integer number = numbers.get(reduce);
    if (number == null) {
      number =
          1
              + EventTables.add(
                  events.actions, new EventTables.Site(rule, requireNonNull(indices.get(reduce))));
      numbers.put(reduce, number);
    }
    return number;
  }
}
