package dev.naur.internal.backtracking;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rejection;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.graph.ShortcutMaker;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** One question about one input: the matches of a rule from an offset, or why there are none. */
public final class Engine {
  private static final Continuation WHOLE =
      new Continuation(TerminalSteps.end(Step.DONE), FirstSet.END_OF_INPUT);
  private static final Continuation FIRST = new Continuation(Step.DONE, FirstSet.FIRST_MATCH);
  private static final Continuation EVERY = new Continuation(Step.DONE, FirstSet.ANY);

  private final SearchContext search;
  private final Rule rule;
  private final int from;
  private final boolean whole;
  private int gap;
  private int depth;
  private int reach;
  private @Nullable Machine enumerating;

  /**
   * Prepares a question.
   *
   * @param whole whether a match must reach the end of input
   */
  public Engine(Source source, LimitsImpl bounds, Rule rule, int from, boolean whole) {
    this.search = new SearchContext(source, bounds);
    this.rule = rule;
    this.from = from;
    this.whole = whole;
    this.reach = from;
    search.readsAll = whole;
  }

  /** Uses compiled rules that already have the input, and know where the trouble is. */
  public void offer(ShortcutMaker maker, Shortcuts compiled) {
    search.offer(maker, compiled);
  }

  /** Uses no compiled rules, so that {@link #sawEnd} is exact. */
  public void alone() {
    search.usesShortcuts = false;
  }

  /** Starts as if inside so many rules, and perhaps just after a {@code ~}. */
  public void inside(int rules, boolean glued) {
    depth = rules;
    gap = glued ? OffsetFlags.GLUE : 0;
  }

  /** Whether an answer so far could change if the input went on. */
  public boolean sawEnd() {
    return search.sawEnd;
  }

  /** How many steps the last answer took. */
  public long steps() {
    return search.steps;
  }

  /** The farthest offset at which a reading has failed. */
  public int reached() {
    return reach;
  }

  /** The preferred match, a rejection or an exceeded limit; or null if there is no match. */
  public <T extends @Nullable Object> @Nullable ParseResult<T> first(Output output) {
    Machine m = machine(Machine.NOWHERE);
    ValueBuilder builder = output == Output.NOTHING ? null : new ValueBuilder(search);
    m.builder = builder;
    m.logs = builder != null;
    return run(m, start(output, whole ? WHOLE : FIRST), builder);
  }

  /** The next match in order of preference, as {@link #first} gives them. */
  public <T extends @Nullable Object> @Nullable ParseResult<T> next() {
    Step step = null;
    if (enumerating == null) {
      enumerating = machine(Machine.NOWHERE);
      enumerating.frame.everyReading = true;
      enumerating.frame.rebuilt = true;
      enumerating.logs = true;
      step = start(Output.VALUE, whole ? WHOLE : EVERY);
    }
    enumerating.bearFruit(null);
    return run(enumerating, step, new ValueBuilder(search));
  }

  /**
   * Says why there is no match. Nothing is recorded while a parse may still succeed, so this is a
   * second search, which looks closely only near the offset where the first one failed.
   *
   * @param guess that offset, if compiled code was the first to fail
   */
  public ParseError explain(int guess) {
    // This search tries rules that the first could rule out, which must not change the verdict.
    search.maxDepth = Integer.MAX_VALUE;
    int exactFrom = Math.max(guess, reach);
    while (true) {
      FarthestFailure failures = new FarthestFailure();
      failures.expect(from, null);
      Machine m = machine(exactFrom);
      m.frame.failures = failures;
      if (run(m, start(Output.NOTHING, whole ? WHOLE : FIRST), null)
          instanceof ParseResult.Failure<?> exceeded) {
        return exceeded.error();
      } else if (failures.farthest >= exactFrom) {
        return failures.toError(search.source);
      }
      // The guess came from inside a lookahead or the like. This offset was truly reached.
      exactFrom = failures.farthest;
    }
  }

  private Machine machine(int exactFrom) {
    Frame root = new Frame(from, gap, FirstSet.ANY);
    root.depth = depth;
    return new Machine(search, new Skipper(search, exactFrom), exactFrom, root);
  }

  private Step start(Output output, Continuation rest) {
    return new CallStep(rule, output, rest, 0, false);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The graph was made for a parser of T.
  private <T extends @Nullable Object> @Nullable ParseResult<T> run(
      Machine m, @Nullable Step step, @Nullable ValueBuilder builder) {
    Source source = search.source;
    // Each pass or result has a budget of its own.
    search.steps = 0;
    try {
      boolean matched = m.run(step);
      reach = m.reach;
      if (!matched) {
        return null;
      }
      T value = builder == null ? null : (T) builder.finish(m.log);
      return new SuccessImpl<>(value, source, whole ? m.length : m.pos);
    } catch (Rejection e) {
      return new FailureImpl<>(Errors.rejected(source, e.start(), e.end(), e.thrown()));
    } catch (SearchContext.Exceeded e) {
      m.top = null;
      return new FailureImpl<>(e.error);
    } catch (OutOfMemoryError e) {
      if (search.inUserCode) {
        throw e;
      }
      // The heap was too full for the estimate to see this coming.
      m.top = null;
      m.table = null;
      m.trail = null;
      m.log = null;
      return new FailureImpl<>(search.outOfMemory(m.pos).error);
    }
  }
}
