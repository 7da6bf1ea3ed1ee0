package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import java.util.ArrayList;
import java.util.List;

/**
 * Opens the plain groups that hold an operator's first or last operand.
 *
 * <pre>
 * e ('-' e) %left 1    becomes    e '-' e %left 1
 * </pre>
 */
final class OperatorGroups {
  private OperatorGroups() {}

  static Alternative open(String rule, Alternative operator) {
    List<Expr> written = Exprs.items(operator.body());
    List<Expr> items = new ArrayList<>(written);
    for (boolean isLast : new boolean[] {false, true}) {
      while (end(items, isLast) instanceof Expr.Sequence group && hasOperand(rule, group, isLast)) {
        int index = isLast ? items.size() - 1 : 0;
        items.remove(index);
        items.addAll(index, group.items());
      }
    }
    return items.size() == written.size()
        ? operator
        : new Alternative(
            new Expr.Sequence(items, operator.body().place()), operator.level(), operator.value());
  }

  private static boolean hasOperand(String rule, Expr item, boolean isLast) {
    if (item instanceof Expr.Sequence group) {
      return !group.items().isEmpty() && hasOperand(rule, end(group.items(), isLast), isLast);
    }
    return Exprs.bare(item) instanceof Expr.Ref ref && ref.name().equals(rule);
  }

  private static Expr end(List<Expr> items, boolean isLast) {
    return items.get(isLast ? items.size() - 1 : 0);
  }
}
