package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Output;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Place.Kind;
import dev.naur.internal.table.model.Routine;
import org.jspecify.annotations.Nullable;

/** Links one repetition. No item is linked twice, or nested lists would double at each level. */
final class RepeatLinker {
  private final PlaceLinker linker;
  private final Places places;
  private final Combinator.Repeat repeat;
  private final Output output;
  private final boolean isItemNullable;
  private final boolean isFurtherNullable;
  private @Nullable Routine item;
  private @Nullable Routine separator;

  RepeatLinker(PlaceLinker linker, Combinator.Repeat repeat, Output output) {
    this.linker = linker;
    this.places = linker.places;
    this.repeat = repeat;
    this.output = output;
    this.isItemNullable = linker.facts.isNullable(repeat.item());
    this.isFurtherNullable = isItemNullable && linker.facts.isNullable(repeat.separator());
  }

  Place link(Place next) {
    if (repeat.max() == 0) {
      return next;
    } else if (repeat.min() > 0) {
      return some(next);
    } else if (repeat.max() == Combinator.UNBOUNDED && repeat.separator() == Combinator.EMPTY) {
      Place loop = places.split();
      Place body =
          mustRead(
              isItemNullable, linker.link(repeat.item(), output, hasRead(isItemNullable, loop)));
      loop.branches = inOrder(body, next);
      return loop;
    } else if (repeat.max() > 1 && repeat.separator() == Combinator.EMPTY) {
      return optional(repeat.max(), next);
    }
    // A list as a whole must read something, though its first item need not.
    return places.split(mustRead(isItemNullable, some(hasRead(isItemNullable, next))), next);
  }

  /** One iteration or more. */
  private Place some(Place next) {
    if (repeat.max() == 1) {
      return linker.link(repeat.item(), output, next);
    } else if (repeat.max() == Combinator.UNBOUNDED && repeat.min() <= 1 && !isFurtherNullable) {
      Place loop = places.split();
      Place body = linker.link(repeat.item(), output, loop);
      loop.branches = inOrder(linker.link(repeat.separator(), output, body), next);
      return body;
    }
    int required = Math.max(repeat.min(), 1);
    Place rest;
    if (repeat.max() == Combinator.UNBOUNDED) {
      rest = places.split();
      rest.branches = inOrder(nonEmptyFurther(rest), next);
    } else {
      rest = optional(repeat.max() - required, next);
    }
    for (int i = 1; i < required; i++) {
      rest = further(rest);
    }
    return item(rest);
  }

  private Place[] inOrder(Place more, Place next) {
    return repeat.lazy() ? new Place[] {next, more} : new Place[] {more, next};
  }

  /** Up to so many further iterations. */
  private Place optional(int count, Place next) {
    Place rest = next;
    for (int i = 0; i < count; i++) {
      rest = places.split(nonEmptyFurther(rest), next);
    }
    return rest;
  }

  private Place nonEmptyFurther(Place next) {
    return mustRead(isFurtherNullable, further(hasRead(isFurtherNullable, next)));
  }

  private Place further(Place next) {
    if (isSmall(repeat.separator())) {
      return linker.link(repeat.separator(), output, item(next));
    }
    separator = separator != null ? separator : linker.part(repeat.separator(), output);
    return places.call(Kind.CALL, separator, item(next));
  }

  private Place item(Place next) {
    if (isSmall(repeat.item())) {
      return linker.link(repeat.item(), output, next);
    }
    item = item != null ? item : linker.part(repeat.item(), output);
    return places.call(Kind.CALL, item, next);
  }

  private static boolean isSmall(Combinator c) {
    return GraphFacts.parts(c).isEmpty();
  }

  private Place mustRead(boolean needed, Place next) {
    return needed ? places.add(Kind.MUST_READ, next) : next;
  }

  private Place hasRead(boolean needed, Place next) {
    return needed ? places.add(Kind.HAS_READ, next) : next;
  }
}
