package dev.naur.grammar.internal.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** Makes expressions that nobody wrote: changed copies, and placeholders. */
public final class ExprCopies {
  private ExprCopies() {}

  /** A new object like {@code e} in which {@code change} has replaced each direct part. */
  public static Expr map(Expr e, UnaryOperator<Expr> change) {
    List<Expr> parts = changed(e.parts(), change);
    Place place = e.place();
    if (e instanceof Expr.Literal literal) {
      return new Expr.Literal(literal.text(), literal.ignoreCase(), place);
    } else if (e instanceof Expr.Chars chars) {
      return new Expr.Chars(chars.set(), chars.shown(), place);
    } else if (e instanceof Expr.Ref ref) {
      return new Expr.Ref(ref.name(), parts, ref.above(), place);
    } else if (e instanceof Expr.BackReference reference) {
      return new Expr.BackReference(reference.label(), place);
    } else if (e instanceof Expr.Layout layout) {
      return new Expr.Layout(layout.marker(), place);
    } else if (e instanceof Expr.Skipping skipping) {
      return new Expr.Skipping(change.apply(skipping.skip()), parts.get(0), place);
    } else if (e instanceof Expr.Sequence) {
      return new Expr.Sequence(parts, place);
    } else if (e instanceof Expr.Choice) {
      return new Expr.Choice(parts, place);
    } else if (e instanceof Expr.Option option) {
      return new Expr.Option(parts.get(0), option.lazy(), place);
    } else if (e instanceof Expr.Repeat repeat) {
      return new Expr.Repeat(parts.get(0), repeat.min(), repeat.max(), repeat.lazy(), place);
    } else if (e instanceof Expr.Separated list) {
      return new Expr.Separated(parts.get(0), parts.get(1), list.mayBeEmpty(), place);
    } else if (e instanceof Expr.Glued) {
      return new Expr.Glued(parts.get(0), place);
    } else if (e instanceof Expr.Lookahead lookahead) {
      return new Expr.Lookahead(parts.get(0), lookahead.negated(), place);
    } else if (e instanceof Expr.Difference) {
      return new Expr.Difference(parts.get(0), parts.get(1), place);
    }
    return new Expr.Labelled(((Expr.Labelled) e).label(), parts.get(0), place);
  }

  /**
   * A loop, since this runs for each item of a grammar in a JVM that has compiled no stream yet.
   */
  private static List<Expr> changed(List<Expr> parts, UnaryOperator<Expr> change) {
    Expr[] changed = new Expr[parts.size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(parts.get(i));
    }
    return List.of(changed);
  }

  /** Stands in for text that had an error, and gives the checks nothing more to report. */
  public static Alternative placeholder(Place place) {
    return new Alternative(new Expr.Literal("\uFFFF", false, place), null, null);
  }
}
