package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the plainest kinds of a settled dangling {@code else} in the grammar itself, so that
 * no input need be tried for them.
 */
public final class SettledElse {
  private final Grammar grammar;
  private final ElseForms elses;

  public SettledElse(Grammar grammar, ElseForms elses) {
    this.grammar = grammar;
    this.elses = elses;
  }

  /**
   * Whether a branch is sure to be an ending that joins the nearest form. It is known by its first
   * literal, so that must be the only one of its kind, as written and in the production.
   */
  boolean isSettled(Production production, Term branch) {
    String word = firstLiteral(branch);
    if (word == null || production.key().use() == ProductionId.Use.ENTRY) {
      return false;
    }
    Rule rule = grammar.rule(production.key().rule());
    List<Term.Literal> literals = Terms.all(production.body(), Term.Literal.class);
    return literals.stream().filter(literal -> literal.text().equals(word)).count() == 1
        && Exprs.all(rule).stream().filter(e -> isLiteral(e, word)).count() == 1
        && hasEnding(rule, word);
  }

  private static @Nullable String firstLiteral(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.text();
    }
    boolean opens =
        term instanceof Term.Seq || term instanceof Term.Mark || Terms.is(term, Term.Effect.SKIP);
    return opens && !term.parts().isEmpty() ? firstLiteral(term.parts().get(0)) : null;
  }

  private boolean hasEnding(Rule rule, String word) {
    List<List<Expr>> forms =
        rule.alternatives().stream().map(a -> ElseForms.items(a.body())).toList();
    for (int i = 0; i < forms.size(); i++) {
      List<Expr> form = forms.get(i);
      for (int length = 1; length < form.size(); length++) {
        if (beginsWith(form.get(length), word)) {
          return endsForm(forms, i, length);
        }
      }
    }
    return false;
  }

  /**
   * Whether a form may stop after so many items, by itself or as its neighbour, and no third form
   * begins in that way.
   */
  private boolean endsForm(List<List<Expr>> forms, int index, int length) {
    List<Expr> form = forms.get(index);
    List<Expr> shorter = form.subList(0, length);
    boolean mayStop = form.subList(length, form.size()).stream().allMatch(elses::isOptional);
    for (int i = 0; i < forms.size(); i++) {
      if (i != index && ElseForms.shared(shorter, forms.get(i)) == length) {
        if (mayStop || Math.abs(i - index) > 1 || forms.get(i).size() > length) {
          return false;
        }
        mayStop = true;
      }
    }
    return mayStop
        && elses.partAfterRule(shorter, form)
        && !shorter.stream().allMatch(elses::isOptional);
  }

  private static boolean beginsWith(Expr item, String word) {
    boolean opens = item instanceof Expr.Option || item instanceof Expr.Repeat;
    List<Expr> items = opens ? ElseForms.items(item.parts().get(0)) : List.of(item);
    return !items.isEmpty() && isLiteral(items.get(0), word);
  }

  private static boolean isLiteral(Expr item, String text) {
    return item instanceof Expr.Literal literal && literal.text().equals(text);
  }
}
