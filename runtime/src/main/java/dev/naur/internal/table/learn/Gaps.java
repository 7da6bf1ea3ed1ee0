package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Stacks;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes gaps and the places that carry one, and takes a gap past the places that only change it.
 */
@SuppressWarnings("ReferenceEquality") // Equal gaps are one object.
final class Gaps {
  private static final int BYTES = 96;

  /** The bits that what a difference excludes takes over from its item. */
  private static final long INHERITED =
      Gap.SKIPPED | Gap.GLUE_MASK | Gap.HOLD_MASK | Gap.CEILING_MASK;

  /** The bits that decide which terminals can come next. */
  private static final long FOR_LOOKAHEAD = INHERITED | Gap.EXCLUDING | Gap.MUST_READ | Gap.FRESH;

  private final Workspace workspace;
  private final Map<Gap, Gap> gaps = new HashMap<>();
  private final Memo<Gap.Exclusion> exclusions = new Memo<>();
  private final Memo<Place> tops = new Memo<>();

  /** The readings of exclusions, which are parts of places and so are kept. */
  private final StackInterner keptSets;

  private int nextId;

  /** Takes the number of places in the program. */
  Gaps(Workspace workspace, int places) {
    this.workspace = workspace;
    this.keptSets = new StackInterner(workspace, true);
    this.nextId = places;
  }

  Gap of(long bits, Gap.@Nullable Exclusion inside) {
    if (bits == 0 && inside == null) {
      return Gap.NONE;
    }
    Gap gap = new Gap(bits, inside);
    Gap known = gaps.get(gap);
    if (known != null) {
      return known;
    }
    workspace.keep(BYTES);
    gaps.put(gap, gap);
    return gap;
  }

  Gap with(Gap gap, long bits) {
    return bits == gap.bits ? gap : of(bits, gap.exclusions);
  }

  /** The gap with only what decides which terminals can come next. */
  Gap forLookahead(Gap gap) {
    long bits = gap.bits & FOR_LOOKAHEAD;
    return bits == gap.bits && gap.exclusions == null ? gap : of(bits, null);
  }

  Gap.@Nullable Exclusion exclusion(Stacks readings, Gap.@Nullable Exclusion outer) {
    if (readings == Stacks.NONE && outer == null) {
      return null;
    }
    Stacks kept = keptSets.copy(readings);
    Key rest = outer == null ? kept : outer;
    Gap.Exclusion known = exclusions.get(kept, rest, rest);
    if (known == null) {
      workspace.keep(BYTES);
      known = new Gap.Exclusion(kept, outer);
      exclusions.put(kept, rest, rest, known);
    }
    return known;
  }

  /** A place as the top of a stack. */
  Place top(Place base, Gap gap) {
    if (gap == Gap.NONE) {
      return base;
    }
    Place known = tops.get(base, gap, gap);
    if (known == null) {
      workspace.keep(BYTES + Memo.BYTES);
      known = new Place(nextId++, base, gap);
      tops.put(base, gap, gap, known);
    }
    return known;
  }

  /** The gap in which a routine begins. */
  Gap enter(Routine routine, Gap gap) {
    return fresh(gap, routine.testsAdvance);
  }

  Gap fresh(Gap gap, boolean isFresh) {
    return with(gap, isFresh ? gap.bits | Gap.FRESH : gap.bits & ~Gap.FRESH);
  }

  /** The gap in which the excluded side of a difference begins. */
  Gap excluding(Gap gap) {
    return of((gap.bits & INHERITED) | Gap.EXCLUDING, null);
  }

  /** The gap after a place that does not look at the input, or null if the reading ends there. */
  @Nullable Gap pass(Place place, Gap gap) {
    long bits = gap.bits;
    int ceiling = gap.ceiling();
    return switch (place.kind) {
      case SKIP ->
          gap.maySkip()
              ? with(gap, (bits & ~Gap.SKIPPED) | (long) place.number << Gap.SKIP_SHIFT)
              : gap;
      case UNSKIP -> here(gap).maySkip() ? with(gap, bits & ~Gap.SKIPPED) : gap;
      case HOLD -> with(gap, bits + Gap.HOLD);
      case RELEASE -> gap.has(Gap.HOLD_MASK) ? with(gap, bits - Gap.HOLD) : gap;
      case GLUE -> with(gap, bits + Gap.GLUE);
      case UNGLUE -> gap.isGlued() ? with(gap, bits - Gap.GLUE) : gap;
      case MUST_READ -> gap.has(Gap.AT_START) ? null : with(gap, bits | Gap.MUST_READ);
      case HAS_READ -> gap.has(Gap.MUST_READ) ? null : gap;
      case CEILING ->
          ceiling != 0 && ceiling <= place.number
              ? here(gap)
              : with(
                  here(gap), (bits & ~Gap.CEILING_MASK) | (long) place.number << Gap.CEILING_SHIFT);
      case RANK ->
          here(gap).ceiling() != 0 && place.number >= ceiling
              ? null
              : with(gap, bits & ~Gap.CEILING_MASK);
      case REGROUP -> null;
      case ADVANCED -> gap.has(Gap.FRESH) ? null : gap;
      case AT_START -> with(here(gap), bits | Gap.AT_START);
      case BACK_FROM_START -> with(gap, bits & ~Gap.AT_START);
      default -> gap;
    };
  }

  /**
   * Checks that a reading stands at the offset in hand. In {@code <s> ::= !'y' <s> 'x'} the test is
   * made after the left operand was read, about an offset that the tables have forgotten.
   */
  static Gap here(Gap gap) {
    if (gap.has(Gap.AT_START)) {
      throw new HandOver("a test hides left recursion");
    }
    return gap;
  }
}
