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
 *
 * @param possible the condition under which a later branch was possible
 * @param hopeless a condition that shows both that one was, and that this match is no use
 */
record Rivalry(Statements statements, Ahead follow, String possible, String hopeless) {
  /**
   * Writes it at the end of an attempt.
   *
   * @param mayDrop whether the attempt can still fail, having had no lasting effect
   */
  void write(Block attempt, boolean mayDrop) {
    String trusted = follow.passes() ? "whole" : "true";
    count(attempt, hopeless, mayDrop ? trusted : "false");
    String next =
        mayDrop && !possible.equals("false") ? mayFollow(statements.body.resolve(follow)) : "true";
    count(
        attempt,
        possible,
        next.equals("true") ? "false" : (follow.passes() ? "whole && " : "") + Tests.not(next));
  }

  private static void count(Block attempt, String rival, String useless) {
    if (rival.equals("false") || useless.equals("false")) {
      attempt.openIf(rival);
      return;
    }
    Block counted = attempt.inner(attempt.failure);
    counted.failIf(useless);
    counted.openIf("true");
    attempt.add(rival.equals("true") ? "" : "if (" + rival + ")", counted);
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
