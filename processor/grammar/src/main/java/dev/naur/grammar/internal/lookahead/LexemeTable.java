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
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Numbers a grammar's lexemes, and tells which of them could match at the same place. */
public final class LexemeTable {

  private final Function<ProductionId, LookaheadSet> inside;
  private final ReservedWords reservations;
  private final Contestants contestants;
  private final Map<Lexeme, Integer> numbers = new HashMap<>();
  private final List<Lexeme> all = new ArrayList<>();
  private final Map<Integer, CodePointSet> chars = new HashMap<>();
  private final Map<Integer, CodePointSet> skipChars = new HashMap<>();

  /** Takes a function that tells what the body of a token, or of a skip, begins with. */
  LexemeTable(
      Function<ProductionId, LookaheadSet> inside,
      ReservedWords reservations,
      Contestants contestants) {
    this.contestants = contestants;
    this.inside = inside;
    this.reservations = reservations;
  }

  LookaheadSet of(Term term, int skip) {
    return LookaheadSet.of(number(new Lexeme(term, skip, false)));
  }

  /** What must not be longer where a lexeme stands. */
  public Rivals rivals(Lexeme lexeme) {
    return lexeme.contested() ? contestants.rivals(lexeme.term()) : Rivals.NONE;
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

  /** The skips that they stand after, with {@link ProductionId#NO_SKIP} for none. */
  public SortedSet<Integer> skips(LookaheadSet ahead) {
    SortedSet<Integer> skips = new TreeSet<>();
    ahead.lexemes().stream().forEach(number -> skips.add(all.get(number).skip()));
    return skips;
  }

  /** Only those that stand after this skip. */
  public LookaheadSet only(LookaheadSet ahead, int skip) {
    BitSet kept = new BitSet();
    ahead.lexemes().stream().filter(number -> all.get(number).skip() == skip).forEach(kept::set);
    return ahead.with(kept);
  }

  /** The same lexemes, all after this skip. */
  LookaheadSet skipping(LookaheadSet ahead, int skip) {
    return changed(ahead, lexeme -> new Lexeme(lexeme.term(), skip, lexeme.contested()));
  }

  /** The same lexemes, after {@code ~}. */
  LookaheadSet glued(LookaheadSet ahead) {
    return changed(ahead, lexeme -> new Lexeme(lexeme.term(), ProductionId.NO_SKIP, false));
  }

  /** The same literal or token, where no rival is longer. */
  LookaheadSet contested(LookaheadSet ahead) {
    return changed(
        ahead,
        lexeme ->
            new Lexeme(lexeme.term(), lexeme.skip(), !contestants.rivals(lexeme.term()).isEmpty()));
  }

  private LookaheadSet changed(LookaheadSet ahead, UnaryOperator<Lexeme> change) {
    BitSet changed = new BitSet();
    list(ahead).forEach(lexeme -> changed.set(number(change.apply(lexeme))));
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
    return chars(ahead).union(skipChars(ahead));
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

  /** The code points that begin the text of a skip. */
  CodePointSet skipChars(int skip) {
    return skip == ProductionId.NO_SKIP
        ? CodePointSet.EMPTY
        : skipChars.computeIfAbsent(skip, unused -> chars(inside.apply(ProductionId.skip(skip))));
  }

  private CodePointSet skipChars(LookaheadSet ahead) {
    return skips(ahead).stream()
        .map(this::skipChars)
        .reduce(CodePointSet.EMPTY, CodePointSet::union);
  }

  /** Whether one of these may read, with nothing skipped, what is skipped for another. */
  public boolean mayReadSkippable(LookaheadSet ahead) {
    return ahead.any() || chars(only(ahead, ProductionId.NO_SKIP)).intersects(skipChars(ahead));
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

    SortedSet<Integer> ownSkips = skips(own);
    for (int other : others.lexemes().stream().toArray()) {
      boolean inOnePlace = ownSkips.size() == 1 && ownSkips.first() == all.get(other).skip();
      if ((!inOnePlace || chars(other).intersects(ownChars))
          && own.lexemes().stream().anyMatch(number -> overlap(number, other, alphabet))) {
        kept.set(other);
      }
    }
    return others.with(kept);
  }

  private boolean overlap(int one, int other, CodePointSet alphabet) {
    Lexeme a = all.get(one);
    Lexeme b = all.get(other);
    if (a.skip() != b.skip() && (maySkipPast(a, other) || maySkipPast(b, one))) {
      return true;
    } else if (!chars(one).intersects(chars(other))) {
      return false;
    } else if (contestants.isLongest(a) && contestants.isLongest(b)) {
      // Neither is shorter than the other, so they match the same text.
      return contestants.meet(a.term(), b.term()) && !isReserved(a, b);
    } else if (a.term() instanceof Term.Literal x && b.term() instanceof Term.Literal y) {
      return x.text().length() <= y.text().length() ? begins(x, y) : begins(y, x);
    }
    return !excludes(a, b, alphabet) && !excludes(b, a, alphabet);
  }

  /** Whether another lexeme may stand in the text that is skipped for this one. */
  private boolean maySkipPast(Lexeme lexeme, int other) {
    return lexeme.skips()
        && (all.get(other).skips() || chars(other).intersects(skipChars(lexeme.skip())));
  }

  /** Whether both skip, by different skips, and begin unlike. Then ordinary input has only one. */
  boolean seldomMeet(Lexeme one, Lexeme other) {
    return one.skips()
        && other.skips()
        && one.skip() != other.skip()
        && !chars(number(one)).intersects(chars(number(other)));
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
