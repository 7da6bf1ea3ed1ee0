package dev.naur.processor.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An item of a rule, as the reference sees it. It shares nothing with the product's model. */
sealed interface Term {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** If {@code blind}, it ignores case. */
  record Literal(String text, boolean blind) implements Term {}

  /** A class or the dot, written so that {@code java.util.regex} reads it alike. */
  record CharClass(String written) implements Term {}

  /** Unless {@code above} is 0, it is written {@code %above(above, <name>)}. */
  record Ref(String name, int above) implements Term {
    Ref(String name) {
      this(name, 0);
    }
  }

  record Group(List<List<Term>> alternatives) implements Term {}

  record Option(Term item) implements Term {}

  record Repeat(Term item, int min, int max) implements Term {}

  record Separated(Term item, Term separator, boolean optional) implements Term {}

  /** An item with {@code ~} before it. */
  record Tight(Term item) implements Term {}

  record Lookahead(boolean positive, Term item) implements Term {}

  record Difference(Term item, Term excluded) implements Term {}

  record Labelled(String label, Capture capture, Term item) implements Term {}

  /** {@code %skip(skip, item)}. */
  record Skipping(Term item, Term skip) implements Term {}

  /** {@code $label}. */
  record Recall(String label) implements Term {}

  /** The items that indentation gives. */
  enum Layout implements Term {
    NEWLINE('\uE000', "end of line"),
    INDENT('\uE001', "an indented block"),
    DEDENT('\uE002', "end of block");

    /** What stands for it in {@link Lines}. */
    final char mark;

    final String expected;

    Layout(char mark, String expected) {
      this.mark = mark;
      this.expected = expected;
    }
  }

  /** What a parameter takes from a labelled item. */
  enum Capture {
    TEXT,
    /** Text, which a {@link Recall} may match again. */
    RECALLED,
    SPAN,
    /** The values of the rules in the item, in the wrappers that lead to them. */
    VALUE
  }

  /** The terms directly inside this one. */
  default List<Term> parts() {
    if (this instanceof Group t) {
      return t.alternatives().stream().flatMap(List::stream).toList();
    } else if (this instanceof Option t) {
      return List.of(t.item());
    } else if (this instanceof Repeat t) {
      return List.of(t.item());
    } else if (this instanceof Separated t) {
      return List.of(t.item(), t.separator());
    } else if (this instanceof Tight t) {
      return List.of(t.item());
    } else if (this instanceof Lookahead t) {
      return List.of(t.item());
    } else if (this instanceof Difference t) {
      return List.of(t.item(), t.excluded());
    } else if (this instanceof Labelled t) {
      return List.of(t.item());
    } else if (this instanceof Skipping t) {
      return List.of(t.item(), t.skip());
    }
    return List.of();
  }

  /** This term with each term directly inside it replaced. */
  default Term map(UnaryOperator<Term> change) {
    if (this instanceof Group t) {
      return new Group(
          t.alternatives().stream().map(items -> items.stream().map(change).toList()).toList());
    } else if (this instanceof Option t) {
      return new Option(change.apply(t.item()));
    } else if (this instanceof Repeat t) {
      return new Repeat(change.apply(t.item()), t.min(), t.max());
    } else if (this instanceof Separated t) {
      return new Separated(change.apply(t.item()), change.apply(t.separator()), t.optional());
    } else if (this instanceof Tight t) {
      return new Tight(change.apply(t.item()));
    } else if (this instanceof Lookahead t) {
      return new Lookahead(t.positive(), change.apply(t.item()));
    } else if (this instanceof Difference t) {
      return new Difference(change.apply(t.item()), change.apply(t.excluded()));
    } else if (this instanceof Labelled t) {
      return new Labelled(t.label(), t.capture(), change.apply(t.item()));
    } else if (this instanceof Skipping t) {
      return new Skipping(change.apply(t.item()), change.apply(t.skip()));
    }
    return this;
  }

  /** This term and all terms inside it, at any depth. */
  default List<Term> all() {
    List<Term> all = new ArrayList<>(List.of(this));
    parts().forEach(part -> all.addAll(part.all()));
    return all;
  }

  /** Whether it is a label that a {@link Recall} may name. */
  default boolean isRecalled() {
    return this instanceof Labelled t && t.capture() == Capture.RECALLED;
  }

  /** This term without the labels that are only there for actions. */
  default Term untyped() {
    return this instanceof Labelled t && !isRecalled() ? t.item().untyped() : map(Term::untyped);
  }

  default Term unlabelled() {
    return this instanceof Labelled t ? t.item().unlabelled() : map(Term::unlabelled);
  }

  /** This term without any label or {@code ~}. */
  default Term bare() {
    return core().map(Term::bare);
  }

  /** This term without a label or {@code ~} in front. */
  default Term core() {
    return this instanceof Labelled || this instanceof Tight ? parts().get(0).core() : this;
  }
}
