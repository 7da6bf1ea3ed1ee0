package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Numbers a grammar's lexemes, and tells which of them could match at the same place. */
public final class LexemeTable {

  private final Function<ProductionId, LookaheadSet> inside;
  private final ReservedWords reservations;
  private final Map<Lexeme, Integer> numbers = new HashMap<>();
  private final List<Lexeme> all = new ArrayList<>();
  private final Map<Integer, CodePointSet> chars = new HashMap<>();
  private @Nullable CodePointSet skipChars;

  /** Takes a function that tells what the body of a token, or of the skip, begins with. */
  LexemeTable(Function<ProductionId, LookaheadSet> inside, ReservedWords reservations) {
    this.inside = inside;
    this.reservations = reservations;
  }

  LookaheadSet of(Term term, boolean skips) {
    return LookaheadSet.of(number(new Lexeme(term, skips)));
  }

  private int number(Lexeme lexeme) {
    return numbers.computeIfAbsent(
        lexeme,
        unused -> {
          all.add(lexeme);
          return all.size() - 1;
        });
  }

  public List<Lexeme> list(LookaheadSet ahead) {
    return ahead.lexemes().stream().mapToObj(all::get).toList();
  }

  /** Only those that stand after skipped text, or only the others. */
  public LookaheadSet only(LookaheadSet ahead, boolean skips) {
    BitSet kept = new BitSet();
    ahead.lexemes().stream().filter(number -> all.get(number).skips() == skips).forEach(kept::set);
    return ahead.with(kept);
  }

  /** The same lexemes, all after skipped text or none. */
  LookaheadSet skipping(LookaheadSet ahead, boolean skips) {
    BitSet changed = new BitSet();
    list(ahead).forEach(lexeme -> changed.set(number(new Lexeme(lexeme.term(), skips))));
    return ahead.with(changed);
  }

  /** The code points that the lexemes begin with. */
  public CodePointSet chars(LookaheadSet ahead) {
    CodePointSet set = ahead.any() ? CodePointSet.ALL : CodePointSet.EMPTY;
    for (int number : ahead.lexemes().stream().toArray()) {
      set = set.union(chars(number));
    }
    return set;
  }

  /** The code points that stand where the lexemes begin, or the text that is skipped for them. */
  public CodePointSet charsBeforeSkipping(LookaheadSet ahead) {
    return only(ahead, true).isNothing() ? chars(ahead) : chars(ahead).union(skipChars());
  }

  private CodePointSet chars(int number) {
    CodePointSet set = chars.get(number);
    if (set == null) {
      Term term = all.get(number).term();
      if (term instanceof Term.Literal literal) {
        set = Spelling.of(literal).get(0);
        // Half a surrogate pair also matches the first half of a whole one.
        set = set.intersects(Spelling.SURROGATES) ? CodePointSet.ALL : set;
      } else if (term instanceof Term.Call token) {
        set = chars(inside.apply(token.key()));
      } else {
        set = term instanceof Term.Chars c ? c.set() : CodePointSet.EMPTY;
      }
      chars.put(number, set);
    }
    return set;
  }

  /** The code points that skipped text begins with. */
  CodePointSet skipChars() {
    if (skipChars == null) {
      skipChars = chars(inside.apply(ProductionId.SKIP));
    }
    return skipChars;
  }

  /** Whether one of these may read, with nothing skipped, what could be skipped. */
  public boolean mayReadSkippable(LookaheadSet ahead) {
    return ahead.any()
        || ahead.lexemes().stream()
            .anyMatch(n -> !all.get(n).skips() && chars(n).intersects(skipChars()));
  }

  /** Those of the others that could match where one of the own lexemes does. */
  public LookaheadSet overlapping(LookaheadSet own, LookaheadSet others) {
    return overlapping(own, others, CodePointSet.ALL);
  }

  /** The same, in text that has only these code points. */
  public LookaheadSet overlapping(LookaheadSet own, LookaheadSet others, CodePointSet alphabet) {
    if (own.any() || own.nullable() || others.lexemes().isEmpty()) {
      return others;
    }
    CodePointSet ownChars = chars(own);
    BitSet kept = new BitSet();
    boolean nearSkip = ownChars.intersects(skipChars());
    for (int other : others.lexemes().stream().toArray()) {
      if ((nearSkip || chars(other).intersects(ownChars) || chars(other).intersects(skipChars()))
          && own.lexemes().stream().anyMatch(number -> overlap(number, other, alphabet))) {
        kept.set(other);
      }
    }
    return others.with(kept);
  }

  private boolean overlap(int one, int other, CodePointSet alphabet) {
    Lexeme a = all.get(one);
    Lexeme b = all.get(other);
    if (a.skips() != b.skips() && chars(a.skips() ? other : one).intersects(skipChars())) {
      return true;
    } else if (!chars(one).intersects(chars(other))) {
      return false;
    } else if (a.term() instanceof Term.Literal x && b.term() instanceof Term.Literal y) {
      return x.text().length() <= y.text().length() ? begins(x, y) : begins(y, x);
    }
    return !excludes(a, b, alphabet) && !excludes(b, a, alphabet);
  }

  private boolean excludes(Lexeme token, Lexeme keyword, CodePointSet alphabet) {
    return token.term() instanceof Term.Call call
        && keyword.term() instanceof Term.Literal literal
        && reservations.areApart(literal, call.key(), alphabet);
  }

  /** Whether one is a keyword and the other a name that excludes it. */
  boolean isReserved(Lexeme one, Lexeme other) {
    Term name = one.term() instanceof Term.Call ? one.term() : other.term();
    Term word = one.term() instanceof Term.Call ? other.term() : one.term();
    return name instanceof Term.Call call
        && word instanceof Term.Literal literal
        && literal.keyword()
        && reservations.excludes(call.key(), literal);
  }

  /** Whether the shorter literal could match at the beginning of the longer. */
  private static boolean begins(Term.Literal shorter, Term.Literal longer) {
    int length = shorter.text().length();
    if (shorter.cases() == null && longer.cases() == null) {
      if (!longer.text().startsWith(shorter.text())) {
        return false;
      }
    } else {
      List<CodePointSet> a = Spelling.of(shorter);
      List<CodePointSet> b = Spelling.of(longer);
      for (int i = 0; i < a.size() && i < b.size(); i++) {
        if (!a.get(i).intersects(b.get(i))) {
          return false;
        }
      }
    }
    // Beyond ASCII, what a letter is depends on the JVM that runs the parser.
    return !shorter.keyword()
        || length == longer.text().length()
        || !Unicode.isAscii(longer.text().charAt(length))
        || !Words.isPart(longer.text().charAt(length));
  }
}
