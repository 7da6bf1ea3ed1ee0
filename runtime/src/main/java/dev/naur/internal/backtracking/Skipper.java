package dev.naur.internal.backtracking;

import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FarthestFailure;
import org.jspecify.annotations.Nullable;

/** Matches skipped text on a machine of its own, and remembers the last answer. */
final class Skipper {
  private final SearchContext search;
  private final int exactFrom;

  /** Nothing is skipped inside skipped text, even by a hand-written rule that uses an entry. */
  private boolean busy;

  private @Nullable Rule rule;
  private FirstSet first = FirstSet.ANY;
  private int from = -1;
  private int to;
  private int reached;
  private @Nullable FarthestFailure failures;

  Skipper(SearchContext search, int exactFrom) {
    this.search = search;
    this.exactFrom = exactFrom;
  }

  /** Returns the offset after all that the rule skips from here. */
  int skip(Rule skip, int offset) {
    if (busy) {
      return offset;
    }
    if (skip != rule) {
      rule = skip;
      first = new FirstSetAnalysis().of(skip);
    } else if (offset == from) {
      return to;
    }
    String text = search.source.text();
    from = offset;
    to = offset;
    reached = offset;
    failures = null;
    if (offset == text.length()) {
      search.sawEnd = true;
    } else if (first.admitsRaw(text.charAt(offset)) && !takeCompiledStep(skip)) {
      runMachine(skip);
    }
    return to;
  }

  private boolean takeCompiledStep(Rule skip) {
    CompiledSteps compiled = search.compiledSteps(skip);
    if (compiled == null) {
      return false;
    }
    int end = compiled.step(skip.number(), Output.NOTHING, from, Integer.MAX_VALUE);
    if (end < 0 || compiled.reached() >= exactFrom) {
      return false;
    }
    to = end;
    reached = end;
    return true;
  }

  private void runMachine(Rule skip) {
    Frame root = new Frame(from, 0, FirstSet.FIRST_MATCH);
    failures = exactFrom == Machine.NOWHERE ? null : new FarthestFailure();
    root.failures = failures;
    Machine machine = new Machine(search, this, exactFrom, root);
    busy = true;
    machine.run(Linker.code(skip, Output.NOTHING));
    busy = false;
    to = machine.pos;
    reached = Math.max(to, machine.reach);
  }

  boolean isBusy() {
    return busy;
  }

  /** How far the last attempt got, which is past its end in an unclosed comment. */
  int reached() {
    return reached;
  }

  /** Records how far the last attempt got, if that was past what it skipped. */
  void report(FarthestFailure into) {
    if (failures != null && failures.offset() > to && !busy) {
      into.absorb(failures, FarthestFailure.SKIPPED_TEXT, to);
    }
  }

  /** Whether just the text between these offsets was skipped last. */
  boolean spans(int start, int end) {
    return start == from && end == to;
  }
}
