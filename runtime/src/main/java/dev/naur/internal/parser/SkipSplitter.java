package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FlatTree;
import dev.naur.internal.result.LeafFinder.Piece;
import dev.naur.internal.support.TracedRules;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts skipped text into the matches of the skip. It runs the skip as if it made a tree, with a
 * node for each match that is named after the rule which the skip names there.
 */
final class SkipSplitter {
  private final TracedRules rules;
  private final Source source;

  /** The number of the grammar's own skip, or -1. */
  private final int own;

  /** By offset, the number of another skip that began there. */
  private final Map<Integer, Integer> others = new HashMap<>();

  private final Map<Integer, Rule> trees = new HashMap<>();

  SkipSplitter(TracedRules rules, Source source) {
    Rule skip = rules.skipRule();
    this.rules = rules;
    this.source = source;
    this.own = skip == null ? -1 : skip.number();
  }

  void note(int offset, int skip) {
    others.put(offset, skip);
  }

  /** Whether the grammar's skip takes all from here on. */
  boolean reachesEnd(int offset) {
    FlatTree matches = match(own, offset, source.text().length());
    return matches != null && matches.end(matches.size() - 1) == source.text().length();
  }

  /** Adds the pieces of the text between two offsets, all of which was skipped. */
  void split(int from, int to, List<Piece> pieces) {
    for (int at = from; at < to; ) {
      // The other skip may have left its text unread, before an item that matched nothing.
      FlatTree matches = match(others.getOrDefault(at, -1), at, to);
      matches = matches != null ? matches : match(own, at, to);
      if (matches == null) {
        pieces.add(new Piece(Leaf.Kind.SKIPPED, "", to));
        return;
      }
      boolean afterBlank = false;
      for (int node : matches.children(matches.size() - 1)) {
        int end = matches.end(node);
        if (end > at) {
          boolean isBlank = matches.rule(node).isEmpty() && isBlank(at, end);
          if (isBlank && afterBlank) {
            pieces.remove(pieces.size() - 1);
          }
          pieces.add(new Piece(Leaf.Kind.SKIPPED, matches.rule(node), end));
          afterBlank = isBlank;
          at = end;
        }
      }
    }
  }

  private boolean isBlank(int from, int to) {
    int at = from;
    while (at < to && Character.isWhitespace(source.text().charAt(at))) {
      at++;
    }
    return at == to;
  }

  /** The matches of a skip, if it reads something and stops by the offset {@code to}. */
  private @Nullable FlatTree match(int skip, int from, int to) {
    if (skip < 0) {
      return null;
    }
    Rule tree = trees.computeIfAbsent(skip, this::asTree);
    Engine engine =
        new Engine(tree, new Request(source, from, false, Retracer.UNLIMITED, Output.VALUE));
    engine.alone();
    ParseResult<Node> result = requireNonNull(engine.first());
    FlatTree matches = FlatTree.of(result.orElseThrow());
    int end = matches.end(matches.size() - 1);
    return from < end && end <= to ? matches : null;
  }

  private Rule asTree(int skip) {
    Combinator body =
        new Combinator.Sequence(
            List.of(named(rules.untraced(skip).body()), new Combinator.Reduce("", null)));
    return Rule.of(new Around(Effect.TREE, new Rule(Rule.Kind.TEXT, () -> body)));
  }

  /** The same matches, each with a node. That of {@code '#' [^\n]*} has no name. */
  private static Combinator named(Combinator c) {
    if (c instanceof Combinator.Choice choice) {
      List<Combinator> branches = new ArrayList<>();
      choice.branches().forEach(branch -> branches.add(named(branch)));
      return new Combinator.Choice(branches);
    } else if (c instanceof Around around && around.effect() == Effect.LONGEST) {
      return new Around(Effect.LONGEST, named(around.item()));
    } else if (c instanceof Around around && around.effect() == Effect.SILENT) {
      return named(around.item());
    } else if (c instanceof Combinator.Repeat repeat
        && repeat.separator() == Combinator.EMPTY
        && !(repeat.item() instanceof Combinator.Chars)) {
      return new Combinator.Repeat(
          named(repeat.item()), Combinator.EMPTY, repeat.min(), repeat.max());
    }
    return c instanceof Rule ? c : new Rule(Rule.Kind.TEXT, "", null, null, -1, () -> c);
  }
}
