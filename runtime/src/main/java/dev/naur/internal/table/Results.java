package dev.naur.internal.table;

import dev.naur.internal.build.NodeBuilder;
import dev.naur.internal.build.ValueBuilder;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Builds what one request asks for, from the moves of the preferred reading. */
final class Results {
  private final TableGrammar grammar;
  private final int entry;
  private final Request request;
  private final Runs runs;
  private @Nullable ValueBuilder values;

  Results(TableGrammar grammar, int entry, Request request, Runs runs) {
    this.grammar = grammar;
    this.entry = entry;
    this.request = request;
    this.runs = runs;
  }

  /** Takes how many moves there are in the log, and how many nodes they make. */
  @Nullable Object build(Log log, int moves, long nodes) throws ActionFailure {
    if (request.output() == Output.TREE) {
      int capacity = (int) Math.min(nodes, Integer.MAX_VALUE);
      NodeBuilder builder = new NodeBuilder(new TreeBuilder(runs.program.names, capacity));
      new Replay(runs, builder).play(log, moves);
      return builder.finish(request.source());
    } else if (request.output() == Output.VALUE) {
      ValueBuilder builder = new ValueBuilder(request.source());
      values = builder;
      new Replay(runs, builder, grammar.actions(runs.program, entry, request)).play(log, moves);
      return builder.finish();
    }
    return null;
  }

  /** Lets go of a value that is half built. Returns whether an action was running. */
  boolean abandon() {
    boolean inAction = values != null && values.isInAction();
    values = null;
    return inAction;
  }
}
