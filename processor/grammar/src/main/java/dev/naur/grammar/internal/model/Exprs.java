package dev.naur.grammar.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Ways to look into expressions. */
public final class Exprs {
  private Exprs() {}

  /** The expression and everything inside it, in order of writing. */
  public static List<Expr> all(Expr root) {
    return all(root, Expr::parts);
  }

  /** The expression and everything that {@code inside} leads to, in order of writing. */
  public static List<Expr> all(Expr root, Function<Expr, List<Expr>> inside) {
    List<Expr> all = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Expr expr = pending.pop();
      all.add(expr);
      List<Expr> parts = inside.apply(expr);
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
    return all;
  }

  /** Every expression in the rule's alternatives. */
  public static List<Expr> all(Rule rule) {
    List<Expr> all = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      all.addAll(all(alternative.body()));
    }
    return all;
  }

  /** Like {@link #all(Expr)}, but with the skip of each {@code %skip}, which is no part. */
  public static List<Expr> written(Expr root) {
    return all(root, Exprs::writtenParts);
  }

  /** Like {@link #all(Rule)}, but with the skip of each {@code %skip}. */
  public static List<Expr> written(Rule rule) {
    List<Expr> all = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      all.addAll(written(alternative.body()));
    }
    return all;
  }

  /** The parts, and before them the skip of a {@code %skip}. */
  public static List<Expr> writtenParts(Expr expr) {
    return expr instanceof Expr.Skipping e ? List.of(e.skip(), e.item()) : expr.parts();
  }

  /** The references in an expression, those in skips too, in order of writing. */
  public static List<Expr.Ref> refs(Expr root) {
    return refs(written(root));
  }

  /** The references that match text as a part of the expression: all but those in skips. */
  public static List<Expr.Ref> refsOutsideSkips(Expr root) {
    return refs(all(root));
  }

  /** The references among these expressions. */
  public static List<Expr.Ref> refs(List<Expr> exprs) {
    List<Expr.Ref> refs = new ArrayList<>();
    for (Expr expr : exprs) {
      if (expr instanceof Expr.Ref ref) {
        refs.add(ref);
      }
    }
    return refs;
  }

  /** The items of a sequence. Anything else is its own only item. */
  public static List<Expr> items(Expr expr) {
    return expr instanceof Expr.Sequence sequence ? sequence.items() : List.of(expr);
  }

  /** The item without its label and its {@code ~}. */
  public static Expr bare(Expr item) {
    Expr bare = item;
    while (bare instanceof Expr.Labelled || bare instanceof Expr.Glued) {
      bare = bare.parts().get(0);
    }
    return bare;
  }

  /** The code point of a literal that has just one; -1 for anything else. */
  public static int onlyCodePoint(Expr expr) {
    return expr instanceof Expr.Literal e && e.text().codePointCount(0, e.text().length()) == 1
        ? e.text().codePointAt(0)
        : -1;
  }

  /** Whether it is {@code ""}. */
  public static boolean isNothing(Expr expr) {
    return expr instanceof Expr.Sequence sequence && sequence.items().isEmpty();
  }

  /** Whether it is text in parentheses, which the reader keeps by adding an unwritten nothing. */
  public static boolean isKeptGroup(Expr expr) {
    if (!(expr instanceof Expr.Sequence sequence) || sequence.items().size() != 2) {
      return false;
    }
    Expr last = sequence.items().get(1);
    return isNothing(last) && last.place().start() == last.place().end();
  }
}
