package dev.naur.grammar.internal.model;

import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Marker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the notation. Values name the items that they read by identity, so no object
 * stands twice in one alternative.
 */
public sealed interface Expr {
  /** The {@link Repeat#max} of a repetition without an upper bound. */
  int UNBOUNDED = Integer.MAX_VALUE;

  Place place();

  /** Literal text. Nothing is an empty {@link Sequence}, so the text is never empty. */
  record Literal(String text, boolean ignoreCase, Place place) implements Expr {}

  /** One code point. Syntax errors call it {@code shown}, such as {@code [0-9]}. */
  record Chars(CodePointSet set, String shown, Place place) implements Expr {}

  /**
   * A use of a rule, or with arguments of a template.
   *
   * @param above the {@code n} of {@code %above(n, <e>)}, or null for a plain use
   */
  record Ref(String name, List<Expr> arguments, @Nullable Integer above, Place place)
      implements Expr {
    public Ref(String name, List<Expr> arguments, Place place) {
      this(name, arguments, null, place);
    }
  }

  /** {@code $label}: the text that this label matched earlier in the same alternative. */
  record BackReference(String label, Place place) implements Expr {}

  /** {@code %newline}, {@code %indent} or {@code %dedent}. */
  record Layout(Marker marker, Place place) implements Expr {}

  /**
   * {@code %skip(skip, item)}. Its only part is the item, as the skip takes no input of its own.
   */
  record Skipping(Expr skip, Expr item, Place place) implements Expr {}

  /**
   * No items, or two and more. A group in parentheses stays one item. Where the parentheses alone
   * make a capture, as in {@code ('^')}, an empty sequence is added to keep them.
   */
  record Sequence(List<Expr> items, Place place) implements Expr {}

  /** Two or more branches. */
  record Choice(List<Expr> branches, Place place) implements Expr {}

  /** A lazy one, which only ANTLR's notation has, prefers to match nothing. */
  record Option(Expr item, boolean lazy, Place place) implements Expr {
    public Option(Expr item, Place place) {
      this(item, false, place);
    }
  }

  /** A lazy one is ANTLR's {@code *?} or {@code +?}, and prefers fewer iterations. */
  record Repeat(Expr item, int min, int max, boolean lazy, Place place) implements Expr {
    public Repeat(Expr item, int min, int max, Place place) {
      this(item, min, max, false, place);
    }
  }

  /** {@code item ++ separator}, or {@code item ** separator} if it may be empty. */
  record Separated(Expr item, Expr separator, boolean mayBeEmpty, Place place) implements Expr {}

  /** An item after {@code ~}. It stands directly in a sequence, outside the item's label. */
  record Glued(Expr item, Place place) implements Expr {}

  record Lookahead(Expr item, boolean negated, Place place) implements Expr {}

  record Difference(Expr item, Expr excluded, Place place) implements Expr {}

  /** A labelled item. The label {@code _} keeps it from being captured. */
  record Labelled(String label, Expr item, Place place) implements Expr {
    public boolean isCaptured() {
      return !label.equals("_");
    }
  }

  /** The expressions directly inside this one, in order. */
  default List<Expr> parts() {
    if (this instanceof Ref e) {
      return e.arguments();
    } else if (this instanceof Sequence e) {
      return e.items();
    } else if (this instanceof Choice e) {
      return e.branches();
    } else if (this instanceof Option e) {
      return List.of(e.item());
    } else if (this instanceof Repeat e) {
      return List.of(e.item());
    } else if (this instanceof Separated e) {
      return List.of(e.item(), e.separator());
    } else if (this instanceof Glued e) {
      return List.of(e.item());
    } else if (this instanceof Lookahead e) {
      return List.of(e.item());
    } else if (this instanceof Difference e) {
      return List.of(e.item(), e.excluded());
    } else if (this instanceof Skipping e) {
      return List.of(e.item());
    } else if (this instanceof Labelled e) {
      return List.of(e.item());
    }
    return List.of();
  }
}
