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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A hand-written graph, with what is known of it as a whole, and the ways to combine it. */
@SuppressWarnings({"unchecked", "NullAway"})
public // The graph holds Objects, which Parser's methods type.
final class GraphFragment {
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

  /** The grammar with indentation of whose entries it is made. It reads a text with markers. */
  final @Nullable RuleSet layout;

  GraphFragment(Combinator graph, int size, boolean acts, @Nullable Rule skip) {
    this(graph, size, acts, skip, null);
  }

  private GraphFragment(
      Combinator graph, int size, boolean acts, @Nullable Rule skip, @Nullable RuleSet layout) {
    this.layout = layout;
    this.graph = size > MAX_SIZE ? Rule.of(graph) : graph;
    this.size = size > MAX_SIZE ? 1 : size;
    this.acts = acts;
    this.skip = skip;
  }

  static GraphFragment entry(RuleSet rules, int number, Output output) {
    Combinator graph = rules.entryGraph(number, output);
    RuleSet layout = rules.offsideRule() == null ? null : rules;
    return new GraphFragment(graph, 1, output == Output.VALUE, rules.skipRule(), layout);
  }

  public static GraphFragment lazy(Supplier<? extends Parser<?>> parser) {
    Supplier<Combinator> graph =
        () -> {
          Parser<?> given =
              Objects.requireNonNull(parser.get(), "the supplier of a lazy parser gave null");
          return GraphParser.fragment(given).graph;
        };
    return new GraphFragment(new Rule(Rule.Kind.LAZY, graph), 1, true, null);
  }

  /** A hand-written rule of a grammar with indentation. */
  public static Combinator onUserText(Supplier<? extends Parser<?>> parser) {
    return lazy(parser).graph;
  }

  static GraphFragment primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<?>> function) {
    return new GraphFragment(new Combinator.Primitive(function), 1, false, null);
  }

  static GraphFragment sequence(List<GraphFragment> parts) {
    List<Combinator> items = new ArrayList<>();
    for (GraphFragment part : parts) {
      items.add(part.graph);
    }
    return join(new Combinator.Sequence(items), parts);
  }

  static GraphFragment choice(List<GraphFragment> parts) {
    List<Combinator> flat = new ArrayList<>();
    for (GraphFragment part : parts) {
      flat.addAll(
          part.graph instanceof Combinator.Choice inner ? inner.branches() : List.of(part.graph));
    }
    return join(new Combinator.Choice(flat), parts);
  }

  GraphFragment otherwise(GraphFragment other) {
    return join(new Combinator.Otherwise(graph, other.graph), List.of(this, other));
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
    Function<Object, Rule> next = value -> ((GraphParser<?>) function.apply((T) value)).rule();
    return inside(new Combinator.Bind(graph, null, next)).acting();
  }

  GraphFragment filter(Predicate<?> test) {
    return inside(new Combinator.Bind(graph, (Predicate<Object>) test, null));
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
    return new GraphFragment(graph, size, true, skip, layout);
  }

  /** The same match with no value. Actions still run, as one that throws refuses the parse. */
  GraphFragment dropped() {
    return around(acts ? Effect.DROP : Effect.SILENT);
  }

  private GraphFragment repeat(@Nullable GraphFragment separator, int min, int max) {
    Combinator between = separator == null ? Combinator.EMPTY : separator.graph;
    // A repetition links its item twice.
    List<GraphFragment> parts = List.of(this, this, separator == null ? this : separator);
    return join(new Combinator.Repeat(graph, between, min, max), parts);
  }

  /** The fragment for a node that holds this one's graph. */
  private GraphFragment inside(Combinator node) {
    return new GraphFragment(node, size + 1, acts, skip, layout);
  }

  /** The fragment for a node that holds the graphs of these. */
  private static GraphFragment join(Combinator node, List<GraphFragment> parts) {
    int size = 1;
    boolean acts = false;
    Rule skip = null;
    RuleSet layout = null;
    for (GraphFragment part : parts) {
      size += part.size;
      acts |= part.acts;
      skip = skip == null ? part.skip : skip;
      layout = layout == null ? part.layout : layout;
    }
    return new GraphFragment(node, size, acts, skip, layout);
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
