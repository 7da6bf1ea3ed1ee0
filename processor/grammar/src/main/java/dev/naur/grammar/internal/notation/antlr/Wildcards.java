package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes out {@code .} and {@code ~} in parser rules, as the choice of the tokens that they match.
 * Until then each is a use of {@link #NAME}, whose arguments are what it excludes.
 */
final class Wildcards {
  static final String NAME = ".";

  /** The most tokens in all such choices together. */
  private static final int MAX_TOKENS = 500_000;

  private final Set<String> types = new LinkedHashSet<>();
  private final Map<String, String> namesOfLiterals = new HashMap<>();
  private final List<String> unnamed;
  private int written;

  Wildcards(Lexer lexer) {
    this.unnamed = lexer.literals();
    for (Lexer.Token rule : lexer.rules()) {
      if (rule.type() != null) {
        types.add(rule.type());
      }
      if (rule.literal() != null) {
        namesOfLiterals.put(rule.literal(), rule.name());
      }
    }
  }

  Expr expand(Expr expr) {
    if (!(expr instanceof Expr.Ref wildcard && wildcard.name().equals(NAME))) {
      return expr.parts().isEmpty() ? expr : ExprCopies.map(expr, this::expand);
    }
    Set<String> names = new LinkedHashSet<>(types);
    Set<String> texts = new LinkedHashSet<>(unnamed);
    for (Expr excluded : wildcard.arguments()) {
      if (excluded instanceof Expr.Literal literal) {
        texts.remove(literal.text());
        names.remove(namesOfLiterals.getOrDefault(literal.text(), ""));
      } else if (excluded instanceof Expr.Ref token) {
        names.remove(token.name());
      }
    }
    Place place = expr.place();
    written += 1 + types.size() + unnamed.size();
    if (written > MAX_TOKENS) {
      throw new SyntaxError(
          ProblemCode.UNSUPPORTED,
          "the uses of . and ~ may stand for at most %d tokens together; give those that are alike a rule"
              .formatted(MAX_TOKENS),
          place);
    }
    List<Expr> branches = new ArrayList<>();
    // In parentheses a literal is a capture, as the other branches are.
    texts.forEach(text -> branches.add(Groups.item(new Expr.Literal(text, false, place), place)));
    names.forEach(name -> branches.add(new Expr.Ref(name, List.of(), place)));
    return branches.isEmpty() ? nothing(place) : Groups.choice(branches, place);
  }

  /** What never matches. */
  static Expr nothing(Place place) {
    return new Expr.Chars(CodePointSet.EMPTY, "[]", place);
  }
}
