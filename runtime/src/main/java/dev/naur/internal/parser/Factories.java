package dev.naur.internal.parser;

import static dev.naur.internal.parser.GraphParser.fragment;
import static dev.naur.internal.parser.GraphParser.start;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the parsers of {@link dev.naur.Parsers}, each under the default limits. */
public final class Factories {
  private Factories() {}

  /** A parser whose value is made without any user's code, and cannot be refused. */
  public static <T extends @Nullable Object> Parser<T> of(Combinator graph, Action value) {
    return start(GraphFragment.leaf(graph, false).build(value));
  }

  /** A parser whose value may be refused. */
  public static <T extends @Nullable Object> Parser<T> rejecting(Combinator graph, Action value) {
    return start(GraphFragment.leaf(graph, true).build(value));
  }

  public static <T extends @Nullable Object> Parser<T> sequence(
      List<Parser<?>> parsers, Action value) {
    return start(GraphFragment.sequence(fragments(parsers)).build(value).acting());
  }

  public static <T extends @Nullable Object> Parser<T> choice(List<Parser<?>> parsers) {
    return start(GraphFragment.choice(fragments(parsers)));
  }

  public static <T extends @Nullable Object> Parser<T> lazy(Supplier<? extends Parser<?>> parser) {
    return start(GraphFragment.lazy(parser));
  }

  public static <T extends @Nullable Object> Parser<T> not(Parser<?> parser) {
    return start(fragment(parser).around(Effect.NOT).giving(null));
  }

  public static <T extends @Nullable Object> Parser<T> lookahead(Parser<T> parser) {
    return start(fragment(parser).around(Effect.PEEK));
  }

  public static <T extends @Nullable Object> Parser<T> primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<T>> function) {
    return start(GraphFragment.primitive(function));
  }

  private static List<GraphFragment> fragments(List<Parser<?>> parsers) {
    List<GraphFragment> fragments = new ArrayList<>();
    for (Parser<?> parser : parsers) {
      fragments.add(fragment(parser));
    }
    return fragments;
  }
}
