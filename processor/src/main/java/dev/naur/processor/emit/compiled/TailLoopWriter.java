package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes right recursion as a loop. A tail call only asks for another round. The action after it
 * waits on the heap, with its captures, until the last round has matched.
 *
 * <p>A round that fails is a tail call that fails. So the round before it runs once more, knowing
 * that. Any further way back has been forgotten, and the method gives up.
 */
final class TailLoopWriter {
  /** Whether the production can fail to match, so that a round may have to run again. */
  private final boolean reruns;

  /** The cases that run the actions that have waited. */
  private final CodeLines actions = new CodeLines();

  private int actionCount;

  TailLoopWriter(boolean reruns) {
    this.reruns = reruns;
  }

  /** Writes a tail call. */
  static void nextRound(Step.NextRound step, Block block) {
    if (step.mayBeDeadEnd()) {
      block.failIf(Condition.equal("p", "deadEnd"));
    }
    block.line("again = true");
  }

  /**
   * Writes the end of an alternative that may have made a tail call.
   *
   * @param captures the variables that its value reads, by name
   * @param ofTail those of them that take the value of the call
   */
  void end(CodeBlock value, Map<String, TypeName> captures, Set<String> ofTail, Block block) {
    List<String> frame = new ArrayList<>(List.of("waiting", String.valueOf(++actionCount)));
    CodeLines action = new CodeLines();
    captures.forEach(
        (name, type) -> {
          if (ofTail.contains(name)) {
            action.add(CodeBlock.of("$T $L = value;", type, name));
          } else {
            action.add(CodeBlock.of("$1T $2L = ($1T) waiting[$3L];", type, name, frame.size()));
            frame.add(name);
          }
        });
    action.add(CodeBlock.of("value = $L;", value));
    actions.addBlock("case " + actionCount + " ->", action);
    block.line("if (again) waiting = new $T[] {$L}", Object.class, String.join(", ", frame));
    block.line("else value = $L", value);
  }

  /** Adds the loop around the statements of one round. It is left only by a failure. */
  void write(CodeLines match, boolean fails, CodeLines code) {
    boolean waits = actionCount > 0;
    boolean goesBack = fails && reruns;
    if (reruns) {
      code.add("int previous = -1, deadEnd = -1;");
    }
    if (waits) {
      code.add(
          CodeBlock.of(
              "$T[] waiting = null$L;", Object.class, goesBack ? ", waitingBefore = null" : ""));
    }
    code.addBlock("while (true)", round(match, fails, waits));
  }

  private CodeLines round(CodeLines match, boolean fails, boolean waits) {
    boolean goesBack = fails && reruns;
    CodeLines round = new CodeLines();
    if (fails) {
      round.add(goesBack ? "int round = p, openedHere = open;" : "int round = p;");
    }
    if (waits && goesBack) {
      round.add(CodeBlock.of("$T[] waitingHere = waiting;", Object.class));
    }
    round.add("boolean again = false;");
    CodeLines matched = new CodeLines();
    if (waits) {
      // The actions that have waited declare its variables again.
      matched.addBlock("", match);
    } else {
      matched.addAll(match);
    }
    finish(matched, waits);
    if (goesBack) {
      // Only one dead end is kept. In <s> ::= 'a' <s> | [ax] 'b' <s> | 'c' | 'b' 'z' on "aab?", a
      // round has two, and would take them in turns without end if it could run a third time.
      matched.add("previous = round > deadEnd ? round : -1;");
      if (waits) {
        matched.add("waitingBefore = waitingHere;");
      }
    }
    if (fails) {
      matched.add("continue;");
      round.addBlock("fail:", matched);
      failure(round, waits);
    } else {
      round.addAll(matched);
    }
    return round;
  }

  /** Adds the return after the last round, and before it the actions that have waited. */
  private void finish(CodeLines code, boolean waits) {
    if (!waits) {
      code.add("if (!again) return p;");
      return;
    }
    CodeLines each = new CodeLines();
    each.addBlock("switch ((int) waiting[1])", actions);
    each.add(CodeBlock.of("waiting = ($T[]) waiting[0];", Object.class));
    CodeLines last = new CodeLines();
    last.addBlock("while (waiting != null)", each);
    last.add("return p;");
    code.addBlock("if (!again)", last);
  }

  /** Adds the way back to the round before. Failing that, a later round gives up. */
  private void failure(CodeLines code, boolean waits) {
    if (reruns) {
      CodeLines back = new CodeLines();
      back.add("deadEnd = round;");
      back.add("p = previous;");
      back.add("previous = -1;");
      if (waits) {
        back.add("waiting = waitingBefore;");
      }
      back.add("continue;");
      code.addBlock("if (previous >= 0 && mayRetry(openedHere, previous, p))", back);
    }
    code.add("if (round != start) open++;");
    code.add("break;");
  }
}
