package dev.naur.internal.backtracking;

import dev.naur.ParseError;
import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.CompiledStepsMaker;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.result.Reparser;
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

  final Request request;
  final Source source;
  int maxDepth;

  /** Whether the answer could change if the input went on. */
  boolean sawEnd;

  /** Whether an {@code OutOfMemoryError} now would be the user's own. */
  boolean inUserCode;

  boolean usesCompiledSteps;
  boolean usesTables;

  long steps;

  final Contest contest = new Contest();

  private final long maxSteps;
  private final List<Rule> skips = new ArrayList<>(0);
  private final List<Expectation> names = new ArrayList<>(0);
  private @Nullable IdentityHashMap<Expectation, Integer> numbersOfNames;
  private @Nullable IdentityHashMap<CompiledStepsMaker, @Nullable CompiledSteps> compiledSteps;

  /** The calls of entries that began farthest, and next farthest. */
  private @Nullable EntryCall lastEntry;

  private @Nullable EntryCall entryBefore;

  private record EntryCall(Rule rule, int start) {}

  SearchContext(Request request) {
    LimitsImpl limits = request.limits();
    this.request = request;
    this.source = request.source();
    this.maxDepth = limits.maxDepth();
    this.maxSteps = limits.maxSteps(request.length());
    this.usesCompiledSteps = limits.allowsUncountedSteps(request.length());
    this.usesTables = usesCompiledSteps;
  }

  void spend(Machine m, int count) {
    long before = steps;
    steps += count;
    if (steps > maxSteps) {
      throw new Exceeded(Errors.tooManySteps(source, m.pos, maxSteps));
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
    return new Exceeded(Errors.outOfMemory(source, offset));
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

  /** The compiled rules that have this rule, if they may be used. */
  @Nullable CompiledSteps compiledSteps(Rule rule) {
    CompiledStepsMaker maker = rule.compiled();
    if (maker == null || !usesCompiledSteps) {
      return null;
    }
    if (compiledSteps != null && compiledSteps.containsKey(maker)) {
      return compiledSteps.get(maker);
    }
    if (!request.whole() && (steps + 1) * CHARS_COPIED_FOR_A_STEP < source.text().length()) {
      return null;
    }
    CompiledSteps made = maker.over(request);
    if (compiledSteps == null) {
      compiledSteps = new IdentityHashMap<>(2);
    }
    compiledSteps.put(maker, made);
    return made;
  }

  void forgetEntry() {
    lastEntry = null;
    entryBefore = null;
  }

  /** Notes the call of an entry, unless a hand-written rule of some grammar makes it. */
  void noteEntry(Rule called, Machine m) {
    if (m.skipper.isBusy() || (entryBefore != null && m.pos <= entryBefore.start)) {
      return;
    }
    for (Frame f = m.frame; f.parent != f; f = f.parent) {
      if (f.rule != null && f.rule.isGenerated()) {
        return;
      }
    }
    if (lastEntry == null || m.pos > lastEntry.start) {
      entryBefore = lastEntry;
      lastEntry = new EntryCall(called, m.pos);
    } else if (m.pos < lastEntry.start) {
      entryBefore = new EntryCall(called, m.pos);
    }
  }

  /**
   * What finds the hints for an error. Of {@code statement.many()} it reads the last statement that
   * began before that offset.
   */
  @Nullable Reparser reparser(int error) {
    EntryCall call =
        lastEntry != null && entryBefore != null && lastEntry.start >= error
            ? entryBefore
            : lastEntry;
    if (call == null || call.rule.compiled() == null) {
      return null;
    }
    boolean whole = request.whole() && call.start == request.from();
    Request part = new Request(source, call.start, whole, request.limits(), Output.NOTHING);
    return call.rule.compiled().reparser(call.rule.number(), part);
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

  /** A number from 1 for a name. */
  int numberOf(Expectation name) {
    if (numbersOfNames == null) {
      numbersOfNames = new IdentityHashMap<>();
    }
    Integer known = numbersOfNames.putIfAbsent(name, names.size() + 1);
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size();
  }

  Expectation name(int number) {
    return names.get(number - 1);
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
