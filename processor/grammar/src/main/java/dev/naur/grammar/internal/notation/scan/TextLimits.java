package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import java.util.ArrayList;
import java.util.List;

/** How far rule text may go, so that later stages can recurse into it and count with ints. */
public final class TextLimits {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_COUNT = 100_000;

  private TextLimits() {}

  public static void checkDepth(int depth, Place place) {
    if (depth > MAX_DEPTH) {
      throw new SyntaxError(
          ProblemCode.SYNTAX,
          "this is nested more than "
              + MAX_DEPTH
              + " levels deep; move a part into a rule of its own",
          place);
    }
  }

  /** Operators nest without brackets too, as in {@code a - b - c}. */
  public static void checkDepth(Expr root) {
    List<Expr> level = Exprs.writtenParts(root);
    for (int depth = 1; !level.isEmpty(); depth++) {
      checkDepth(depth, level.get(0).place());
      List<Expr> below = new ArrayList<>();
      for (Expr expr : level) {
        below.addAll(Exprs.writtenParts(expr));
      }
      level = below;
    }
  }

  /** The value of ASCII digits, or {@code Integer.MAX_VALUE} if it is too large for an int. */
  private static int number(String digits, int radix) {
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Math.min(value * radix + Character.digit(digits.charAt(i), radix), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** A repetition with these counts. No digits for {@code most} mean that it has no bound. */
  public static Expr.Repeat repeat(
      Expr item, String least, String most, Place counts, Place whole) {
    int min = number(least, 10);
    int max = most.isEmpty() ? Expr.UNBOUNDED : number(most, 10);
    if (min > MAX_COUNT || (max > MAX_COUNT && !most.isEmpty())) {
      throw new SyntaxError(
          ProblemCode.SYNTAX,
          "a count can be at most "
              + MAX_COUNT
              + "; repeat without a bound, and check the length in an action",
          counts);
    }
    if (min > max) {
      throw new SyntaxError(
          ProblemCode.SYNTAX,
          "this asks for at least " + min + " but at most " + max + "; put the smaller count first",
          counts);
    }
    return new Expr.Repeat(item, min, max, whole);
  }

  public static int codePoint(String digits, int radix, Place place) {
    int value = number(digits, radix);
    if (value > Character.MAX_CODE_POINT) {
      throw new SyntaxError(
          ProblemCode.SYNTAX, "there is no such character; the last is U+10FFFF", place);
    }
    return value;
  }
}
