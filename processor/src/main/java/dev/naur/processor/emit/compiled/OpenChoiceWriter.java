package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;

/**
 * Writes what happens when a branch has matched while another was still possible. As a rule that is
 * an open choice. But if nothing that may follow stands here, the match is no use and counts as a
 * failure, so that the order of alternatives does not decide whether a parse is fast.
 *
 * <p>What follows a production is known only in a parse of the whole input. Anywhere else, only
 * what follows inside the production may rule a match out.
 */
final class OpenChoiceWriter {
  private final TermWriter statements;
  private final LookaheadSet follow;

  OpenChoiceWriter(TermWriter statements, LookaheadSet follow) {
    this.statements = statements;
    this.follow = follow;
  }

  /**
   * Writes it at the end of an attempt.
   *
   * @param possible holds if a later branch was possible
   * @param mayDrop whether the attempt can still fail, having had no lasting effect
   */
  void write(Block attempt, Condition possible, boolean mayDrop) {
    Condition goesOn =
        mayDrop && !possible.isFalse()
            ? mayFollow(statements.body.resolve(follow))
            : Condition.TRUE;
    if (goesOn.isTrue()) {
      attempt.openIf(possible);
      return;
    }
    Block counted = attempt.inner();
    counted.failIf((follow.passes() ? Condition.of("whole") : Condition.TRUE).and(goesOn.not()));
    counted.openIf(Condition.TRUE);
    attempt.addIf(possible, counted);
  }

  /** Whether the next char is one that can follow. */
  private Condition mayFollow(LookaheadSet ahead) {
    if (ahead.any() || ahead.ends() || ahead.lexemes().isEmpty()) {
      return Condition.TRUE;
    }
    LexemeTable lexemes = statements.unit.flow.lexemes();
    InputConditions tests = statements.unit.tests;
    Condition test = Condition.FALSE;
    for (boolean skips : new boolean[] {false, true}) {
      LookaheadSet some = lexemes.only(ahead, skips);
      CodePointSet units = InputConditions.firstUnits(lexemes.chars(some));
      String at = skips ? "skip(p)" : "p";
      // At the end of input the char is NUL.
      if (lexemes.list(some).stream().anyMatch(Lexeme::isEnd)) {
        test = test.or(tests.unit(units.union(CodePointSet.of(0)), at));
      } else {
        test = test.or(tests.unitBeforeEnd(units, at));
      }
    }
    return test;
  }
}
