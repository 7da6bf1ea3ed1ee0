package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Request;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.Budget;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The runs of one parse. One that needs the answer of another waits on the heap. */
final class Runs {
  private static final int UNITS_FOR_A_RUN = 4;

  final TableGrammar grammar;
  final Request request;
  final Program program;
  final String text;
  final Budget budget;
  final int maxDepth;
  final Customs customs;

  /** Without these, a lookahead over blocks that hold the same lookahead would be exponential. */
  private @Nullable Map<Long, Answer> answers;

  private int lastAnswered;
  private @Nullable Lexer ownLexer;

  /** The matches of a terminal at one offset. */
  static final class Answer {
    /** In order of preference. */
    final int[] ends;

    // As the lexer has them.
    final int reach;
    final boolean droppedDoomed;

    Answer(int[] ends, int reach, boolean droppedDoomed) {
      this.ends = ends;
      this.reach = reach;
      this.droppedDoomed = droppedDoomed;
    }
  }

  Runs(TableGrammar grammar, Program program, Request request) {
    this.grammar = grammar;
    this.request = request;
    this.program = program;
    this.text = request.source().text();
    this.budget = new Budget(request.limits().maxSteps(request.length()));
    this.maxDepth = request.limits().maxDepth();
    this.customs = new Customs(grammar, request, budget);
  }

  /** Works out what the tables lack. */
  <T> T learn(Supplier<T> task) {
    return program.workspace.solve(budget, task);
  }

  /** Takes a run to its end, and returns it. */
  Run complete(Run first) {
    for (Run run = first; ; ) {
      if (!run.resume()) {
        Run asked = ask(run.lexer, run.segments.depth);
        if (asked != null) {
          asked.asker = run;
          run = asked;
        }
      } else if (run == first) {
        return run;
      } else {
        Run asker = requireNonNull(run.asker);
        tell(asker.lexer, run);
        run = asker;
      }
    }
  }

  /** A lexer that belongs to no run. */
  Lexer lexer() {
    if (ownLexer == null) {
      ownLexer = new Lexer(this);
    }
    return ownLexer;
  }

  /** Where the text ends that the skip of this number takes from an offset. */
  int skip(int skip, int offset) {
    Lexer lexer = lexer();
    while (!lexer.skip(skip, offset)) {
      answerQuestionOf(lexer);
    }
    return lexer.skippedTo(skip);
  }

  /** The offset from which on that skip has looked at no char. */
  int reachOfSkip(int skip, int offset) {
    Lexer lexer = lexer();
    lexer.reach = 0;
    return Math.max(skip(skip, offset), lexer.reach);
  }

  /** Answers what a lexer without a run has asked. */
  void answerQuestionOf(Lexer lexer) {
    Run asked = ask(lexer, 0);
    if (asked != null) {
      tell(lexer, complete(asked));
    }
  }

  /** Returns the run that will answer a lexer's question, or null if that is answered now. */
  private @Nullable Run ask(Lexer lexer, int depth) {
    Terminal terminal = requireNonNull(lexer.asked);
    int offset = lexer.askedAt;
    budget.spend(UNITS_FOR_A_RUN);
    if (terminal.kind == Terminal.Kind.CUSTOM) {
      int[] ends = customs.ends(terminal.rule, offset, terminal.start != Terminal.FREE);
      remember(terminal, offset, new Answer(ends, offset, false));
      return null;
    } else if (terminal.kind == Terminal.Kind.RECALLING) {
      remember(terminal, offset, customs.longest(terminal, offset));
      return null;
    }
    Routine root = terminal.root();
    Run run =
        new Run(
            this,
            root,
            offset,
            terminal.kind == Terminal.Kind.TEST ? Run.Goal.ANY : Run.Goal.LONGEST);
    run.isAsked = true;
    run.segments.top = root.initial(terminal.start);
    run.segments.depth = depth;
    return run;
  }

  private void tell(Lexer lexer, Run over) {
    boolean isTest = over.goal == Run.Goal.ANY;
    int[] ends =
        over.finishedAt < 0 ? new int[0] : new int[] {isTest ? over.from : over.finishedAt};
    Answer answer = new Answer(ends, over.lexer.reach, !isTest && over.lexer.droppedDoomed);
    remember(requireNonNull(lexer.asked), over.from, answer);
  }

  @Nullable Answer answer(Terminal terminal, int offset) {
    return answers == null ? null : answers.get(key(terminal, offset));
  }

  private void remember(Terminal terminal, int offset, Answer answer) {
    if (answers == null) {
      answers = new HashMap<>();
    }
    answers.put(key(terminal, offset), answer);
    lastAnswered = Math.max(lastAnswered, offset);
  }

  /** Notes that nothing before this offset will be asked about again. */
  void passed(int offset) {
    if (offset > lastAnswered) {
      answers = null;
    }
  }

  private static long key(Terminal terminal, int offset) {
    // Long.hashCode would let the id cancel the low bits of the offset.
    return ((long) terminal.answeredAs.id << 32 | offset) * 0x9E3779B97F4A7C15L;
  }
}
