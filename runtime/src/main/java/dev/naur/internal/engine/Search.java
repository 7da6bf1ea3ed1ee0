package dev.naur.internal.engine;

import dev.naur.ParseError;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.graph.ShortcutMaker;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.Bounds;
import dev.naur.internal.result.Errors;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all machines that work on one input share: the text, the limits and the compiled rules. */
final class Search {
  private static final long STEPS_FOR_ANY_INPUT = 30_000_000;
  private static final long STEPS_FOR_A_CHAR = 250;

  /** Compiled rules copy the input, which a short match of a beginning should not pay for. */
  private static final int CHARS_COPIED_FOR_A_STEP = 64;

  final Source source;
  final Bounds bounds;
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

  Search(Source source, Bounds bounds) {
    this.source = source;
    this.bounds = bounds;
    this.maxDepth = bounds.maxDepth();
    this.maxSteps = bounds.maxSteps() >= 0 ? bounds.maxSteps() : defaultSteps(source);
    this.usesShortcuts = maxSteps >= defaultSteps(source);
  }

  static long defaultSteps(Source source) {
    return STEPS_FOR_ANY_INPUT + STEPS_FOR_A_CHAR * source.text().length();
  }

  /** Gives the next pass or result a budget of its own. */
  void restart() {
    steps = 0;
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
    if (before >> 14 == steps >> 14) {
      return;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new Exceeded(Engine.interrupted(source, m.pos));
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

  void offer(ShortcutMaker factory, @Nullable Shortcuts compiled) {
    if (shortcuts == null) {
      shortcuts = new IdentityHashMap<>(2);
    }
    shortcuts.put(factory, compiled);
  }

  /** The compiled rules that have this rule, if they may be used. */
  @Nullable Shortcuts shortcuts(Rule rule) {
    ShortcutMaker factory = rule.compiled();
    if (factory == null || !usesShortcuts) {
      return null;
    }
    if (shortcuts != null && shortcuts.containsKey(factory)) {
      return shortcuts.get(factory);
    }
    if (!readsAll && (steps + 1) * CHARS_COPIED_FOR_A_STEP < source.text().length()) {
      return null;
    }
    Shortcuts made = factory.over(source);
    offer(factory, made);
    return made;
  }

  /** A number from 1 for a skip, small enough for a {@link Gap}. */
  int numberOf(Rule skip) {
    int index = skips.indexOf(skip);
    if (index < 0) {
      if (skips.size() == 255) {
        throw new IllegalStateException(
            "one parse uses more than 255 generated parser objects; create each once and reuse it");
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
