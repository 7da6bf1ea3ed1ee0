package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Decision;
import dev.naur.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests, after a branch or an iteration has matched, whether something else was possible. As a rule
 * that counts as an open choice. But if nothing that may follow stands here, the match is of no use
 * and is dropped: so {@code ('<' | '<=') [a-z]} is as fast on {@code <=a} as the other order.
 *
 * @param atStart is tested where the attempt began
 * @param beyondAscii is tested there too, unless all of the input is ASCII
 * @param skipped what has been skipped where it began
 * @param followers null if the match is never dropped
 */
public record Conflict(
    Decision.Kind kind,
    LexemeTest atStart,
    LexemeTest beyondAscii,
    Skipped skipped,
    @Nullable Followers followers) {
  /**
   * What may come after the match.
   *
   * @param onlyIfWhole whether this counts on what follows the production, which is known only when
   *     the whole input is parsed
   */
  public record Followers(List<Follower> any, boolean onlyIfWhole) {}

  /** One of some chars, after the text of a skip or not; or perhaps the end of input. */
  public record Follower(CodePointSet units, int skip, boolean orEnd) {}
}
