package dev.naur.grammar.internal.lookahead;

import java.util.BitSet;

/**
 * What can come next: never less than the truth.
 *
 * @param lexemes by their numbers in {@link LexemeTable}; never changed
 * @param nullable whether it may read nothing, so that what follows counts too
 * @param tested whether reading nothing may depend on a test
 * @param ends whether a token or a lookahead may end here, so that nothing need follow
 * @param any whether anything at all may come
 */
public record LookaheadSet(
    BitSet lexemes, boolean nullable, boolean tested, boolean ends, boolean any) {
  public static final LookaheadSet NONE =
      new LookaheadSet(new BitSet(), false, false, false, false);
  public static final LookaheadSet EMPTY =
      new LookaheadSet(new BitSet(), true, false, false, false);
  static final LookaheadSet TEST = new LookaheadSet(new BitSet(), true, true, false, false);
  static final LookaheadSet ENDS = new LookaheadSet(new BitSet(), false, false, true, false);
  static final LookaheadSet ANY = new LookaheadSet(new BitSet(), false, false, false, true);

  static LookaheadSet of(int lexeme) {
    BitSet one = new BitSet();
    one.set(lexeme);
    return NONE.with(one);
  }

  LookaheadSet with(BitSet changed) {
    return new LookaheadSet(changed, nullable, tested, ends, any);
  }

  public LookaheadSet or(LookaheadSet other) {
    return new LookaheadSet(
        union(other),
        nullable || other.nullable,
        tested || other.tested,
        ends || other.ends,
        any || other.any);
  }

  /**
   * This and then the next. A test just before the end of a token may refuse one reading and pass
   * another: in {@code 'a' 'b'? !'c'} on {@code abc}, only the shorter one matches. So there,
   * anything counts as possible.
   */
  public LookaheadSet then(LookaheadSet next) {
    if (!nullable) {
      return this;
    }
    boolean unsure = any || next.any || (tested && next.ends);
    return new LookaheadSet(
        union(next),
        next.nullable,
        next.nullable && (tested || next.tested),
        ends || next.ends,
        unsure);
  }

  /** The same without the other's lexemes. */
  public LookaheadSet minus(LookaheadSet other) {
    BitSet rest = (BitSet) lexemes.clone();
    rest.andNot(other.lexemes);
    return with(rest);
  }

  /** Whether no lexeme can come. */
  public boolean isNothing() {
    return !any && lexemes.isEmpty();
  }

  public LookaheadSet nonEmpty() {
    return new LookaheadSet(lexemes, false, false, ends, any);
  }

  LookaheadSet withTest() {
    return new LookaheadSet(lexemes, nullable, nullable, ends, any);
  }

  /** What comes next in the whole grammar, if this reaches to the end of a production. */
  LookaheadSet resolve(LookaheadSet follow) {
    return !nullable ? this : nonEmpty().or(tested ? ANY : follow);
  }

  private BitSet union(LookaheadSet other) {
    if (lexemes.isEmpty() || other.lexemes.isEmpty()) {
      return lexemes.isEmpty() ? other.lexemes : lexemes;
    }
    BitSet both = (BitSet) lexemes.clone();
    both.or(other.lexemes);
    return both;
  }
}
