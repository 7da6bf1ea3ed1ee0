package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import java.util.List;

/** Builds sequences and choices, which the model does not allow to have exactly one part. */
public final class Groups {
  private Groups() {}

  public static Expr sequence(List<Expr> items, Place place) {
    return items.size() == 1 ? items.get(0) : new Expr.Sequence(List.copyOf(items), place);
  }

  public static Expr choice(List<Expr> branches, Place place) {
    return branches.size() == 1 ? branches.get(0) : new Expr.Choice(List.copyOf(branches), place);
  }

  /**
   * What stood in parentheses, as an item of a sequence. {@code ('^')} is a capture and {@code '^'}
   * is none, so a literal stays in a group, with nothing as the second item.
   */
  public static Expr item(Expr inside, Place place) {
    return inside instanceof Expr.Literal ? withNothing(inside, place) : inside;
  }

  /** An alternative that is one group of text as a whole, and so one capture. */
  public static Expr alternative(Expr group, Place place) {
    boolean text =
        Exprs.all(group).stream()
            .noneMatch(e -> e instanceof Expr.Ref || e instanceof Expr.Labelled);
    return text && Exprs.items(group).size() > 1 ? withNothing(group, place) : group;
  }

  private static Expr withNothing(Expr item, Place place) {
    Expr nothing =
        new Expr.Sequence(List.of(), new Place(place.source(), place.end(), place.end()));
    return new Expr.Sequence(List.of(item, nothing), place);
  }
}
