package dev.naur.internal.parser;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.support.RuleSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A hand-written graph, with what is known of it as a whole, and the ways to combine it. */
@SuppressWarnings({"unchecked", "NullAway"}) // Parser's methods type the graph's Objects.
public final class GraphFragment {
  /**
   * Backtracking copies a fragment for each use and recurses into it, so a larger one is called.
   */
  private static final int MAX_SIZE = 48;

  public final Combinator graph;
  private final int size;

  /** Whether making its value may run a user's code or be refused. */
  final boolean acts;

  /** What the first generated parser in it skips, if it has one. */
  final @Nullable Rule skip;

  /**
   * The grammar with indentation whose entries are all that it reads text with, if there is one.
   * Then the graph is for a text with that grammar's markers.
   */
  final @Nullable RuleSet layout;

  /** Whether it reads any text. If not, as for {@code eof()}, markers make no difference to it. */
  private final boolean reads;

  private GraphFragment(
      Combinator graph,
      int size,
      boolean acts,
      @Nullable Rule skip,
      @Nullable RuleSet layout,
      boolean reads) {
    this.layout = layout;
    this.reads = reads;
    this.graph = size > MAX_SIZE ? Rule.of(graph) : graph;
    this.size = size > MAX_SIZE ? 1 : size;
    this.acts = acts;
    this.skip = skip;
  }

  static GraphFragment leaf(Combinator graph, boolean acts) {
    boolean reads = graph != Combinator.EMPTY && graph != Combinator.Signal.END;
    return new GraphFragment(graph, 1, acts, null, null, reads);
  }

  static GraphFragment entry(RuleSet rules, int number, Output output) {
    Combinator graph = rules.entryGraph(number, output);
    RuleSet layout = rules.hasPrePass() ? rules : null;
    return new GraphFragment(graph, 1, output == Output.VALUE, rules.skipRule(), layout, true);
  }

  public static GraphFragment lazy(Supplier<? extends Parser<?>> parser) {
    Supplier<Combinator> graph =
        () -> {
          Parser<?> given =
              Objects.requireNonNull(parser.get(), "the supplier of a lazy parser gave null");
          return GraphParser.fragment(given).embedded().graph;
        };
    return leaf(new Rule(Rule.Kind.LAZY, graph), true);
  }

  /** A hand-written rule of a grammar with indentation. */
  public static Combinator onUserText(Supplier<? extends Parser<?>> parser) {
    return new Rule(Rule.Kind.LAZY, () -> Embedding.onUserText(lazy(parser).graph));
  }

  /** The same for a text without markers, which it lays out by itself if it needs them. */
  private GraphFragment embedded() {
    return layout == null
        ? this
        : new GraphFragment(
            Embedding.onMarkedText(graph, layout),
            1,
            acts,
            Embedding.skipOnUserText(layout),
            null,
            true);
  }

  /** The parts, made to read the same text. That has markers only if all want the same. */
  private static List<GraphFragment> aligned(List<GraphFragment> parts) {
    Set<RuleSet> wanted = new HashSet<>();
    for (GraphFragment part : parts) {
      if (part.reads) {
        wanted.add(part.layout);
      }
    }
    return wanted.size() < 2
        ? parts
        : parts.stream().map(GraphFragment::embedded).collect(Collectors.toList());
  }

