package dev.naur.grammar.internal.lookahead;

/**
 * What lookahead knows of one branch, or of one more iteration: where it matches, could a later
 * branch, or what follows the repetition, have been taken too?
 *
 * @param conflicts it could if one of these stands where it began
 * @param beyondAscii or one of these, which only input beyond ASCII can bring about
 * @param open those of the conflicts that ordinary input will meet
 */
public record Decision(LookaheadSet conflicts, LookaheadSet beyondAscii, LookaheadSet open) {
  /** How far lookahead settles it. */
  public enum Kind {
    /** Nothing else can be taken, as for {@code 'a'} in {@code 'a' | 'b'}. */
    SETTLED,
    /**
     * A test of the input all but settles it, as for {@code !'*)' .} in a rule before {@code '*)'}.
     */
    TESTED,
    /** Only the rest of the input can tell, as for {@code [a-z]*} before {@code 'z'}. */
    OPEN
  }

  public Kind kind() {
    if (!open.isNothing()) {
      return Kind.OPEN;
    }
    return conflicts.isNothing() && beyondAscii.isNothing() ? Kind.SETTLED : Kind.TESTED;
  }
}
