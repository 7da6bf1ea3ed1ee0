package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in an alternative a captured item stands: inside which repetitions, options and choices.
 */
sealed interface Capture {
  /** The part of the alternative that it covers. */
  Expr expr();

  /** A rule, a class, a literal, or a group that refers to no rule. */
  record Item(Expr expr) implements Capture {}

  /** The text of the whole alternative. */
  record AllText(Expr expr) implements Capture {}

  /**
   * A labelled item or a template's argument: one capture, however many it holds.
   *
   * @param selects whether it is an argument whose own labels say which part is its value
   */
  record Named(Expr expr, List<Capture> inner, boolean selects) implements Capture {
    @Nullable Capture only() {
      return inner.size() == 1 ? inner.get(0) : null;
    }
  }

  /**
   * A capture in a repetition or a separated list.
   *
   * @param whole whether its text is that of the whole repetition
   */
  record Many(Expr expr, Expr iteration, Capture inner, boolean whole) implements Capture {}

  /**
   * A capture in an option, or in some or all branches of a choice.
   *
   * @param complete whether one of these branches is always taken
   * @param whole whether its text is that of the whole option or choice
   */
  record OneOf(Expr expr, List<Branch> branches, boolean complete, boolean whole)
      implements Capture {}

  /** The capture in one branch. */
  record Branch(Expr expr, Capture inner) {}

  /** One label used several times in a row. Without parts, their order could not be kept. */
  record Several(Expr expr, List<Capture> parts) implements Capture {}

  /** The captures directly inside this one. */
  default List<Capture> children() {
    if (this instanceof Named c) {
      return c.inner();
    } else if (this instanceof Many c) {
      return List.of(c.inner());
    } else if (this instanceof OneOf c) {
      return c.branches().stream().map(Branch::inner).toList();
    }
    return this instanceof Several c ? c.parts() : List.of();
  }

  /** Whether it covers this very expression, not just one that looks the same. */
  @SuppressWarnings("ReferenceEquality")
  default boolean isOf(Expr e) {
    return expr() == e;
  }

  /** The capture without the names around it. */
  default Capture bare() {
    Capture only = this instanceof Named named ? named.only() : null;
    return only == null ? this : only.bare();
  }

  /** Whether it may be absent. */
  default boolean isOptional() {
    return bare() instanceof OneOf c
        && (!c.complete() || c.children().stream().anyMatch(Capture::isOptional));
  }

  /** Whether it may be there several times. */
  default boolean isRepeated() {
    Capture bare = bare();
    return bare instanceof Many
        || bare instanceof Several
        || (bare instanceof OneOf && bare.children().stream().anyMatch(Capture::isRepeated));
  }

  /** Whether it is an option of literals alone, which tells only that it was there. */
  default boolean isFlag() {
    return bare() instanceof OneOf c
        && !c.complete()
        && c.children().stream().allMatch(child -> child.isFlag() || isLiterals(child.bare()));
  }

  private static boolean isLiterals(Capture capture) {
    return capture instanceof Item && isLiterals(capture.expr());
  }

  private static boolean isLiterals(Expr e) {
    return e instanceof Expr.Literal
        || e instanceof Expr.Lookahead
        || e instanceof Expr.Layout
        || ((e instanceof Expr.Sequence || e instanceof Expr.Glued || e instanceof Expr.Skipping)
            && e.parts().stream().allMatch(Capture::isLiterals));
  }
}
