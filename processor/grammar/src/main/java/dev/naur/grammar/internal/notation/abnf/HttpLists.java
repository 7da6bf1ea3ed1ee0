package dev.naur.grammar.internal.notation.abnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.bnf.TerminalReader;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HTTP's lists, by RFC 9110, section 5.6.1: {@code 1#a} is {@code a *( OWS "," OWS a )}. */
final class HttpLists {
  /** A list with counts holds its element twice, so each one around it doubles the size. */
  private static final int MAX_COPIED = 10_000;

  /** The file's spelling of OWS, or null if it has no such rule. */
  private final @Nullable String space;

  HttpLists(@Nullable String space) {
    this.space = space;
  }

  /** The list of what {@code counts} repeats. Its separators stand at {@code sign}. */
  Expr of(Expr.Repeat counts, Place sign) {
    Expr item = counts.item();
    Place place = counts.place();
    Expr comma = new Expr.Literal(",", false, sign);
    Expr separator = new Expr.Sequence(List.of(space(sign), comma, space(sign)), sign);
    boolean unbounded = counts.max() == Expr.UNBOUNDED;
    if (counts.max() == 1) {
      return counts.min() == 0 ? new Expr.Option(item, place) : item;
    } else if (unbounded && counts.min() <= 1) {
      return new Expr.Separated(item, separator, counts.min() == 0, place);
    } else if (Exprs.all(item).size() > MAX_COPIED) {
      throw new SyntaxError(
          ProblemCode.SYNTAX,
          "the element of this list is too large; move it into a rule of its own",
          sign);
    }
    Expr next =
        new Expr.Sequence(List.of(new Expr.Labelled("_", separator, sign), copy(item)), place);
    int most = unbounded ? Expr.UNBOUNDED : counts.max() - 1;
    Expr rest = new Expr.Repeat(next, Math.max(counts.min() - 1, 0), most, place);
    Expr list = new Expr.Sequence(List.of(item, rest), place);
    return counts.min() == 0 ? new Expr.Option(list, place) : list;
  }

  private Expr space(Place place) {
    if (space != null) {
      return new Expr.Ref(space, List.of(), place);
    }
    Expr blank = TerminalReader.chars(CodePointSet.ofRanges('\t', '\t', ' ', ' '), place);
    return new Expr.Repeat(blank, 0, Expr.UNBOUNDED, place);
  }

  private static Expr copy(Expr expr) {
    return ExprCopies.map(expr, HttpLists::copy);
  }
}
