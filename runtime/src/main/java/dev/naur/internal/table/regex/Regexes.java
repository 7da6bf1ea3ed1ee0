package dev.naur.internal.table.regex;

import static dev.naur.internal.table.regex.Regex.EMPTY;
import static dev.naur.internal.table.regex.Regex.NONE;
import static dev.naur.internal.table.regex.Regex.UNKNOWN;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.regex.Regex.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Makes regexes, simplified enough that a regular terminal has finitely many derivatives. */
@SuppressWarnings("ReferenceEquality") // Equal regexes are one object.
public final class Regexes {
  private static final int BYTES = 112;

  /** Past these, a run matches the terminal. A comment that nests grows with each level. */
  private static final int MAX_HEIGHT = 24;

  private static final int MAX_BRANCHES = 2000;

  public final Slots slots;

  private final Workspace workspace;
  private final Map<Regex, Regex> interned;
  private long nextId = Regex.CONSTANTS;

  /** Whether what is made now counts against the bound. The terminals themselves do not. */
  public boolean counts;

  public Regexes(Workspace workspace) {
    this.workspace = workspace;
    this.interned = workspace.newMap();
    this.slots = new Slots(workspace, this);
  }

  public Regex chars(IntPredicate members) {
    return new Regex(Kind.CHARS, nextId++, members);
  }

  /** A call whose target is still to be set. */
  public Regex call() {
    return new Regex(Kind.CALL, nextId++, null);
  }

  public Regex sequence(Regex head, Regex tail) {
    if (head == NONE || tail == EMPTY) {
      return head;
    }
    return head == EMPTY || tail == NONE ? tail : make(Kind.SEQUENCE, 0, 0, head, tail);
  }

  public Regex choice(Regex a, Regex b) {
    return a == NONE || a == b ? b : b == NONE ? a : choice(List.of(a, b));
  }

  public Regex choice(List<Regex> branches) {
    List<Regex> flat = new ArrayList<>();
    for (Regex branch : branches) {
      if (branch.kind == Kind.CHOICE) {
        Collections.addAll(flat, branch.parts);
      } else if (branch != NONE) {
        flat.add(branch);
      }
    }
    flat.sort((a, b) -> Long.compare(a.id, b.id));
    int count = 0;
    for (int i = 0; i < flat.size(); i++) {
      if (count == 0 || flat.get(count - 1) != flat.get(i)) {
        flat.set(count++, flat.get(i));
      }
    }
    if (count < 2) {
      return count == 0 ? NONE : flat.get(0);
    }
    return make(Kind.CHOICE, 0, 0, flat.subList(0, count).toArray(new Regex[0]));
  }

  public Regex repeat(Regex item, int min, int max) {
    if (max == 0 || item == EMPTY || (item == NONE && min == 0)) {
      return EMPTY;
    }
    return item == NONE || (min == 1 && max == 1) ? item : make(Kind.REPEAT, min, max, item);
  }

  /** What is left of a repetition after one iteration. */
  Regex further(Regex repeat) {
    int max = repeat.max == Combinator.UNBOUNDED ? repeat.max : repeat.max - 1;
    return repeat(repeat.parts[0], Math.max(repeat.min - 1, 0), max);
  }

  /** Matches nothing if the item matches some beginning of what follows. */
  public Regex and(Regex item) {
    return item == NONE ? NONE : isNullable(item) ? EMPTY : make(Kind.AND, 0, 0, item);
  }

  public Regex not(Regex item) {
    return item == NONE ? EMPTY : isNullable(item) ? NONE : make(Kind.NOT, 0, 0, item);
  }

  public Regex difference(Regex item, Regex excluded) {
    if (excluded == Regex.DOOM
        || (excluded.kind == Kind.CHOICE && Arrays.asList(excluded.parts).contains(Regex.DOOM))) {
      return NONE;
    }
    return item == NONE || excluded == NONE ? item : make(Kind.DIFFERENCE, 0, 0, item, excluded);
  }

  public Regex longest(Regex item) {
    return item == NONE || item == EMPTY ? item : make(Kind.LONGEST, 0, 0, item);
  }

  /** The matches of an item than which the contest has no longer one, and its empty match. */
  public Regex contested(Regex item, Regex contest, boolean hasRead) {
    return item == NONE || contest == NONE
        ? item
        : make(Kind.CONTESTED, hasRead ? 1 : 0, 0, item, contest);
  }

  Regex make(Kind kind, int min, int max, Regex... parts) {
    for (Regex part : parts) {
      if (part == UNKNOWN) {
        return UNKNOWN;
      }
    }
    Regex made = new Regex(kind, nextId++, parts, min, max);
    if (made.height > MAX_HEIGHT || parts.length > MAX_BRANCHES) {
      return counts ? UNKNOWN : Regex.BARRIER;
    }
    Regex known = interned.get(made);
    if (known != null) {
      return known;
    } else if (counts) {
      workspace.hold(BYTES + 4 * parts.length);
    }
    interned.put(made, made);
    return made;
  }

  /** Whether it surely matches nothing, wherever it stands. */
  public boolean isNullable(Regex regex) {
    return counts ? isNullable(regex, 0) : regex == EMPTY;
  }

  private static boolean isNullable(Regex regex, int depth) {
    Boolean known = regex.nullable;
    if (known == null) {
      Regex[] parts = regex.parts;
      known =
          depth <= 2 * MAX_HEIGHT
              && switch (regex.kind) {
                case EMPTY -> true;
                case SEQUENCE -> isNullable(parts[0], depth + 1) && isNullable(parts[1], depth + 1);
                case CHOICE -> anyNullable(parts, depth + 1);
                case REPEAT -> regex.min == 0 || isNullable(parts[0], depth + 1);
                case CALL -> isNullable(parts[0], depth + 1);
                default -> false;
              };
      regex.nullable = regex == EMPTY || known;
    }
    return regex == EMPTY || known;
  }

  private static boolean anyNullable(Regex[] branches, int depth) {
    for (Regex branch : branches) {
      if (isNullable(branch, depth)) {
        return true;
      }
    }
    return false;
  }
}
