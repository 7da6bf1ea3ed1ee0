package dev.naur.grammar.internal.lexer;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.lexer.Lexicon;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the tokens and the skip of a grammar so that they read a lexer's codes. With {@code _}
 * for the filler:
 *
 * <pre>
 * ID : [a-z]+ ;    becomes    ID ::= [N] [_]*
 * </pre>
 *
 * A token of one text stays a literal, so that errors, completions and repairs can name that.
 */
public final class CodedGrammar {
  public final TokenCodes codes;
  public final Grammar grammar;

  /** The token of each literal that is the body of one. */
  private final IdentityHashMap<Expr.Literal, String> bodies = new IdentityHashMap<>();

  public CodedGrammar(Grammar written, Lexer lexer) {
    this.codes = new TokenCodes(written, lexer);
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (Rule rule : written.rules().values()) {
      rules.put(rule.name(), rule.is(Rule.Trait.TOKEN) ? token(rule) : rule);
    }
    List<Expr> skips = new ArrayList<>();
    codes
        .skipped()
        .forEach(
            (name, code) -> {
              Place place = written.rule(name).place();
              Alternative text = new Alternative(anyText(code, place), null, null);
              Rule rule = new Rule("skipped " + name, name, List.of(text), Set.of(), null, place);
              rules.put(rule.name(), rule);
              skips.add(new Expr.Ref(rule.name(), List.of(), place));
            });
    Expr skip =
        skips.size() < 2
            ? skips.stream().findAny().orElse(null)
            : new Expr.Choice(skips, skips.get(0).place());
    this.grammar = new Grammar(rules, written.entries(), skip, Lexing.PLAIN, written.expected());
  }

  /** All alternatives of a token have one value, which is made of its whole text. */
  private Rule token(Rule rule) {
    Expr.Literal literal = codes.literal(rule.name());
    if (literal != null) {
      bodies.put(literal, rule.name());
      return rule;
    }
    Expr body = anyText(codes.code(rule.name()), rule.place());
    Alternative only = new Alternative(body, null, rule.alternatives().get(0).value());
    return new Rule(rule.name(), rule.shown(), List.of(only), rule.traits(), null, rule.place());
  }

  private static Expr anyText(char code, Place place) {
    Expr filler = new Expr.Chars(Lexicon.setOf(Lexicon.FILLER), "", place);
    return new Expr.Sequence(
        List.of(
            new Expr.Chars(Lexicon.setOf(code), "", place),
            new Expr.Repeat(filler, 0, Expr.UNBOUNDED, place)),
        place);
  }

  /** The grammar as it was written, with the rules that were added for skipped tokens. */
  public Grammar written() {
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    rules.putAll(codes.grammar.rules());
    return codes.grammar.with(rules, grammar.entries());
  }

  /** The token that a literal stands for, or whose body it is. */
  public String tokenOf(Expr.Literal literal) {
    String own = bodies.get(literal);
    return own != null ? own : codes.nameOf(literal);
  }

  /** What the engines read for each code point of a literal; null if its length may vary. */
  public @Nullable List<String> cases(Expr.Literal literal) {
    String token = tokenOf(literal);
    if (codes.literal(token) == null) {
      return null;
    }
    List<String> cases = new ArrayList<>();
    String text = literal.text();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int code = at == 0 ? codes.code(token) : Lexicon.FILLER;
      cases.add(
          Character.toString(
              code + (text.codePointAt(at) > Character.MAX_VALUE ? Lexicon.WIDE : 0)));
    }
    return cases;
  }
}
