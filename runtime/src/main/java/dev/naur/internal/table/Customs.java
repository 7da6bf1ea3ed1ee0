package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.table.link.EventTables;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Symbol;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Has backtracking run the hand-written rules of one parse, each as a terminal. */
final class Customs {
  private final TableGrammar grammar;
  private final Request request;

  /** A rule and then {@link #atEnd}, by twice its number and 1 if it keeps its value. */
  private @Nullable Map<Integer, Rule> probes;

  private @Nullable ParseResult<?> refusal;
  private @Nullable Set<Integer> ends;

  /** The end at which a probe succeeds, or -1 if it collects them all. */
  private int wanted;

  /** The value of a hand-written rule, and where its text begins after what it has skipped. */
  record Match(@Nullable Object value, int began) {}

  Customs(TableGrammar grammar, Request request) {
    this.grammar = grammar;
    this.request = request;
  }

  /** Whether any has been run. Only backtracking knows what it expected, and how far it looked. */
  boolean wereUsed() {
    return probes != null;
  }

  /** The ends of a rule's matches, in order of preference. */
  int[] ends(int rule, int offset, boolean glued) {
    Set<Integer> found = new LinkedHashSet<>();
    ends = found;
    wanted = -1;
    Engine engine = engine(rule, false, offset, Output.NOTHING);
    if (glued) {
      engine.glue();
    }
    if (engine.first() != null) {
      throw new HandOver("a hand-written rule has met a limit, or has too many matches");
    }
    int[] all = new int[found.size()];
    int count = 0;
    for (int end : found) {
      all[count++] = end;
    }
    return all;
  }

  /** The preferred match that has this end. */
  Match build(EventTables.CustomUse use, int start, int end) {
    wanted = end;
    Engine engine = engine(use.rule(), use.keepsValue(), start, Output.VALUE);
    if (!(engine.first() instanceof ParseResult.Success<?> match)) {
      throw new HandOver("a hand-written rule has refused its text");
    }
    return new Match(match.value(), Math.min(engine.began(), end));
  }

  private Engine engine(int rule, boolean keepsValue, int offset, Output output) {
    if (probes == null) {
      probes = new HashMap<>();
    }
    Rule probe =
        probes.computeIfAbsent(2 * rule + (keepsValue ? 1 : 0), unused -> probe(rule, keepsValue));
    Engine engine =
        new Engine(probe, new Request(request.source(), offset, false, request.limits(), output));
    // A rule that uses an entry of its own grammar would nest the two engines on the Java stack.
    engine.withoutTables();
    return engine;
  }

  private Rule probe(int number, boolean keepsValue) {
    Combinator rule =
        keepsValue ? grammar.rule(number) : new Around(Effect.SILENT, grammar.rule(number));
    Combinator end =
        new Around(Effect.SILENT, new Combinator.Primitive((text, offset) -> atEnd(offset)));
    return Rule.of(new Combinator.Sequence(List.of(rule, end)));
  }

  private ParseResult<?> atEnd(int offset) {
    if (wanted < 0
        ? requireNonNull(ends).add(offset) && ends.size() > Symbol.MAX_GROUPS
        : offset == wanted) {
      return new SuccessImpl<>(null, request.source(), offset);
    } else if (refusal == null) {
      refusal = new FailureImpl<>(Errors.rejected(request.source(), 0, 0, "another end is wanted"));
    }
    return refusal;
  }
}
