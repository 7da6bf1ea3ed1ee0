package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A search inside the search that gives at most one answer: a token, a lookahead or the like. A
 * choice point marks its floor, and is resumed when the inner search has nothing left to try.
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
  private final @Nullable Rule skip;
  private final Step next;

  /** Ends with {@link #matched}. */
  Step body = DONE;

  SubSearchStep(Kind kind, @Nullable String name, @Nullable Rule skip, Step next) {
    this.kind = kind;
    this.name = name;
    this.skip = skip;
    this.next = next;
  }

  private boolean excludes() {
    return kind == Kind.UNLIKE || kind == Kind.UNLIKE_TOKEN;
  }

  @Override
  public @Nullable Step run(Machine m) {
    int here = m.pos;
    ChoicePoint floor = m.push(this, 0);
    if (excludes()) {
      m.pos = m.frame.start;
      m.gap = m.frame.startGap;
    }
    m.gap &= ~OffsetFlags.MUST_READ;
    FirstSet follow = kind == Kind.LONGEST ? FirstSet.LONGEST_MATCH : FirstSet.FIRST_MATCH;
    Frame inner = new Frame(m, DONE, excludes() ? FirstSet.ANY : follow);
    inner.mark = here;
    inner.textEnd = excludes() ? here : inner.textEnd;
    inner.everyReading = false;
    floor.note = inner;
    if (m.table != null) {
      inner.memo = new CallMemo(inner, this);
      if (m.table.find(inner.memo) instanceof CallMemo known) {
        m.cut(floor);
        m.pos = floor.pos;
        m.gap = floor.gap;
        return answer(m, known.first);
      }
    }
    if (kind == Kind.LONGEST && inner.failures != null) {
      inner.failures = new FarthestFailure();
      inner.name = null;
    } else if (kind != Kind.ATOMIC) {
      inner.failures = null;
    }
    m.log = null;
    m.enter(inner);
    return body;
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
    ChoicePoint floor = requireNonNull(inner.base);
    if (kind != Kind.ATOMIC && kind != Kind.LONGEST) {
      m.reread(inner.start);
    }
    m.cut(floor);
    m.pos = floor.pos;
    m.gap = floor.gap;
    m.frame = floor.frame;
    m.log = floor.log;
    m.pathBytes = floor.pathBytes;
    return resume(m, floor);
  }

  @Override
  public @Nullable Step resume(Machine m, ChoicePoint floor) {
    Frame inner = (Frame) requireNonNull(floor.note);
    CallMemo.End end = inner.end;
    if (inner.memo != null && m.top != null) {
      if (end != null) {
        inner.memo.add(end);
      }
      m.remember(inner.memo);
    }
    if (kind == Kind.LONGEST
        && m.frame.failures != null
        && inner.failures != null
        && inner.failures.farthest > (end == null ? m.pos : end.pos)) {
      m.frame.failures.absorb(inner.failures, name, m.pos);
    }
    return answer(m, end);
  }

  private @Nullable Step answer(Machine m, CallMemo.@Nullable End end) {
    boolean negative = kind == Kind.NOT || excludes();
    if ((end == null) != negative) {
      if (kind == Kind.UNLIKE) {
        // Excluded text is wrong as a whole, as a literal is.
        m.pos = m.frame.start;
        m.gap = m.frame.startGap;
      }
      if (skip != null) {
        m.advance(m.afterSkipping(skip));
      }
      return kind == Kind.UNLIKE_TOKEN ? null : m.fail(name);
    }
    if (end != null && kind != Kind.AND) {
      int pos = m.pos;
      int gap = m.gap;
      m.join(m.log, end);
      if (end.pos == pos || kind == Kind.PEEK) {
        m.pos = pos;
        m.gap = gap;
      }
    }
    return next;
  }
}
