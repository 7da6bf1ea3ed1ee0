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
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.table.link.EventTables;
import dev.naur.internal.table.memo.Budget;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has backtracking run the terminals of one parse that have no places: hand-written rules, and
 * tokens with a back-reference.
 */
final class Customs {
  private final TableGrammar grammar;
  private final Request request;
  private final Budget budget;

  /** A rule and then {@link #atEnd}, by twice its number and 1 if it keeps its value. */
  private @Nullable Map<Integer, Rule> probes;

  private @Nullable ParseResult<?> refusal;
  private @Nullable Set<Integer> ends;

  /** The end at which a probe succeeds, or -1 if it collects them all. */
  private int wanted;

  /** The value of a hand-written rule, and where its text begins after what it has skipped. */
  record Match(@Nullable Object value, int began) {}

  Customs(TableGrammar grammar, Request request, Budget budget) {
    this.grammar = grammar;
    this.request = request;
    this.budget = budget;
  }

  /**
   * Whether a hand-written rule was tried. Only backtracking knows what it expected, and how far it
   * looked.
   */
  boolean wereUsed() {
    return ends != null;
  }

  /** The answer for a terminal of kind {@link Terminal.Kind#RECALLING}. */
  Runs.Answer longest(Terminal token, int offset) {
    Engine engine = engine(grammar.longestMatch(token), offset, Output.NOTHING);
    engine.alone();
    ParseResult<?> result = engine.first();
    if (result instanceof ParseResult.Failure) {
      throw new HandOver("a token with a back-reference has met a limit");
    }
    int[] end =
        result instanceof ParseResult.Success<?> match ? new int[] {match.end()} : new int[0];
    int reach = Math.max(engine.reach(), end.length == 0 ? offset : end[0]);
    budget.spendSteps(engine.steps());
    // It does not tell how far it has looked, so an error has to follow it as it does a doomed one.
    return new Runs.Answer(
        end, engine.sawEnd() ? request.length() + 1 : Math.min(reach + 1, request.length()), true);
  }

  /** How far the readings of such a terminal get, from its root. */
  FarthestFailure explain(Routine root, int offset) {
    Rule failing = Rule.failingAfter(grammar.longestMatch(root.start().terminal()));
    Engine engine = engine(failing, offset, Output.NOTHING);
    engine.alone();
    FarthestFailure failure = engine.failures();
    budget.spendSteps(engine.steps());
    if (failure == null) {
      throw new HandOver("a token with a back-reference has met a limit");
    }
    return failure;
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
    budget.spendSteps(engine.steps());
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
    return engine(probe, offset, output);
  }

  private Engine engine(Rule rule, int offset, Output output) {
    Engine engine =
        new Engine(rule, new Request(request.source(), offset, false, request.limits(), output));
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
