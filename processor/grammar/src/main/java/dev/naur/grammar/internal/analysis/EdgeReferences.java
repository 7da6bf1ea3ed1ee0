package dev.naur.grammar.internal.analysis;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import java.util.ArrayList;
import java.util.List;

/** The references that can stand at the start of an expression, at its end, or for all of it. */
public final class EdgeReferences {
  /** What lies between an expression and a reference at its left edge. */
  public enum Through {
    NOTHING,
    /** The right side of a {@code ~}. */
    GLUE,
    /** A {@code %skip}. */
    SKIPPING,
    LOOKAHEAD,
    DIFFERENCE
  }

  /** A reference at a left edge. */
  public record Edge(Expr.Ref ref, Through through) {}

  private final RuleProperty nullable;

  public EdgeReferences(Grammar grammar) {
    this.nullable = RuleProperty.nullable(grammar);
  }

  /** The references that may be tried at the offset where the expression starts. */
  public List<Edge> left(Expr expr) {
    List<Edge> edges = new ArrayList<>();
    addLeft(expr, Through.NOTHING, edges);
    return edges;
  }

  /** The references of the {@link #left} edges. */
  public List<Expr.Ref> leftRefs(Expr expr) {
    List<Expr.Ref> refs = new ArrayList<>();
    for (Edge edge : left(expr)) {
      refs.add(edge.ref());
    }
    return refs;
  }

  /** The references whose match may end where that of the expression does. */
  public List<Expr.Ref> right(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return List.of(ref);
    }
    List<Expr> parts = matched(expr);
    int from = 0;
    if (expr instanceof Expr.Sequence) {
      from = Math.max(0, parts.size() - 1);
      while (from > 0 && nullable.holds(parts.get(from))) {
        from--;
      }
    }
    List<Expr.Ref> refs = new ArrayList<>();
    for (Expr part : parts.subList(from, parts.size())) {
      refs.addAll(right(part));
    }
    return refs;
  }

  /** The references that may match all that the expression matches. */
  public List<Expr.Ref> whole(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return List.of(ref);
    }
    List<Expr> parts = matched(expr);
    if (expr instanceof Expr.Sequence) {
      List<Expr> solid = new ArrayList<>(parts);
      solid.removeIf(nullable::holds);
      parts = solid.isEmpty() ? parts : solid.size() == 1 ? solid : List.of();
    } else if (expr instanceof Expr.Repeat e && e.min() > 1 && !nullable.holds(e.item())) {
      parts = List.of();
    }
    List<Expr.Ref> refs = new ArrayList<>();
    for (Expr part : parts) {
      refs.addAll(whole(part));
    }
    return refs;
  }

  private void addLeft(Expr expr, Through through, List<Edge> edges) {
    if (expr instanceof Expr.Ref ref) {
      edges.add(new Edge(ref, through));
      return;
    }
    Through inner = through;
    if (expr instanceof Expr.Lookahead) {
      inner = Through.LOOKAHEAD;
    } else if (expr instanceof Expr.Difference) {
      inner = Through.DIFFERENCE;
    } else if (expr instanceof Expr.Skipping) {
      inner = Through.SKIPPING;
    } else if (expr instanceof Expr.Glued && through == Through.NOTHING) {
      inner = Through.GLUE;
    }
    boolean tests = expr instanceof Expr.Lookahead || expr instanceof Expr.Difference;
    for (Expr part : tests ? expr.parts() : matched(expr)) {
      addLeft(part, inner, edges);
      if (expr instanceof Expr.Sequence && !nullable.holds(part)) {
        return;
      }
    }
  }

  /** The parts that take input. A separator counts only if it can stand at an edge of its list. */
  private List<Expr> matched(Expr expr) {
    if (expr instanceof Expr.Lookahead || (expr instanceof Expr.Repeat e && e.max() == 0)) {
      return List.of();
    } else if (expr instanceof Expr.Difference e) {
      return List.of(e.item());
    } else if (expr instanceof Expr.Separated e && !nullable.holds(e.item())) {
      return List.of(e.item());
    }
    return expr.parts();
  }
}
