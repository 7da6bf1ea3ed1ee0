package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.build.NodeBuilder;
import dev.naur.internal.build.Scopes;
import dev.naur.internal.build.ValueBuilder;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.CompiledStepsMaker;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FlatTree;
import dev.naur.internal.result.LeafFinder;
import dev.naur.internal.result.TreeBuilder;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds the log of one reading to the builders of its value and its trees. */
final class LogReader {
  private final Source source;
  private final ValueBuilder values;
  private final List<LogEntry> pending = new ArrayList<>();

  /** The tree of the entry in hand, if that gives one. */
  private @Nullable NodeBuilder nodes;

  /** What will find the leaves of that tree. */
  private @Nullable LeafFinder leafFinder;

  /** Steps that wait for a rule to close, the innermost last. */
  private final List<Deferred> deferred = new ArrayList<>(0);

  /** How many entries were read last. */
  int events;

  private @Nullable LogEntry taken;
  private LogEntry.@Nullable Ready firstSkip;

  /** It counts only if the reading is the chosen one, so it waits until the value is asked for. */
  private @Nullable ActionFailure rejection;

  private record Deferred(@Nullable BuildStep step, Scopes scopes, int depth) {}

  LogReader(Source source) {
    this.source = source;
    this.values = new ValueBuilder(source);
  }

  /** Builds from the entries up to this one, and lets go of them. Returns how many they were. */
  int take(LogEntry last) {
    read(last);
    taken = last;
    last.before = null;
    return events;
  }

  /** The value of a finished reading. */
  @Nullable Object finish(@Nullable LogEntry last) throws ActionFailure {
    read(last);
    if (rejection != null) {
      throw rejection;
    }
    return values.finish();
  }

  /** Where the text of what has been built begins, if the reading began at {@code offset}. */
  int began(int offset) {
    return firstSkip != null && firstSkip.from == offset ? firstSkip.began : offset;
  }

  boolean isInAction() {
    return values.isInAction();
  }

  private void read(@Nullable LogEntry last) {
    ArrayDeque<LogEntry> outer = new ArrayDeque<>(0);
    LogEntry entry = last;
    while (entry != taken && entry != null) {
      if (entry.what instanceof LogEntry inner) {
        if (entry.before != null) {
          outer.push(entry.before);
        }
        entry = inner;
      } else {
        pending.add(entry);
        entry = entry.before != null ? entry.before : outer.poll();
      }
    }
    events = pending.size();
    try {
      for (int i = events - 1; i >= 0 && rejection == null; i--) {
        apply(pending.get(i));
      }
    } catch (ActionFailure e) {
      rejection = e;
    }
    pending.clear();
  }

  private void apply(LogEntry entry) throws ActionFailure {
    if (entry.what instanceof LogEntry.Ready ready) {
      apply(ready);
      return;
    }
    BuildStep step = (BuildStep) entry.what;
    while (step != null) {
      step = apply(step, entry.pos);
    }
  }

  private void apply(LogEntry.Ready ready) {
    if (ready.began > ready.from) {
      values.skipped(ready.from, ready.began);
      if (nodes != null) {
        nodes.skipped(ready.from, ready.began);
      }
      firstSkip = firstSkip == null ? ready : firstSkip;
    }
    if (ready.hasValue) {
      // Compiled code makes a tree whole or not at all.
      values.add(nodes == null ? ready.value : closeTree(ready.value));
    }
  }

  private void openTree(Rule entry, int pos) {
    CompiledStepsMaker grammar = entry.compiled();
    nodes = new NodeBuilder(new TreeBuilder());
    leafFinder = grammar == null ? null : grammar.leafFinder(entry.number(), pos);
  }

  private @Nullable Object closeTree(@Nullable Object root) {
    nodes = null;
    if (leafFinder != null) {
      FlatTree.of(root).findLeavesBy(leafFinder);
    }
    return root;
  }

  /** Returns the step that comes next. */
  private @Nullable BuildStep apply(BuildStep step, int pos) throws ActionFailure {
    Scopes scopes = nodes != null ? nodes : values;
    switch (step.kind) {
      case OPEN -> values.open(pos);
      case OPEN_LEFT -> values.openLeft();
      case OPEN_RULE -> scopes.openRules(1, pos);
      case MARK -> values.mark(step.number, pos);
      case DROP -> values.drop();
      case TAKEN -> values.taken(step.number, pos);
      case REDUCE -> values.reduce(step.action, pos);
      case BUILD -> values.reduceAndClose(step.action, pos);
      case LEFT -> scopes.left();
      case OPEN_TREE -> openTree(requireNonNull(step.entry), pos);
      case NODE -> requireNonNull(nodes).node(requireNonNull(step.name), pos);
      case CLOSE_TREE -> {
        if (nodes != null) {
          values.add(closeTree(nodes.finish(source)));
        }
      }
      case DEFER -> {
        deferred.add(new Deferred(step.nextNote, scopes, scopes.depth()));
        return null;
      }
      case CLOSE -> {
        scopes.closeRule();
        Deferred last = deferred.isEmpty() ? null : deferred.get(deferred.size() - 1);
        if (last != null && last.scopes == scopes && last.depth == scopes.depth()) {
          return deferred.remove(deferred.size() - 1).step;
        }
      }
    }
    return step.nextNote;
  }
}
