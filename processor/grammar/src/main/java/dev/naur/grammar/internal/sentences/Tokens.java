package dev.naur.grammar.internal.sentences;

import dev.naur.grammar.internal.lexer.LexerTables;
import dev.naur.grammar.internal.lexer.Speller;
import dev.naur.grammar.internal.lexer.TokenCodes;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Rule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For a grammar with a lexer: which tokens its parser can get, and how a row of them is written.
 */
final class Tokens {
  final TokenCodes codes;
  final Speller speller;

  /** The terminals of parser rules that the lexer never gives: it skips them, or others win. */
  final Set<Expr> impossible = Collections.newSetFromMap(new IdentityHashMap<>());

  Tokens(Grammar grammar, Lexer lexer) {
    this.codes = new TokenCodes(grammar, lexer);
    this.speller = new Speller(codes, new LexerTables(codes).lexicon());
    Set<String> possible = speller.samples().keySet();
    for (Rule rule : grammar.rules().values()) {
      for (Expr expr : rule.is(Rule.Trait.TOKEN) ? List.<Expr>of() : Exprs.all(rule)) {
        String token = of(expr);
        if (token != null && !possible.contains(token)) {
          impossible.add(expr);
        }
      }
    }
  }

  /** The token that an item of a parser rule is, if it is one. */
  @Nullable String of(Expr item) {
    if (item instanceof Expr.Ref ref) {
      return codes.grammar.rule(ref.name()).is(Rule.Trait.TOKEN) ? ref.name() : null;
    }
    return item instanceof Expr.Literal literal ? codes.nameOf(literal) : null;
  }
}
