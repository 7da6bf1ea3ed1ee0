package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.build.NodeBuilder;
import dev.naur.internal.build.Scopes;
import dev.naur.internal.build.ValueBuilder;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.table.link.EventTables;
import dev.naur.internal.table.memo.Trie;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Move;
import dev.naur.internal.table.model.Routine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Feeds the events of the preferred reading to a builder. */
final class Replay {
  private static final int[] NONE = {};

  private final Runs runs;
  private final EventTables tables;
  private final Scopes scopes;

  // One of the two builders, and for values their actions.
  private final @Nullable NodeBuilder nodes;
  private final @Nullable ValueBuilder values;
  private final TableGrammar.@Nullable Actions actions;

  /** For each list of events that waits, its number and the depth of scopes that it waits for. */
  private int[] deferred = NONE;

  private int deferredSize;

  /** The depth that the last of them waits for, or -1. */
  private int awaitedDepth = -1;

  /** Where the token or hand-written rule began that was read last. */
  private int begun;

  /** While an item matches nothing after skipped text, the end of that; else 0. */
  private int peekedTo;

  Replay(Runs runs, NodeBuilder nodes) {
    this.runs = runs;
    this.tables = runs.program.events;
    this.scopes = nodes;
    this.nodes = nodes;
    this.values = null;
    this.actions = null;
  }

  Replay(Runs runs, ValueBuilder values, TableGrammar.Actions actions) {
    this.runs = runs;
    this.tables = runs.program.events;
    this.scopes = values;
    this.nodes = null;
    this.values = values;
    this.actions = actions;
  }

  /** Plays the first moves of a log. */
  void play(Log log, int count) throws ActionFailure {
    for (int first = 0; first < count; first += Log.PAGE_SIZE) {
      Trie[] page = log.pages[first >> Log.PAGE_BITS];
      int[] offsets = log.offsets[first >> Log.PAGE_BITS];
      for (int i = 0, end = Math.min(count - first, Log.PAGE_SIZE); i < end; i++) {
        int[] events = ((Move) page[i]).events;
        if (events.length != 0) {
          play(events, offsets[2 * i], offsets[2 * i + 1]);
        }
      }
      Choice.checkIn(first + Log.PAGE_SIZE - 1);
    }
  }

  private void play(int[] own, int offset, int skippedTo) throws ActionFailure {
    int at = offset;
    int[] events = own;
    // Where to go on in the move's own events, while deferred ones are played.
    int resumeAt = own.length;
    for (int i = 0; ; ) {
      if (i == events.length) {
        if (resumeAt == own.length) {
          return;
        }
        events = own;
        i = resumeAt;
        resumeAt = own.length;
      }
      int event = events[i++];
      int number = Event.number(event);
      switch (Event.kind(event)) {
        case Event.OPEN_RULES -> scopes.openRules(number, at);
        case Event.NODE -> requireNonNull(nodes).node(number, at);
        case Event.NODE_AND_CLOSE, Event.REDUCE_AND_CLOSE, Event.CLOSE_RULE -> {
          close(event, at);
          // A deferred list ends by closing its own rule, which another may be waiting for.
          if (scopes.depth() == awaitedDepth) {
            resumeAt = events == own ? i : resumeAt;
            events = takeDeferred();
            i = 0;
          }
        }
        case Event.SKIP -> {
          at = number == 0 ? skippedTo : runs.skip(number + 1, offset);
          if (at != offset) {
            scopes.skipped(offset, at);
          }
        }
        case Event.OPEN -> requireNonNull(values).open(at);
        case Event.OPEN_LEFT -> requireNonNull(values).openLeft();
        case Event.MARK -> requireNonNull(values).mark(number, at);
        case Event.TAKEN -> requireNonNull(values).taken(number, at);
        case Event.REDUCE -> requireNonNull(values).reduce(requireNonNull(actions).get(number), at);
        case Event.LEFT -> scopes.left();
        case Event.DEFER -> defer(number);
        case Event.PEEK -> {
          // The actions of an empty match see the offset after the skipped text, but its nodes do
          // not.
          peekedTo = number == 0 ? skippedTo : runs.skip(number + 1, offset);
          at = nodes == null ? peekedTo : at;
        }
        case Event.AT_START -> at = scopes.ruleOrigin();
        case Event.RESUME -> {
          at = offset;
          peekedTo = 0;
        }
        case Event.BEGIN -> begun = Math.max(at, peekedTo);
        case Event.TOKEN -> token(tables.tokens.get(number), at);
        case Event.CUSTOM -> custom(tables.customs.get(number), Math.max(at, peekedTo));
        default -> throw new AssertionError(event);
      }
    }
  }

  private void close(int event, int at) throws ActionFailure {
    if (Event.kind(event) == Event.NODE_AND_CLOSE) {
      requireNonNull(nodes).node(Event.number(event), at);
      nodes.closeRule();
    } else if (Event.kind(event) == Event.REDUCE_AND_CLOSE) {
      requireNonNull(values).reduceAndClose(requireNonNull(actions).get(Event.number(event)), at);
    } else {
      scopes.closeRule();
    }
  }

  private int[] takeDeferred() {
    deferredSize -= 2;
    awaitedDepth = deferredSize == 0 ? -1 : deferred[deferredSize - 1];
    return tables.deferred.get(deferred[deferredSize]);
  }

  private void defer(int number) {
    if (deferredSize == deferred.length) {
      deferred = Arrays.copyOf(deferred, 2 * deferredSize + 16);
    }
    awaitedDepth = scopes.depth();
    deferred[deferredSize++] = number;
    deferred[deferredSize++] = awaitedDepth;
  }

  /** The scanner has only found the token's end. Its captures take the three passes. */
  private void token(Routine root, int end) throws ActionFailure {
    Run run = new Run(runs, root, begun, Run.Goal.LONGEST);
    Log log = new Log(end - begun);
    run.log = log;
    runs.complete(run);
    play(log, new Choice(runs, log.pages, run.finishedSize, Choice.LAST_STEP).choose());
  }

  private void custom(EventTables.CustomUse use, int end) {
    Customs.Match match = runs.customs.build(use, begun, end);
    if (match.began() > begun) {
      scopes.skipped(begun, match.began());
    }
    if (use.keepsValue()) {
      requireNonNull(values).add(match.value());
    }
  }
}
