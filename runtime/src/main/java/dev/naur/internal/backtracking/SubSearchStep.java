package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FarthestFailure;
import org.jspecify.annotations.Nullable;

/**
 * A search inside the search that gives at most one answer: a token, a lookahead or the like. A
 * choice point marks its barrier, and is resumed when the inner search has nothing left to try.
 */
final class SubSearchStep implements Step {
  /** What is asked. */
  enum Kind {
    ATOMIC,
    LONGEST,
    AND,
    NOT,
    PEEK,
    /** Does the body not match the text from the start of the frame to here? */
    UNLIKE,
    /** The same for the longest match of a token, which then fails at its start. */
    UNLIKE_TOKEN
  }

  private final Kind kind;
  private final @Nullable String name;
  private final @Nullable Expectation expected;
  private final @Nullable Rule skip;
  private final Step next;

  /** Ends with {@link #matched}. */
  Step body = DONE;

  SubSearchStep(Kind kind, @Nullable String name, @Nullable Rule skip, Step next) {
    this.kind = kind;
    this.name = name;
    this.expected =
        Expectation.of(kind == Kind.NOT ? Expectation.Kind.END : Expectation.Kind.NAME, name);
    this.skip = skip;
    this.next = next;
  }

  private boolean excludes() {
    return kind == Kind.UNLIKE || kind == Kind.UNLIKE_TOKEN;
  }

  @Override
  public @Nullable Step run(Machine m) {
    int here = m.pos;
    ChoicePoint barrier = m.push(this, 0);
    if (excludes()) {
      m.pos = m.frame.start;
      m.flags = m.frame.startFlags;
    }
    m.flags &= ~OffsetFlags.MUST_READ;
    FirstSet follow = kind == Kind.LONGEST ? FirstSet.LONGEST_MATCH : FirstSet.FIRST_MATCH;
    Frame inner = new Frame(m, DONE, excludes() ? FirstSet.ANY : follow);
    inner.mark = here;
    inner.textEnd = excludes() ? here : inner.textEnd;
    inner.everyReading = false;
    barrier.note = inner;
    if (m.table != null) {
      inner.memo = new CallMemo(inner, this, m.remembered);
      if (m.table.find(inner.memo) instanceof CallMemo known) {
        m.cut(barrier);
        m.pos = barrier.pos;
        m.flags = barrier.flags;
        return answer(m, known.first);
      }
    }
    if (kind == Kind.LONGEST && inner.failures != null) {
      inner.failures = new FarthestFailure();
      m.flags = OffsetFlags.withName(m.flags, 0);
    } else if (kind != Kind.ATOMIC) {
      inner.failures = kind == Kind.AND || kind == Kind.PEEK ? firstFailures(m) : null;
    }
    m.log = null;
    m.enter(inner);
    return body;
  }

  /** Where to record what a lookahead expects at its own offset, if an error may stand there. */
  private @Nullable FarthestFailure firstFailures(Machine m) {
    FarthestFailure outer = m.frame.failures;
    if (outer == null) {
      return null;
    }
    int at =
        skip == null || OffsetFlags.skipsNothing(m.flags) ? m.pos : m.skipper.skip(skip, m.pos).to;
    return at >= m.exactFrom && outer.counts(at) ? FarthestFailure.onlyAt(at) : null;
  }

  /** The last step of the body. */
  @Nullable Step matched(Machine m) {
    Frame inner = m.frame;
    if (kind == Kind.LONGEST) {
      if (inner.end == null || m.pos > inner.end.pos) {
        inner.end = new CallMemo.End(m);
      }
      if (m.top != inner.base) {
        return null;
      }
    } else if (excludes() && m.pos != inner.mark) {
      return null;
    } else {
      inner.end = new CallMemo.End(m);
    }
    ChoicePoint barrier = requireNonNull(inner.base);
    if (kind != Kind.ATOMIC && kind != Kind.LONGEST) {
      m.reread(inner.start);
    }
    m.cut(barrier);
    m.pos = barrier.pos;
    m.flags = barrier.flags;
    m.remembered = barrier.remembered;
    m.frame = barrier.frame;
    m.log = barrier.log;
    m.pathBytes = barrier.pathBytes;
    return resume(m, barrier);
  }

  @Override
  public @Nullable Step resume(Machine m, ChoicePoint barrier) {
    Frame inner = (Frame) requireNonNull(barrier.note);
    CallMemo.End end = inner.end;
    if (inner.memo != null && m.top != null) {
      if (end != null) {
        inner.memo.add(end);
      }
      m.remember(inner.memo);
    }
    FarthestFailure outer = m.frame.failures;
    if (outer != null && inner.failures != null && kind != Kind.ATOMIC) {
      if (kind != Kind.LONGEST && end == null) {
        outer.merge(inner.failures);
      } else if (kind == Kind.LONGEST
          && inner.failures.offset() > (end == null ? m.pos : end.pos)) {
        outer.absorb(inner.failures, name, m.pos);
      }
    }
    return answer(m, end);
  }

  private @Nullable Step answer(Machine m, CallMemo.@Nullable End end) {
    boolean negative = kind == Kind.NOT || excludes();
    if ((end == null) != negative) {
      if (kind == Kind.UNLIKE) {
        // Excluded text is wrong as a whole, as a literal is.
        m.pos = m.frame.start;
        m.flags = m.frame.startFlags;
      }
      if (skip != null) {
        m.skip(skip);
      }
      return kind == Kind.UNLIKE_TOKEN ? null : m.fail(expected);
    }
    if (end != null && kind != Kind.AND) {
      int pos = m.pos;
      long flags = m.flags;
      m.join(m.log, end);
      m.remembered = end.remembered;
      if (end.pos == pos || kind == Kind.PEEK) {
        m.pos = pos;
        m.flags = flags;
      }
    }
    return next;
  }
}
