package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Embedded;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.parser.Offside.Sequel;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.text.OffsideRule;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a graph on another form of the input than the parser around it reads. A hand-written rule
 * must not see the markers of its grammar's indentation, and in {@code string("---").then(entry)}
 * only the entry must. Of the readings that end at one offset, the preferred one is kept.
 */
final class Embedding {
  /**
   * How deep a hand-written rule may lead back into an entry with indentation. Each level is on the
   * Java stack, and may double the work.
   */
  private static final int MAX_NESTING = 8;

  private static final ThreadLocal<int[]> NESTING = ThreadLocal.withInitial(() -> new int[1]);

  private final Combinator item;

  /** The grammar for which the text is laid out, or null for the user's text. */
  private final @Nullable RuleSet layout;

  private final Request outer;
  private final Request inner;
  private final Engine search;

  /** For each end in the outer text, in order of preference, the first that it stands for. */
  private final Map<Integer, Integer> ends = new LinkedHashMap<>();

  /** A match whose value is made only if it is part of the chosen reading. */
  private record Match(Embedding of, int end) {}

  static Combinator onUserText(Combinator item) {
    return graph(Rule.of(item), null);
  }

  static Combinator onMarkedText(Combinator item, RuleSet layout) {
    return new Around(Effect.ENTRY, graph(Rule.of(item), layout), null, skipOnUserText(layout), 0);
  }

  /** What a grammar skips, for the text around its entry. A lexer's skip reads only codes. */
  static @Nullable Rule skipOnUserText(RuleSet layout) {
    Rule skip = layout.skipRule();
    return skip == null || layout.lexicon() == null
        ? skip
        : Rule.of(graph(Rule.of(new Around(Effect.ATOMIC, skip)), layout));
  }

  private static Combinator graph(Rule item, @Nullable RuleSet layout) {
    Embedded matches = new Embedded(request -> matches(item, layout, request));
    return new Combinator.Build(matches, Embedding::value);
  }

  private static Embedded.Matches matches(Rule item, @Nullable RuleSet layout, Request outer) {
    if (layout == null) {
      Source source = outer.source();
      boolean isAtMarker = source.markerAt(outer.from()) != null;
      int from = isAtMarker ? source.endOf(outer.from()) : source.startOf(outer.from());
      Request inner = new Request(source.original(), from, false, outer.limits(), Output.NOTHING);
      return new Embedding(item, null, outer, inner).found(false);
    }
    int[] nesting = NESTING.get();
    try {
      if (++nesting[0] > MAX_NESTING) {
        String message =
            "@Custom rules and entries with indentation are nested in each other deeper than the"
                + (" limit of " + MAX_NESTING + "; write the nesting as a @Rule");
        new FailureImpl<>(Errors.limit(outer.source(), outer.from(), message)).orElseThrow();
      }
      return matchesInWindows(item, layout, outer);
    } finally {
      nesting[0]--;
    }
  }

  private static Embedded.Matches matchesInWindows(Rule item, RuleSet layout, Request outer) {
    for (long window = ParseDriver.FIRST_WINDOW; ; window *= ParseDriver.WINDOW_GROWTH) {
      int to = LayoutDriver.windowEnd(outer, window);
      Embedding attempt =
          new Embedding(item, layout, outer, LayoutDriver.layOut(layout, outer, to, Sequel.TEXT));
      if (!attempt.search.sawEnd()) {
        return attempt.found(false);
      } else if (to == outer.length()) {
        Request all = LayoutDriver.layOut(layout, outer, to, Sequel.END);
        return new Embedding(item, layout, outer, all).found(true);
      }
    }
  }

  /** Finds all ends. */
  private Embedding(Combinator item, @Nullable RuleSet layout, Request outer, Request inner) {
    this.item = item;
    this.layout = layout;
    this.outer = outer;
    this.inner = inner;
    this.search = engine(Output.NOTHING, this::noteEnd);
    ParseResult<?> exceeded = search.first();
    if (exceeded != null) {
      exceeded.orElseThrow();
    }
  }

