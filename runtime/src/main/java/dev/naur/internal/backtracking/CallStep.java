package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import org.jspecify.annotations.Nullable;

/** Calls a rule: from the memo if it is there, or anew. */
final class CallStep implements Step {
  /** So many hand-written rules that begin at one offset can only be left recursion. */
  private static final int MAX_LAZY_AT_ONE_OFFSET = 1000;

  /** Ends every frame but those of a {@link SubSearchStep}. */
  static final Step RETURN = CallStep::leave;

  private final Rule rule;
  private final Output output;
  private final Continuation rest;
  private final int depth;

  /** The rule's first step, once a call has linked it. */
  private volatile @Nullable Step code;

  /**
   * Makes the step.
   *
   * @param depth 1 if the call counts as nesting, else 0
   */
  CallStep(Rule rule, Output output, Continuation rest, int depth) {
    this.rule = rule;
    this.output = output;
    this.rest = rest;
    this.depth = depth;
  }

  @Override
  public @Nullable Step run(Machine m) {
    if (m.isDeadEnd(this)) {
      return null;
    }
    Frame callee = frame(m);
    if (rule.kind() == Rule.Kind.LAZY) {
      refuseLeftRecursion(m);
    }
    CallMemo memo = null;
    if (m.table != null) {
      // Keyed by the rule, not by its first step. That of <t> ::= !'x' [a-z] is the lookahead,
      // whose own memo at this offset would be taken for the rule's.
      callee.mark = output.slot();
      memo = new CallMemo(callee, rule, Remembered.NOTHING);
      if (m.table.find(memo) instanceof CallMemo known) {
        return replay(m, known.first);
      }
    }
    if (memo != null && m.top != null) {
      // Its ends will serve other callers, so none may be ruled out by what follows this one.
      callee.follow = FirstSet.ANY;
      callee.memo = memo;
      m.pass(memo);
      m.log = null;
    }
    return enter(m, callee);
  }

  private Step enter(Machine m, Frame callee) {
    m.enter(callee);
    m.remembered = Remembered.NOTHING;
    m.name(rule.name());
    Step known = code;
    if (known == null) {
      known = Linker.code(rule, output);
      code = known;
    }
    return known;
  }

  private static @Nullable Step leave(Machine m) {
    Frame frame = m.frame;
    if (frame.rule != null) {
      m.remembered = frame.callerRemembered;
    }
    if (OffsetFlags.name(m.flags) != 0) {
      // A name that was given inside the frame does not hold for what follows its empty match.
      int outer = m.pos == frame.start ? OffsetFlags.name(frame.startFlags) : 0;
      m.flags = OffsetFlags.withName(m.flags, outer);
    }
    if (m.isDeadEnd(RETURN)) {
      return null;
    } else if (frame.end != null) {
      passOver(m, frame, frame.end);
      return null;
    }
    m.leave();
    if (frame.memo != null) {
      CallMemo.End end = new CallMemo.End(m);
      frame.memo.add(end);
      m.pathBytes += CallMemo.End.BYTES;
      m.join(frame.callerLog, end);
    }
    return frame.next;
  }

  Frame frame(Machine m) {
    Frame caller = m.frame;
    Frame callee = new Frame(m, rest.step, rest.first.then(caller.follow));
    callee.rule = rule;
    callee.depth += depth;
    if (callee.depth > m.search.maxDepth) {
      throw m.search.tooDeep(m.pos);
    }
    return callee;
  }

  /** Goes on from an end that the table knows, and leaves a choice point for the next. */
  private @Nullable Step replay(Machine m, CallMemo.@Nullable End end) {
    if (end == null) {
      return null;
    }
    if (m.frame.everyReading) {
      VisitedState visit = new VisitedState(null, end, m.pos, 0, Remembered.NOTHING);
      m.push(this, 0).note = visit;
      m.pass(visit);
    } else if (end.next != null) {
      m.push(this, 0).note = end;
    }
    m.join(m.log, end);
    return rest.step;
  }

  @Override
  public @Nullable Step resume(Machine m, ChoicePoint point) {
    if (!(point.note instanceof VisitedState visit)) {
      return replay(m, ((CallMemo.End) requireNonNull(point.note)).next);
    }
    CallMemo.End end = (CallMemo.End) visit.step;
    if (!visit.ledToResult) {
      return replay(m, end.next);
    }
    // The table has one reading for each end. This caller can use more, so the rule runs again.
    Frame callee = frame(m);
    callee.end = end;
    return enter(m, callee);
  }

  /** In a repeated call, drops the readings up to the one that the table gave already. */
  private static void passOver(Machine m, Frame frame, CallMemo.End given) {
    if (m.pos == given.pos && m.flags == given.flags) {
      frame.end = null;
      m.markSuccessful(frame.base == null ? null : frame.base.trail);
    }
  }

  private void refuseLeftRecursion(Machine m) {
    int count = 0;
    for (Frame f = m.frame; f.start == m.pos && f.parent != f; f = f.parent) {
      if (f.rule != null
          && f.rule.kind() == Rule.Kind.LAZY
          && (f.rule == rule || ++count == MAX_LAZY_AT_ONE_OFFSET)) {
        throw new IllegalStateException(
            "left recursion: a lazy parser reaches itself at offset "
                + m.pos
                + " without reading anything; write it with chainLeft or many, or as a @Rule");
      }
    }
  }
}
