package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.FarthestFailure;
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
  private long flags;
  private int reach;
  private int began;
  private @Nullable Machine enumerating;
  private @Nullable ParseError exceeded;

  public Engine(Rule rule, Request request) {
    this.search = new SearchContext(request);
    this.rule = rule;
    this.from = request.from();
    this.whole = request.whole();
    this.reach = from;
  }

  /** Uses no other engine, so that {@link #sawEnd} is exact. */
  public void alone() {
    search.usesCompiledSteps = false;
    withoutTables();
  }

  /** For a question that the tables have asked, or could not answer. */
  public void withoutTables() {
    search.usesTables = false;
  }

  /** Starts as if just after a {@code ~}. */
  public void glue() {
    flags = OffsetFlags.GLUE;
  }

  /** Where the text of the last value begins, after what was skipped. */
  public int began() {
    return began;
  }

  /** The farthest offset at which a reading of the last search has failed. */
  public int reach() {
    return reach;
  }

  /** How many steps the last search took. */
  public long steps() {
    return search.steps;
  }

  /** Whether an answer so far could change if the input went on. */
  public boolean sawEnd() {
    return search.sawEnd;
  }

  /** The preferred match, a rejection or an exceeded limit; or null if there is no match. */
  public <T extends @Nullable Object> @Nullable ParseResult<T> first() {
    // A tree is the value of the entry that makes it.
    Output output = search.request.output() == Output.NOTHING ? Output.NOTHING : Output.VALUE;
    Machine m = machine(Machine.NOWHERE);
    LogReader reader = output == Output.NOTHING ? null : new LogReader(search.source);
    m.reader = reader;
    m.logs = reader != null;
    return run(m, start(output, whole ? WHOLE : FIRST), reader);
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
    enumerating.markSuccessful(null);
    return run(enumerating, step, new LogReader(search.source));
  }

  /** Says why there is no match. */
  public ParseError explain() {
    FarthestFailure failures = failures();
    if (failures == null) {
      return requireNonNull(exceeded);
    }
    failures.reparseBy(search.reparser(failures.offset()));
    return failures.toError(search.source);
  }

  /**
   * The same, unworded; or null if a limit is met. Nothing is recorded while a parse may still
   * succeed, so this is a second search, which looks closely only near where the first one failed.
   */
  public @Nullable FarthestFailure failures() {
    // This search tries rules that the first could rule out, which must not change the verdict.
    search.maxDepth = Integer.MAX_VALUE;
    int exactFrom = reach;
    while (true) {
      search.forgetEntry();
      FarthestFailure failures = new FarthestFailure();
      failures.expect(from, null);
      Machine m = machine(exactFrom);
      m.frame.failures = failures;
      if (run(m, start(Output.NOTHING, whole ? WHOLE : FIRST), null)
          instanceof ParseResult.Failure<?> limit) {
        exceeded = limit.error();
        return null;
      } else if (failures.offset() >= exactFrom) {
        return failures;
      }
      // That offset came from inside a lookahead or the like. This offset was truly reached.
      exactFrom = failures.offset();
    }
  }

  private Machine machine(int exactFrom) {
    Frame root = new Frame(from, flags, FirstSet.ANY);
    return new Machine(search, new Skipper(search, exactFrom), exactFrom, root);
  }

  private Step start(Output output, Continuation rest) {
    return new CallStep(rule, output, rest, 0);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The graph was made for a parser of T.
  private <T extends @Nullable Object> @Nullable ParseResult<T> run(
      Machine m, @Nullable Step step, @Nullable LogReader reader) {
    Source source = search.source;
    // Each pass or result has a budget of its own.
    search.steps = 0;
    try {
      boolean matched = m.run(step);
      reach = m.reach;
      if (!matched) {
        return null;
      }
      T value = reader == null ? null : (T) reader.finish(m.log);
      began = reader == null ? from : reader.began(from);
      return new SuccessImpl<>(value, source, whole ? m.length : m.pos);
    } catch (ActionFailure e) {
      return new FailureImpl<>(Errors.rejected(source, e.start(), e.end(), e.thrown()));
    } catch (SearchContext.Exceeded e) {
      m.top = null;
      return new FailureImpl<>(e.error);
    } catch (OutOfMemoryError e) {
      if (search.inUserCode || (reader != null && reader.isInAction())) {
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
