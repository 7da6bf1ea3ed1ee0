package dev.naur.internal.backtracking;

import dev.naur.ParseError;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.graph.ShortcutMaker;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all machines that work on one input share: the text, the limits and the compiled rules. */
final class SearchContext {
  /** Interruption and memory are checked when the count of steps changes above these bits. */
  private static final int WATCH_BITS = 14;

  /** Compiled rules copy the input, which a short match of a beginning should not pay for. */
  private static final int CHARS_COPIED_FOR_A_STEP = 64;

  final Source source;
  int maxDepth;

  /** Whether the answer could change if the input went on. */
  boolean sawEnd;

  /** Whether an {@code OutOfMemoryError} now would be the user's own. */
  boolean inUserCode;

  boolean usesShortcuts;

  /** Whether all the input will be read, so that copying it is no waste. */
  boolean readsAll;

  long steps;

  private final long maxSteps;
  private final List<Rule> skips = new ArrayList<>(0);
  private @Nullable IdentityHashMap<ShortcutMaker, @Nullable Shortcuts> shortcuts;

  SearchContext(Source source, LimitsImpl bounds) {
    this.source = source;
    this.maxDepth = bounds.maxDepth();
    this.maxSteps = bounds.maxSteps(source.text().length());
    this.usesShortcuts = bounds.allowsShortcuts(source.text().length());
  }

  void spend(Machine m, int count) {
    long before = steps;
    steps += count;
    if (steps > maxSteps) {
      throw exceeded(
          m.pos,
          "parsing took more than the limit of "
              + maxSteps
              + " steps; raise it with withLimits(Limits.defaults().withMaxSteps(...))");
    }
    if (before >> WATCH_BITS == steps >> WATCH_BITS) {
      return;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new Exceeded(Errors.interrupted(source, m.pos));
    }
    if (m.pathBytes + m.tableBytes > Runtime.getRuntime().maxMemory() / 2) {
      throw outOfMemory(m.pos);
    }
  }

  Exceeded outOfMemory(int offset) {
    return exceeded(
        offset, "parsing needs more memory than the limit of half the heap; raise it with -Xmx");
  }

  Exceeded tooDeep(int offset) {
    return exceeded(
        offset,
        "rules are nested deeper than the limit of "
            + maxDepth
            + "; raise it with withLimits(Limits.defaults().withMaxDepth(...))");
  }

  private Exceeded exceeded(int offset, String message) {
    return new Exceeded(Errors.limit(source, offset, message));
  }

  void offer(ShortcutMaker maker, @Nullable Shortcuts compiled) {
    if (shortcuts == null) {
      shortcuts = new IdentityHashMap<>(2);
    }
    shortcuts.put(maker, compiled);
  }

  /** The compiled rules that have this rule, if they may be used. */
  @Nullable Shortcuts shortcuts(Rule rule) {
    ShortcutMaker maker = rule.compiled();
    if (maker == null || !usesShortcuts) {
      return null;
    }
    if (shortcuts != null && shortcuts.containsKey(maker)) {
      return shortcuts.get(maker);
    }
    if (!readsAll && (steps + 1) * CHARS_COPIED_FOR_A_STEP < source.text().length()) {
      return null;
    }
    Shortcuts made = maker.over(source);
    offer(maker, made);
    return made;
  }

  /** A number from 1 for a skip, small enough for a {@link OffsetFlags}. */
  int numberOf(Rule skip) {
    int index = skips.indexOf(skip);
    if (index < 0) {
      if (skips.size() == OffsetFlags.MAX_SKIPS) {
        throw new IllegalStateException(
            "one parse uses more than "
                + OffsetFlags.MAX_SKIPS
                + " generated parser objects; create each once and reuse it");
      }
      index = skips.size();
      skips.add(skip);
    }
    return index + 1;
  }

  Rule skip(int number) {
    return skips.get(number - 1);
  }

  /** Ends a search that met a limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient ParseError error;

    Exceeded(ParseError error) {
      super(null, null, false, false);
      this.error = error;
    }
  }
}
