package dev.naur.grammar.internal.normal;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Which mark stands for each item of one alternative, and which flag for each of its branches. */
public final class CaptureSites {
  /** The mark of the whole alternative. */
  public static final int WHOLE = 0;

  private final IdentityHashMap<Expr, Integer> marks;
  private final IdentityHashMap<Expr, Integer> flags;
  private final IntUnaryOperator renumber;

  public CaptureSites() {
    this(new IdentityHashMap<>(), new IdentityHashMap<>(), id -> id);
  }

  private CaptureSites(
      IdentityHashMap<Expr, Integer> marks,
      IdentityHashMap<Expr, Integer> flags,
      IntUnaryOperator renumber) {
    this.marks = marks;
    this.flags = flags;
    this.renumber = renumber;
  }

  public void putMark(Expr item, int id) {
    marks.put(item, id);
  }

  public void putFlag(Expr branch, int id) {
    flags.put(branch, id);
  }

  /** The mark of an item, or with null of the whole alternative. */
  public int mark(@Nullable Expr item) {
    int id = item == null ? WHOLE : Objects.requireNonNull(marks.get(item), "unmarked item");
    return id == WHOLE ? WHOLE : renumber.applyAsInt(id);
  }

  /** The number of the {@link Term.BranchTaken} that ends a branch or an iteration. */
  public int flag(Expr branch) {
    return renumber.applyAsInt(Objects.requireNonNull(flags.get(branch), "branch without a flag"));
  }

  public CaptureSites renumbered(IntUnaryOperator change) {
    return new CaptureSites(marks, flags, renumber.andThen(change));
  }

  /** The mark or flag that this value itself reads, or {@link #WHOLE}. */
  public int read(Value value) {
    if (value instanceof Value.OfRule v) {
      return mark(v.item());
    } else if (value instanceof Value.OfText v) {
      return mark(v.item());
    } else if (value instanceof Value.OfSpan v) {
      return mark(v.item());
    } else if (value instanceof Value.ListOf v) {
      return flag(v.iteration());
    }
    return value instanceof Value.When v ? flag(v.branch()) : WHOLE;
  }

  /** The values that one is made from. */
  public static List<Value> parts(Value value) {
    if (value instanceof Value.ListOf v) {
      return List.of(v.element());
    } else if (value instanceof Value.Single v) {
      return List.of(v.element());
    } else if (value instanceof Value.Joined v) {
      return v.lists();
    } else if (value instanceof Value.When v) {
      return List.of(v.taken(), v.otherwise());
    } else if (value instanceof Value.Cast v) {
      return List.of(v.value());
    }
    return value instanceof Value.Invoke v ? v.arguments() : List.of();
  }

  /** A value and all that it is made from. */
  public static List<Value> all(Value value) {
    List<Value> all = new ArrayList<>(List.of(value));
    for (Value part : parts(value)) {
      all.addAll(all(part));
    }
    return all;
  }
}