  static GraphFragment primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<?>> function) {
    return leaf(new Combinator.Primitive(function), false);
  }

  static GraphFragment sequence(List<GraphFragment> given) {
    List<GraphFragment> parts = aligned(given);
    List<Combinator> items = new ArrayList<>();
    for (GraphFragment part : parts) {
      items.add(part.graph);
    }
    return join(new Combinator.Sequence(items), parts);
  }

  static GraphFragment choice(List<GraphFragment> given) {
    List<GraphFragment> parts = aligned(given);
    List<Combinator> flat = new ArrayList<>();
    for (GraphFragment part : parts) {
      flat.addAll(
          part.graph instanceof Combinator.Choice inner ? inner.branches() : List.of(part.graph));
    }
    return join(new Combinator.Choice(flat), parts);
  }

  GraphFragment otherwise(GraphFragment other) {
    List<GraphFragment> parts = aligned(List.of(this, other));
    return join(new Combinator.Otherwise(parts.get(0).graph, parts.get(1).graph), parts);
  }

  GraphFragment around(Effect effect) {
    return inside(new Around(effect, graph));
  }

  GraphFragment named(String name) {
    return inside(new Around(Effect.NAMED, graph, name, null, 0));
  }

  GraphFragment build(Action action) {
    return inside(new Combinator.Build(graph, action));
  }

  GraphFragment giving(@Nullable Object value) {
    return build(all -> value);
  }

  GraphFragment text() {
    return dropped().build(all -> all.text(Captures.WHOLE));
  }

  <T extends @Nullable Object> GraphFragment map(Function<T, ?> function) {
    return build(all -> function.apply((T) all.at(0))).acting();
  }

  <T extends @Nullable Object> GraphFragment flatMap(Function<T, ? extends Parser<?>> function) {
    Function<Object, Rule> next =
        value -> {
          GraphParser<?> chosen = (GraphParser<?>) function.apply((T) value);
          return chosen.layout() == null
              ? chosen.rule()
              : Rule.of(chosen.fragment().embedded().graph);
        };
    GraphFragment first = embedded();
    Combinator bind = new Combinator.Bind(first.graph, null, "", next);
    return new GraphFragment(bind, first.size + 1, true, first.skip, null, true);
  }

  GraphFragment filter(Predicate<?> test, String refusal) {
    return inside(new Combinator.Bind(graph, (Predicate<Object>) test, refusal, null));
  }

  GraphFragment optional() {
    return repeat(null, 0, 1).build(all -> Optional.ofNullable(all.size() == 0 ? null : all.at(0)));
  }

  GraphFragment list(@Nullable GraphFragment separator, int min) {
    return repeat(separator, min, Combinator.UNBOUNDED).build(GraphFragment::toList);
  }

  GraphFragment chainLeft(GraphFragment operator) {
    return repeat(operator, 1, Combinator.UNBOUNDED).build(GraphFragment::foldLeft).acting();
  }

  GraphFragment chainRight(GraphFragment operator) {
    return repeat(operator, 1, Combinator.UNBOUNDED).build(GraphFragment::foldRight).acting();
  }

  GraphFragment acting() {
    return new GraphFragment(graph, size, true, skip, layout, reads);
  }

  /** The same match with no value. Actions still run, as one that throws refuses the parse. */
  GraphFragment dropped() {
    return around(acts ? Effect.DROP : Effect.SILENT);
  }

  private GraphFragment repeat(@Nullable GraphFragment separator, int min, int max) {
    // A repetition links its item twice.
    List<GraphFragment> parts = aligned(List.of(this, this, separator == null ? this : separator));
    Combinator between = separator == null ? Combinator.EMPTY : parts.get(2).graph;
    return join(new Combinator.Repeat(parts.get(0).graph, between, min, max), parts);
  }

  /** The fragment for a node that holds this one's graph. */
  private GraphFragment inside(Combinator node) {
    return new GraphFragment(node, size + 1, acts, skip, layout, reads);
  }

  /** The fragment for a node that holds the graphs of these. */
  private static GraphFragment join(Combinator node, List<GraphFragment> parts) {
    int size = 1;
    boolean acts = false;
    Rule skip = null;
    RuleSet layout = null;
    boolean reads = false;
    for (GraphFragment part : parts) {
      size += part.size;
      acts |= part.acts;
      skip = skip == null ? part.skip : skip;
      layout = layout == null ? part.layout : layout;
      reads |= part.reads;
    }
    return new GraphFragment(node, size, acts, skip, layout, reads);
  }

  private static List<@Nullable Object> toList(Captures all) {
    List<@Nullable Object> list = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      list.add(all.at(i));
    }
    return list;
  }

  private static Object foldLeft(Captures all) {
    Object left = all.at(0);
    for (int i = 1; i < all.size(); i += 2) {
      left = combine(all.at(i), left, all.at(i + 1));
    }
    return left;
  }

  private static Object foldRight(Captures all) {
    Object right = all.at(all.size() - 1);
    for (int i = all.size() - 2; i > 0; i -= 2) {
      right = combine(all.at(i), all.at(i - 1), right);
    }
    return right;
  }

  private static Object combine(Object operator, Object left, Object right) {
    return ((BiFunction<Object, Object, Object>) operator).apply(left, right);
  }
}
