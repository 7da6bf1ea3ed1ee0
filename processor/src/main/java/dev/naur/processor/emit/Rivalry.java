package dev.naur.processor.emit;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Lexeme;
import dev.naur.processor.flow.Lexemes;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes what happens when a branch has matched while another was still possible. As a rule that is
 * an open choice. But if nothing that may follow stands here, the match is no use and counts as a
 * failure, so that the order of alternatives does not decide whether a parse is fast.
 *
 * <p>What follows a production is known only in a parse of the whole input. Anywhere else, only
 * what follows inside the production may rule a match out.
 */
final class Rivalry {
  private final Statements statements;
  private final Ahead follow;

  Rivalry(Statements statements, Ahead follow) {
    this.statements = statements;
    this.follow = follow;
  }

  /**
   * Writes it at the end of an attempt.
   *
   * @param possible a condition that holds if a later branch was possible
   * @param mayDrop whether the attempt can still fail, having had no lasting effect
   */
  void write(Block attempt, String possible, boolean mayDrop) {
    String next =
        mayDrop && !possible.equals("false") ? mayFollow(statements.body.resolve(follow)) : "true";
    if (next.equals("true")) {
      attempt.openIf(possible);
      return;
    }
    Block counted = attempt.inner(attempt.failure);
    counted.failIf((follow.passes() ? "whole && " : "") + Tests.not(next));
    counted.openIf("true");
    attempt.add(possible.equals("true") ? "" : "if (" + possible + ")", counted);
  }

  /** Whether the next char is one that can follow. */
  private String mayFollow(Ahead ahead) {
    if (ahead.any() || ahead.ends()) {
      return "true";
    }
    Lexemes lexemes = statements.unit.flow.lexemes();
    List<String> tests = new ArrayList<>();
    for (boolean skips : new boolean[] {false, true}) {
      List<Lexeme> some = lexemes.list(ahead).stream().filter(l -> l.skips() == skips).toList();
      CodePointSet chars = Tests.firstUnits(lexemes.chars(lexemes.only(ahead, skips)));
      if (!some.isEmpty()) {
        // At the end of input the char is NUL.
        CodePointSet units =
            some.stream().anyMatch(Lexeme::isEnd) ? chars.union(CodePointSet.of(0)) : chars;
        tests.add(statements.unit.tests.unit(units, skips ? "skip(p)" : "p"));
      }
    }
    return tests.isEmpty() || tests.contains("true") ? "true" : String.join(" || ", tests);
  }
}