  private boolean noteEnd(int end) {
    // A hand-written rule may not pass over the markers at its start: the grammar must take them.
    if (layout != null || end == inner.from() || outer.source().markerAt(outer.from()) == null) {
      int at = outside(inner.source().endOf(end));
      ends.putIfAbsent(layout == null ? beforeLineEnd(at) : at, end);
    }
    return false;
  }

  /** A rule that takes the rest of a line, with its comment, leaves the markers to the grammar. */
  private int beforeLineEnd(int end) {
    Source source = outer.source();
    int before = end;
    for (int at = end - 1; at >= outer.from() && !Offside.isBreak(source.text().charAt(at)); at--) {
      before = source.markerAt(at) != null ? at : before;
    }
    return before;
  }

  private int outside(int userOffset) {
    return Math.max(outer.from(), outer.source().scanned(userOffset));
  }

  /** An engine for the item, whose matches may end only where a test says so. */
  private Engine engine(Output output, IntPredicate mayEnd) {
    Embedded end =
        new Embedded(
            at -> {
              List<Integer> here = mayEnd.test(at.from()) ? List.of(at.from()) : List.of();
              return new Embedded.Matches(
                  at.from(),
                  here,
                  false,
                  index -> "",
                  failures -> failures.expect(at.from(), null));
            });
    Rule rule = Rule.of(new Combinator.Sequence(List.of(item, new Around(Effect.SILENT, end))));
    Engine engine =
        new Engine(rule, new Request(inner.source(), inner.from(), false, inner.limits(), output));
    engine.alone();
    return engine;
  }

  private Embedded.Matches found(boolean wasCutShort) {
    List<Integer> found = new ArrayList<>(ends.keySet());
    // The outer text may be a part of the user's, and then ends earlier.
    boolean sawEnd = wasCutShort || search.sawEnd() || ends.containsKey(outer.length());
    return new Embedded.Matches(
        began(),
        found,
        sawEnd,
        index -> new Match(this, requireNonNull(ends.get(found.get(index)))),
        this::explain);
  }

  private int began() {
    if (layout == null) {
      return outer.from();
    }
    OffsideRule offside = layout.offsideRule();
    Rule skip = layout.skipRule();
    int first =
        skip == null
            ? 0
            : layout
                .onTables()
                .reader(offside == null ? skip.number() : offside.lexeme(), inner)
                .skip(0);
    return outside(inner.source().startOf(first));
  }

  private void explain(FarthestFailure into) {
    FarthestFailure failures = search.failures();
    if (failures == null) {
      return;
    }
    ParseError error = failures.toError(inner.source());
    int at = outside(inner.source().startOf(failures.offset()));
    if (error.kind() == ParseError.Kind.REJECTED
        || inner.source().markerAt(failures.offset()) != null) {
      // The outer text has nothing to show for a marker.
      into.reject(at, error);
    } else if (outer.source().markerAt(outer.from()) == null || failures.offset() == inner.from()) {
      into.expect(at, null);
      for (Expectation expected : failures.listed()) {
        into.expect(at, expected);
      }
    } else {
      into.expect(outer.from(), null);
    }
  }

  private static @Nullable Object value(Captures captures) throws ActionFailure {
    Match match = (Match) requireNonNull(captures.at(0));
    Embedding self = match.of;
    ParseResult<?> result = self.engine(Output.VALUE, end -> end == match.end).first();
    if (result instanceof ParseResult.Failure<?> failure
        && failure.error().cause().orElse(null) instanceof Exception thrown) {
      int start = self.outside(failure.error().span().start());
      throw new ActionFailure(
          start, Math.max(start, self.outside(failure.error().span().end())), thrown);
    }
    return requireNonNull(result, "a hand-written parser no longer matches as it did")
        .orElseThrow();
  }
}
