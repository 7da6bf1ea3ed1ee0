package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.automata.DfaCache;
import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells where a keyword and a token that excludes it cannot both match. That is so if, wherever the
 * keyword stands, the token's longest match is just the keyword.
 */
final class ReservedWords {
  static final CodePointSet WORD = CodePointSet.decode("0-9A-Z_a-z");

  private final NormalForm form;
  private final DfaCache automata;
  private final Map<List<Object>, Boolean> known = new HashMap<>();

  ReservedWords(NormalForm form, DfaCache automata) {
    this.form = form;
    this.automata = automata;
  }

  /** The difference that a token is as a whole, or null. */
  static Term.@Nullable Except exclusion(Term token) {
    if (!(token instanceof Term.Longest longest)) {
      return null;
    }
    List<Term> items = Terms.items(longest.item());
    return !items.isEmpty()
            && items.stream().skip(1).allMatch(Terms::isEnding)
            && Terms.unmarked(items.get(0)) instanceof Term.Except except
            && except.item() instanceof Term.Longest
        ? except
        : null;
  }

  /** Whether the two never match at one place, in text that has only these code points. */
  boolean areApart(Term.Literal keyword, ProductionId token, CodePointSet alphabet) {
    return keyword.keyword()
        && known.computeIfAbsent(
            List.of(keyword, token, alphabet), unused -> refuses(token, keyword, alphabet));
  }

  /** Whether the token excludes every spelling of the literal, though it may begin with one. */
  boolean excludes(ProductionId token, Term.Literal literal) {
    Term.Except except = exclusion(form.get(token).body());
    return except != null
        && acceptsAll(except.excluded(), Spelling.of(literal), CodePointSet.EMPTY);
  }

  private boolean refuses(ProductionId token, Term.Literal keyword, CodePointSet alphabet) {
    Term.Except except = exclusion(form.get(token).body());
    if (except == null) {
      return false;
    }
    List<CodePointSet> spelling = Spelling.of(keyword).stream().map(alphabet::intersect).toList();
    // Beyond ASCII, what may follow a keyword depends on the JVM that runs the parser.
    CodePointSet boundaries = alphabet.minus(WORD);
    return acceptsAll(except.item().parts().get(0), spelling, boundaries)
        && acceptsAll(except.excluded(), spelling, CodePointSet.EMPTY);
  }

  /** Whether the term matches every spelling, and goes on with none of the boundaries. */
  private boolean acceptsAll(Term term, List<CodePointSet> spelling, CodePointSet boundaries) {
    Dfa dfa = automata.of(term).orElse(null);
    if (dfa == null) {
      return false;
    }
    BitSet states = new BitSet();
    states.set(Dfa.START);
    for (CodePointSet codePoints : spelling) {
      states = dfa.successors(states, codePoints);
    }
    return states.stream().allMatch(state -> dfa.tag(state) != 0)
        && dfa.successors(states, boundaries).nextSetBit(Dfa.START) < 0;
  }
}
