package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.EntryMatches;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FarthestFailure;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Calls a grammar's entry from hand-written combinators, as in {@code statement.many()}. Compiled
 * code or the tables find its matches, so that backtracking need not go into the grammar.
 */
final class EntryStep implements Step {
  private final Rule rule;
  private final Output output;
  private final Continuation rest;
  private final CallStep call;

  EntryStep(Rule rule, Output output, Continuation rest, CallStep call) {
    this.rule = rule;
    this.output = output;
    this.rest = rest;
    this.call = call;
  }

  @Override
  public @Nullable Step run(Machine m) {
    Frame frame = m.frame;
    if (frame.failures != null) {
      m.search.noteEntry(rule, m);
    }
    boolean isOneEnough = !frame.everyReading && (!frame.rebuilt || output == Output.NOTHING);
    boolean isPlain =
        !OffsetFlags.skipsNothing(m.flags) && frame.textEnd < 0 && !m.skipper.isBusy();
    if (!m.search.usesTables || !isOneEnough || !isPlain || OffsetFlags.name(m.flags) != 0) {
      return call;
    } else if (m.isDeadEnd(this)) {
      return null;
    }
    Frame callee = call.frame(m);
    // Compiled code knows what the grammar lets follow, and that is only the end of the parse.
    int end = callee.follow.isEndOfParse() ? compiledStep(m, callee.depth) : CompiledSteps.UNKNOWN;
    if (end != CompiledSteps.UNKNOWN) {
      return end == CompiledSteps.FAILED ? m.fail(null) : rest.step;
    }
    Request request = new Request(m.search.source, m.pos, false, m.search.request.limits(), output);
    EntryMatches matches =
        requireNonNull(rule.compiled()).onTables(rule.number(), request, callee.depth);
    if (matches == null || !recordFailures(m, matches)) {
      m.search.usesTables = false;
      return call;
    }
    m.spend(Machine.stepsFor(matches.reached() - m.pos));
    return take(m, matches, usable(m, matches.ends(), callee.follow));
  }

  /** Takes the compiled entry as one step. Returns what {@link CompiledSteps#step} does. */
  private int compiledStep(Machine m, int depth) {
    int start = m.pos;
    CompiledSteps compiled = start < m.exactFrom ? m.search.compiledSteps(rule) : null;
    if (compiled == null) {
      return CompiledSteps.UNKNOWN;
    }
    m.search.inUserCode = true;
    int end = compiled.step(rule.number(), output, start, m.search.maxDepth - depth);
    m.search.inUserCode = false;
    if (end == CompiledSteps.UNKNOWN || end == start || compiled.reached() >= m.exactFrom) {
      return CompiledSteps.UNKNOWN;
    } else if (end == CompiledSteps.FAILED) {
      m.reach = Math.max(m.reach, compiled.reached());
    } else {
      moveOver(m, compiled.began(), end, compiled.made());
    }
    return end;
  }

  private void moveOver(Machine m, int began, int end, @Nullable Object value) {
    int start = m.pos;
    m.advance(end);
    if (m.logs) {
      m.log(new LogEntry.Ready(start, began, output != Output.NOTHING, value));
    }
  }

  private static boolean recordFailures(Machine m, EntryMatches matches) {
    m.reach = Math.max(m.reach, matches.reached());
    FarthestFailure failures = m.frame.failures;
    return failures == null || matches.unseenFrom() <= m.exactFrom || matches.explain(failures);
  }

  /** The indices of the ends from which the callers might go on. */
  private static BitSet usable(Machine m, int[] ends, FirstSet follow) {
    int start = m.pos;
    long flags = m.flags;
    BitSet usable = new BitSet();
    for (int i = 0; i < ends.length; i++) {
      m.pos = ends[i];
      m.flags = ends[i] == start ? flags : 0;
      usable.set(i, follow.nullable() || m.pos >= m.exactFrom || follow.admits(m, m.peek(m.pos)));
    }
    m.pos = start;
    m.flags = flags;
    return usable;
  }

  private @Nullable Step take(Machine m, EntryMatches matches, BitSet usable) {
    if (usable.isEmpty()) {
      return m.fail(null);
    }
    int start = m.pos;
    m.search.inUserCode = true;
    EntryMatches.Match match = matches.preferred(usable);
    m.search.inUserCode = false;
    // The memo could put the value of an empty match in two places of a parse.
    if (match == null || match.end() == start) {
      return call;
    } else if (usable.cardinality() > 1) {
      m.push(this, 0);
    }
    moveOver(m, match.began(), match.end(), match.value());
    return rest.step;
  }

  /** The preferred match has led nowhere, so the others are found the slow way. */
  @Override
  public Step resume(Machine m, ChoicePoint point) {
    return call;
  }
}
