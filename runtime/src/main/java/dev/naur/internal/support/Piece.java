package dev.naur.internal.support;

import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A hand-written graph, with what is known of it as a whole. */
final class Piece {
  /** The engine copies a piece for each use and recurses into it, so a larger one is called. */
  private static final int MAX_SIZE = 48;

  final Combinator graph;
  private final int size;

  /** Whether making its value may run a user's code or be refused. */
  final boolean acts;

  /** What the first generated parser in it skips, if it has one. */
  final @Nullable Rule skip;

  Piece(Combinator graph, int size, boolean acts, @Nullable Rule skip) {
    this.graph = size > MAX_SIZE ? Rule.of(graph) : graph;
    this.size = size > MAX_SIZE ? 1 : size;
    this.acts = acts;
    this.skip = skip;
  }

  static Piece of(List<Piece> parts, Function<List<Combinator>, Combinator> join) {
    List<Combinator> graphs = new ArrayList<>();
    int size = 1;
    boolean acts = false;
    Rule skip = null;
    for (Piece part : parts) {
      graphs.add(part.graph);
      size += part.size;
      acts |= part.acts;
      skip = skip == null ? part.skip : skip;
    }
    return new Piece(join.apply(graphs), size, acts, skip);
  }

  static Piece sequence(List<Piece> parts) {
    return of(parts, Combinator.Sequence::new);
  }

  Piece with(UnaryOperator<Combinator> wrap) {
    return new Piece(wrap.apply(graph), size + 1, acts, skip);
  }

  Piece around(Effect effect) {
    return with(item -> new Around(effect, item));
  }

  Piece repeat(@Nullable Piece separator, int min, int max) {
    // A repetition links its item twice.
    List<Piece> parts = List.of(this, this, separator == null ? this : separator);
    return of(
        parts,
        all ->
            new Combinator.Repeat(
                graph, separator == null ? Combinator.EMPTY : all.get(2), min, max));
  }

  Piece build(Action action) {
    return with(item -> new Combinator.Build(item, action));
  }

  Piece acting() {
    return new Piece(graph, size, true, skip);
  }

  /** The same match with no value. Actions still run, as one that throws refuses the parse. */
  Piece dropped() {
    return around(acts ? Effect.DROP : Effect.SILENT);
  }
}
