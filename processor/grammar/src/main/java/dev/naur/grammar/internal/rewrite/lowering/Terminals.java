package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.lexer.CodedGrammar;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.List;

/**
 * Lowers what reads text by itself in one scope: literals, classes, and calls of tokens. Under a
 * skip and {@code longestMatch}:
 *
 * <pre>
 * 'if' [a-z]    becomes    skip(contested('if'k)) skip([a-z])
 * </pre>
 */
final class Terminals {
  private final LoweredRules rules;
  private final Lexing lexing;
  private final Scope scope;

  Terminals(LoweredRules rules, Scope scope) {
    this.rules = rules;
    this.lexing = rules.grammar().lexing();
    this.scope = scope;
  }

  boolean isTerminal(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      Rule rule = rules.grammar().rule(ref.name());
      return rule.is(Rule.Trait.TOKEN) || rule.custom() != null;
    }
    return expr instanceof Expr.Literal || expr instanceof Expr.Chars;
  }

  Term literal(Expr.Literal written, boolean beforeGlue) {
    CodedGrammar coded = rules.coded();
    if (coded != null) {
      return skipping(coded(written, coded), false);
    }
    Term.Literal literal = withCases(written, CodePointSet.ALL);
    if (scope.skips() && isWord(literal.text())) {
      rules.keywords().add(literal);
      literal = new Term.Literal(literal.text(), literal.cases(), !beforeGlue);
    }
    return skipping(competing(literal, written), false);
  }

  /** After {@code more} or {@code type}, the token of a literal may have any length. */
  private static Term coded(Expr.Literal literal, CodedGrammar coded) {
    List<String> cases = coded.cases(literal);
    if (cases != null) {
      return new Term.Literal(literal.text(), cases, false);
    }
    Term code = new Term.Chars(Lexicon.setOf(coded.codes.code(coded.tokenOf(literal))), "");
    Term filler = new Term.Chars(Lexicon.setOf(Lexicon.FILLER), "");
    return new Term.Longest(
        Escapes.quote(literal.text()),
        Terms.seq(code, new Term.Repeat(filler, Terms.EMPTY, 0, Term.UNBOUNDED)));
  }

  /**
   * ABNF's {@code "k"} does not match the Kelvin sign, and the model says so with a lookahead. Here
   * a literal lists its cases, and needs none.
   */
  Term asciiLiteral(Expr.Literal literal) {
    return skipping(withCases(literal, Unicode.ASCII), false);
  }

  Term chars(Expr.Chars chars) {
    CodePointSet set =
        lexing.indentation() == null ? chars.set() : chars.set().minus(LineEnds.MARKERS);
    return skipping(new Term.Chars(set, chars.shown()), false);
  }

  Term marker(Marker marker) {
    return skipping(new Term.Chars(CodePointSet.of(marker.code()), marker.shown()), false);
  }

  /** A rule of the same scope skips for itself. For any other, its caller does. */
  Term call(Expr.Ref ref, Term.Call call, boolean beforeGlue) {
    Rule rule = rules.rule(call.key());
    if (call.key().context() == scope.context() && rule.custom() == null) {
      return call;
    }
    boolean isToken = rule.is(Rule.Trait.TOKEN) && rule.custom() == null;
    return skipping(
        isToken ? competing(call, ref) : call, !beforeGlue && rules.nullable().of(call));
  }

  private Term skipping(Term terminal, boolean mayBeEmpty) {
    return scope.skips()
        ? new Term.Wrap(mayBeEmpty ? Effect.SKIP_IF_READ : Effect.SKIP, terminal, scope.skip())
        : terminal;
  }

  private Term competing(Term terminal, Expr written) {
    return lexing.longestMatch() && scope.isSpaced() && !scope.excluding() && !isContextual(written)
        ? new Term.Wrap(Effect.CONTESTED, terminal)
        : terminal;
  }

  private boolean isContextual(Expr use) {
    Expr contextual = lexing.contextual();
    return contextual != null
        && Exprs.all(contextual).stream().anyMatch(named -> names(named, use));
  }

  private boolean names(Expr named, Expr use) {
    if (named instanceof Expr.Literal a && use instanceof Expr.Literal b) {
      return (lexing.ignoreCase() || a.ignoreCase() || b.ignoreCase())
          ? Unicode.fold(a.text()).equals(Unicode.fold(b.text()))
          : a.text().equals(b.text());
    }
    return named instanceof Expr.Ref a && use instanceof Expr.Ref b && a.name().equals(b.name());
  }

  private static boolean isWord(String text) {
    return Unicode.isLetter(text.codePointAt(0))
        && Unicode.isLetterOrDigit(text.codePointBefore(text.length()));
  }

  /** The literal with those of its other cases that are in the alphabet, if it ignores case. */
  private Term.Literal withCases(Expr.Literal literal, CodePointSet alphabet) {
    String text = literal.text();
    if (!literal.ignoreCase() && !(lexing.ignoreCase() && !scope.isInToken())) {
      return new Term.Literal(text, null, false);
    }
    List<String> cases = new ArrayList<>();
    for (int codePoint : text.codePoints().toArray()) {
      StringBuilder variants = new StringBuilder();
      int[] ranges =
          Unicode.caseVariants(codePoint)
              .intersect(alphabet)
              .union(CodePointSet.of(codePoint))
              .ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
          variants.appendCodePoint(c);
        }
      }
      cases.add(variants.toString());
    }
    return new Term.Literal(text, String.join("", cases).equals(text) ? null : cases, false);
  }
}
