package dev.naur.grammar.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Strongly connected components, by Tarjan's algorithm with its stack on the heap. */
public final class StrongComponents<T> {
  private static final int UNSEEN = -1;
  private static final int DONE = Integer.MAX_VALUE;

  private final Function<T, Collection<T>> edges;
  private final Map<T, Vertex<T>> vertices = new LinkedHashMap<>();
  private final Deque<Vertex<T>> open = new ArrayDeque<>();
  private final Deque<Visit<T>> path = new ArrayDeque<>();
  private final List<List<T>> components = new ArrayList<>();
  private int seen;

  private static final class Vertex<T> {
    final T node;
    final int position;
    int low = UNSEEN;

    Vertex(T node, int position) {
      this.node = node;
      this.position = position;
    }
  }

  private record Visit<T>(Vertex<T> vertex, int index, Iterator<T> targets) {}

  private StrongComponents(Function<T, Collection<T>> edges) {
    this.edges = edges;
  }

  /**
   * The components, each after those that it leads to, and each in the order of {@code nodes}. An
   * edge to something that is not among the nodes is ignored.
   */
  public static <T> List<List<T>> of(Collection<T> nodes, Function<T, Collection<T>> edges) {
    StrongComponents<T> search = new StrongComponents<>(edges);
    for (T node : nodes) {
      search.vertices.putIfAbsent(node, new Vertex<>(node, search.vertices.size()));
    }
    for (Vertex<T> vertex : search.vertices.values()) {
      if (vertex.low == UNSEEN) {
        search.from(vertex);
      }
    }
    return List.copyOf(search.components);
  }

  private void from(Vertex<T> root) {
    enter(root);
    while (!path.isEmpty()) {
      Visit<T> visit = path.element();
      if (!visit.targets().hasNext()) {
        leave(path.pop());
        continue;
      }
      Vertex<T> target = vertices.get(visit.targets().next());
      if (target != null && target.low == UNSEEN) {
        enter(target);
      } else if (target != null) {
        visit.vertex().low = Math.min(visit.vertex().low, target.low);
      }
    }
  }

  private void enter(Vertex<T> vertex) {
    vertex.low = seen++;
    open.push(vertex);
    path.push(new Visit<>(vertex, vertex.low, edges.apply(vertex.node).iterator()));
  }

  private void leave(Visit<T> visit) {
    Vertex<T> vertex = visit.vertex();
    if (vertex.low < visit.index()) {
      Vertex<T> caller = path.element().vertex();
      caller.low = Math.min(caller.low, vertex.low);
      return;
    }
    List<Vertex<T>> members = new ArrayList<>();
    while (vertex.low != DONE) {
      Vertex<T> member = open.pop();
      member.low = DONE;
      members.add(member);
    }
    members.sort(Comparator.comparingInt(member -> member.position));
    List<T> nodes = new ArrayList<>();
    for (Vertex<T> member : members) {
      nodes.add(member.node);
    }
    components.add(List.copyOf(nodes));
  }
}
