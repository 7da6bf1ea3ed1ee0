package dev.naur.internal.backtracking;

import dev.naur.Node;
import dev.naur.internal.graph.Rejection;
import dev.naur.internal.result.NodeImpl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the value of one reading from its log. Only here do the engine's actions run. */
final class ValueBuilder {
  private final SearchContext search;
  private final CaptureStack slots;
  private final List<LogEntry> pending = new ArrayList<>();
  private Scope scope = new Scope(null, 0, -1, true);

  /** Notes that wait for the next rule to close. */
  private @Nullable Step deferred;

  /** How many events were read last. */
  int events;

  private @Nullable LogEntry taken;
  private LogEntry.@Nullable Ready firstSkip;

  /** It counts only if the reading is the chosen one, so it waits until the value is asked for. */
  private @Nullable Rejection rejection;

  ValueBuilder(SearchContext search) {
    this.search = search;
    this.slots = new CaptureStack(search.source);
  }

  /** Builds from the events up to this one, and lets go of them. Returns how many they were. */
  int take(LogEntry last) {
    read(last);
    taken = last;
    last.before = null;
    return events;
  }

  /** The value of a finished reading. */
  @Nullable Object finish(@Nullable LogEntry last) throws Rejection {
    read(last);
    if (rejection != null) {
      throw rejection;
    }
    return slots.size == 0 ? null : slots.slot(slots.size - 1);
  }

  /** Where the text of what has been built begins, if the reading began at {@code offset}. */
  int began(int offset) {
    return firstSkip != null && firstSkip.from == offset ? firstSkip.began : offset;
  }

  private void read(@Nullable LogEntry last) {
    ArrayDeque<LogEntry> outer = new ArrayDeque<>(0);
    LogEntry event = last;
    while (event != taken && event != null) {
      if (event.what instanceof LogEntry inner) {
        if (event.before != null) {
          outer.push(event.before);
        }
        event = inner;
      } else {
        pending.add(event);
        event = event.before != null ? event.before : outer.poll();
      }
    }
    events = pending.size();
    search.inUserCode = true;
    try {
      for (int i = events - 1; i >= 0 && rejection == null; i--) {
        apply(pending.get(i));
      }
    } catch (Rejection e) {
      rejection = e;
    }
    search.inUserCode = false;
    pending.clear();
  }

  private void apply(LogEntry event) throws Rejection {
    if (event.what instanceof LogEntry.Ready ready) {
      // No span begins with skipped text.
      if (ready.began > ready.from) {
        for (Scope s = scope; s != null && s.start == ready.from; s = s.outer) {
          s.start = ready.began;
        }
        firstSkip = firstSkip == null ? ready : firstSkip;
      }
      if (ready.hasValue) {
        slots.add(CaptureStack.UNMARKED, 0, 0, ready.value);
      }
      return;
    }
    Step step = (Step) event.what;
    while (step instanceof BuildStep note) {
      step = apply(note, event.pos);
    }
  }

  /** Returns the step that comes next. */
  private @Nullable Step apply(BuildStep note, int pos) throws Rejection {
    Scope s = scope;
    int start = Math.min(s.start, pos);
    switch (note.kind) {
      case OPEN -> scope = new Scope(s, slots.size, pos, false);
      case OPEN_LEFT -> scope = new Scope(s, slots.size, s.start, false);
      case OPEN_RULE -> {
        scope = new Scope(s, slots.size, pos, true);
        scope.deferred = deferred;
        deferred = null;
      }
      case MARK -> {
        slots.add(note.number, start, pos, slots.size > s.base ? slots.slot(slots.size - 1) : null);
        scope = s.closed();
      }
      case DROP -> {
        slots.size = s.base;
        scope = s.closed();
      }
      case TAKEN -> slots.add(note.number, pos, pos, null);
      case REDUCE -> s.hold(slots.reduce(note.action, s.base, start, pos));
      case NODE -> s.hold(node(note.name, s.base, start, pos));
      case LEFT -> {
        while (!s.isRule) {
          s = s.closed();
        }
        slots.add(CaptureStack.UNMARKED, 0, 0, s.held);
      }
      case CLOSE -> {
        if (s.holds) {
          slots.add(CaptureStack.UNMARKED, 0, 0, s.held);
        }
        scope = s.closed();
        return s.deferred != null ? s.deferred : note.next;
      }
      case DEFER -> {
        deferred = note.next;
        return null;
      }
    }
    return note.next;
  }

  private @Nullable Object node(@Nullable String name, int base, int start, int end) {
    List<Node> children = new ArrayList<>(slots.size - base);
    for (int i = base; i < slots.size; i++) {
      children.add((Node) slots.slot(i));
    }
    slots.size = base;
    return name == null ? children.get(0) : NodeImpl.of(name, search.source, start, end, children);
  }

  /** Something that has begun and not yet ended. */
  private static final class Scope {
    final @Nullable Scope outer;
    final int base;
    final boolean isRule;
    int start;
    boolean holds;
    @Nullable Object held;
    @Nullable Step deferred;

    Scope(@Nullable Scope outer, int base, int start, boolean isRule) {
      this.outer = outer;
      this.base = base;
      this.start = start;
      this.isRule = isRule;
    }

    Scope closed() {
      return outer == null ? this : outer;
    }

    void hold(@Nullable Object value) {
      holds = true;
      held = value;
    }
  }
}
