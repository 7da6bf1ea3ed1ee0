package dev.naur.internal.backtracking;

import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FarthestFailure;
import org.jspecify.annotations.Nullable;

/** Matches skipped text on a machine of its own, and remembers the last answer of each skip. */
final class Skipper {
  private final SearchContext search;
  private final int exactFrom;

  /** Nothing is skipped inside skipped text, even by a hand-written rule that uses an entry. */
  private boolean busy;

  private @Nullable Answer answers;

  /** What one skip has matched. It holds until that skip is asked about another offset. */
  static final class Answer {
    private final Rule rule;
    private final FirstSet first;
    private final @Nullable Answer other;
    private int from = -1;
    private @Nullable FarthestFailure failures;

    /** The offset after the skipped text. */
    int to;

    /** How far the attempt got, which is past its end in an unclosed comment. */
    int reached;

    private Answer(Rule rule, @Nullable Answer other) {
      this.rule = rule;
      this.first = new FirstSetAnalysis().of(rule);
      this.other = other;
    }

    private Answer nothingAt(int offset) {
      from = offset;
      to = offset;
      reached = offset;
      failures = null;
      return this;
    }

    /** Records how far the attempt got, if that was past what it skipped. */
    void report(FarthestFailure into) {
      if (failures != null && failures.offset() > to) {
        into.absorb(failures, FarthestFailure.SKIPPED_TEXT, to);
      }
    }
  }

  Skipper(SearchContext search, int exactFrom) {
    this.search = search;
    this.exactFrom = exactFrom;
  }

  /** Matches all that the rule skips from here. */
  Answer skip(Rule skip, int offset) {
    if (busy) {
      return new Answer(skip, null).nothingAt(offset);
    }
    Answer answer = lastOf(skip);
    if (answer.from == offset) {
      return answer;
    }
    answer.nothingAt(offset);
    String text = search.source.text();
    if (offset == text.length()) {
      search.sawEnd = true;
    } else if (answer.first.admitsRaw(text.charAt(offset)) && !takeCompiledStep(answer)) {
      runMachine(answer);
    }
    return answer;
  }

  private Answer lastOf(Rule skip) {
    for (Answer answer = answers; answer != null; answer = answer.other) {
      if (answer.rule == skip) {
        return answer;
      }
    }
    answers = new Answer(skip, answers);
    return answers;
  }

  private boolean takeCompiledStep(Answer answer) {
    CompiledSteps compiled = search.compiledSteps(answer.rule);
    if (compiled == null) {
      return false;
    }
    int end = compiled.step(answer.rule.number(), Output.NOTHING, answer.from, Integer.MAX_VALUE);
    if (end < 0 || compiled.reached() >= exactFrom) {
      return false;
    }
    answer.to = end;
    answer.reached = end;
    return true;
  }

  private void runMachine(Answer answer) {
    Frame root = new Frame(answer.from, 0, FirstSet.FIRST_MATCH);
    answer.failures = exactFrom == Machine.NOWHERE ? null : new FarthestFailure();
    root.failures = answer.failures;
    Machine machine = new Machine(search, this, exactFrom, root);
    busy = true;
    machine.run(Linker.code(answer.rule, Output.NOTHING));
    busy = false;
    answer.to = machine.pos;
    answer.reached = Math.max(machine.pos, machine.reach);
  }

  boolean isBusy() {
    return busy;
  }
}
