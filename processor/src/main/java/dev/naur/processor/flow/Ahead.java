package dev.naur.processor.flow;

import java.util.BitSet;

/**
 * What can come next: never less than the truth.
 *
 * @param lexemes by their numbers in {@link Lexemes}; never changed
 * @param passes whether it may read nothing, so that what follows counts too
 * @param tested whether passing may depend on a test
 * @param ends whether a token or a lookahead may end here, so that nothing need follow
 * @param any whether anything at all may come
 */
public record Ahead(BitSet lexemes, boolean passes, boolean tested, boolean ends, boolean any) {
  public static final Ahead NONE = new Ahead(new BitSet(), false, false, false, false);
  public static final Ahead EMPTY = new Ahead(new BitSet(), true, false, false, false);
  static final Ahead TEST = new Ahead(new BitSet(), true, true, false, false);
  static final Ahead ENDS = new Ahead(new BitSet(), false, false, true, false);
  static final Ahead ANY = new Ahead(new BitSet(), false, false, false, true);

  static Ahead of(int lexeme) {
    BitSet one = new BitSet();
    one.set(lexeme);
    return NONE.with(one);
  }

  Ahead with(BitSet changed) {
    return new Ahead(changed, passes, tested, ends, any);
  }

  public Ahead or(Ahead other) {
    return new Ahead(
        union(other),
        passes || other.passes,
        tested || other.tested,
        ends || other.ends,
        any || other.any);
  }

  /**
   * This and then the next. A test just before the end could refuse one reading and pass another,
   * whatever follows; so there, every reading counts as possible.
   */
  public Ahead then(Ahead next) {
    if (!passes) {
      return this;
    }
    boolean unsure = any || next.any || (tested && next.ends);
    return new Ahead(
        union(next),
        next.passes,
        next.passes && (tested || next.tested),
        ends || next.ends,
        unsure);
  }

  /** The same without the other's lexemes. */
  public Ahead minus(Ahead other) {
    BitSet rest = (BitSet) lexemes.clone();
    rest.andNot(other.lexemes);
    return with(rest);
  }

  /** Whether no lexeme can come. */
  public boolean isNothing() {
    return !any && lexemes.isEmpty();
  }

  public Ahead nonEmpty() {
    return new Ahead(lexemes, false, false, ends, any);
  }

  Ahead withTest() {
    return new Ahead(lexemes, passes, passes, ends, any);
  }

  /** What comes next in the whole grammar, if this reaches to the end of a production. */
  Ahead resolve(Ahead follow) {
    return !passes ? this : nonEmpty().or(tested ? ANY : follow);
  }

  private BitSet union(Ahead other) {
    if (lexemes.isEmpty() || other.lexemes.isEmpty()) {
      return lexemes.isEmpty() ? other.lexemes : lexemes;
    }
    BitSet both = (BitSet) lexemes.clone();
    both.or(other.lexemes);
    return both;
  }
}
