package dev.naur.internal.table;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.OpenBrackets;
import dev.naur.internal.result.Reparser;
import dev.naur.internal.table.learn.Attempts.Attempt;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Spelling;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hints of an error by the first pass of the tables, whichever engine found the error.
 */
public final class TableReparser implements Reparser {
  /** How far before an error a misspelt word is looked for, and how far after it text is read. */
  private static final int WINDOW = 256;

  /** How many chars at the end of a literal may be brackets, as in {@code $(} or {@code (|}. */
  private static final int LONGEST_BRACKET = 3;

  /** The neighbours of brackets in ASCII. A class that holds one is the inside of some string. */
  private static final String NEIGHBOURS = "'*Z\\^z|~";

  private final TableGrammar grammar;
  private final Program program;
  private final Request request;

  TableReparser(TableGrammar grammar, Program program, Request request) {
    this.grammar = grammar;
    this.program = program;
    this.request = request;
  }

  /** Null if the tables cannot run this entry. */
  public static @Nullable Reparser of(TableGrammar grammar, int entry, Request request) {
    Program program = grammar.program(entry, request);
    return program == null ? null : new TableReparser(grammar, program, request);
  }

  /**
   * A misspelt keyword is often taken for a name. The error then comes at the next token, as in
   * {@code select a form t}, or later in the statement, as in {@code whlie (a) b}.
   */
  @Override
  public @Nullable Supplier<@Nullable Misspelling> suspect(int offset, boolean isInToken) {
    // Hand-written rules are not to see text that the user never wrote.
    if (program.keywords.isEmpty() || program.hasCustom) {
      return null;
    }
    String text = request.source().written();
    int floor = Math.max(request.from(), offset - WINDOW);
    int end = offset;
    while (end > floor && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    int last = end;
    while (last > floor && Words.isPart(text.charAt(last - 1))) {
      last--;
    }
    // Without skipped text there are no statements to speak of.
    int first = program.skip == null ? last : startOfStatement(text, floor, last);
    Suspect near = last < end ? suspectAt(last) : null;
    Suspect far = first < last ? suspectAt(first) : null;
    if (near == null && far == null) {
      return null;
    }
    return () -> {
      Misspelling found = confirm(near, offset, isInToken);
      return found != null ? found : confirm(far, offset, isInToken);
    };
  }

  private static int startOfStatement(String text, int floor, int offset) {
    int start = offset;
    for (int i = offset - 1; i >= floor; i--) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' || c == ';' || c == '{' || c == '}') {
        break;
      }
      start = c <= ' ' ? start : i;
    }
    return start;
  }

  private record Suspect(int start, int end, List<String> literals) {}

  private @Nullable Suspect suspectAt(int start) {
    String text = request.source().written();
    int end = Words.end(text, start);
    List<String> literals = program.keywords.near(text, start, end);
    return literals.isEmpty() ? null : new Suspect(start, end, literals);
  }

  private @Nullable Misspelling confirm(@Nullable Suspect suspect, int offset, boolean isInToken) {
    if (suspect == null) {
      return null;
    }
    // Where the word itself is at fault, it is enough that the literal could stand there.
    boolean isAtFault = suspect.end > offset || (suspect.end == offset && isInToken);
    int past = isAtFault ? 0 : offset - suspect.end + 1;
    List<String> mending = new ArrayList<>();
    for (String literal : suspect.literals) {
      int read = charsReadAfter(suspect, literal, offset);
      if (read > past) {
        past = read;
        mending.clear();
      }
      if (read == past) {
        mending.add(literal);
      }
    }
    String text = request.source().written();
    List<String> nearest = Spelling.nearest(text, suspect.start, mending);
    return nearest.isEmpty()
        ? null
        : new Misspelling(text.substring(suspect.start, suspect.end), nearest);
  }

  /**
   * With the literal for the word, how far after it tokens are read. It is negative if it is not.
   */
  private int charsReadAfter(Suspect suspect, String literal, int offset) {
    String text = request.source().written();
    String head = text.substring(request.from(), suspect.start) + literal;
    int end = Math.min(text.length(), Math.max(offset, suspect.end) + WINDOW);
    String tail = text.substring(suspect.end, end);
    Source mended = request.source().like(head + tail);
    Runs runs =
        new Runs(
            grammar,
            program,
            new Request(mended, 0, request.whole(), request.limits(), Output.NOTHING));
    try {
      Run run = runs.complete(new Run(runs, program.entry, 0, Run.Goal.LONGEST));
      return request.whole() && run.finishedAt >= 0
          ? Integer.MAX_VALUE
          : run.offset - head.length();
    } catch (HandOver e) {
      return -1;
    }
  }

  @Override
  public @Nullable IntSupplier tokenEnd(int offset) {
    Routine contest = program.contest;
    if (contest == null) {
      return null;
    }
    return () -> {
      Runs runs = new Runs(grammar, program, request);
      try {
        return runs.complete(new Run(runs, contest, offset, Run.Goal.LONGEST)).finishedAt;
      } catch (HandOver e) {
        return -1;
      }
    };
  }

  @Override
  public @Nullable OpenBrackets openBrackets() {
    OpenBrackets open = new OpenBrackets();
    Runs runs = new Runs(grammar, program, request);
    Run run = new Run(runs, program.entry, request.from(), Run.Goal.LONGEST);
    run.watcher = (unused, step) -> readBrackets(runs, run, step, open);
    try {
      runs.complete(run);
      // Hand-written combinators around the entry may have read the rest.
      return Math.max(run.lexer.reach, run.offset) < request.length() ? null : open;
    } catch (HandOver e) {
      return null;
    }
  }

  /** A bracket counts if the longest terminal that a step reads stands for just that text. */
  private static void readBrackets(Runs runs, Run run, Step step, OpenBrackets open) {
    Symbol symbol = step.symbol;
    int[] ends = new int[symbol.registers.length];
    boolean mayHaveBracket = false;
    for (int group = 0; group < ends.length; group++) {
      ends[group] = run.lexer.ends[symbol.registers[group]];
      for (int i = Math.max(run.offset, ends[group] - LONGEST_BRACKET); i < ends[group]; i++) {
        mayHaveBracket |= OpenBrackets.isBracket(runs.text.charAt(i));
      }
    }
    if (!mayHaveBracket) {
      return;
    }
    int start = 0;
    int end = 0;
    boolean counts = false;
    for (Attempt attempt : Explainer.attempts(runs, run, step)) {
      Terminal terminal = attempt.terminal();
      int index = terminal == null ? -1 : symbol.indexOf(terminal);
      int to = index < 0 || symbol.groups[index] < 0 ? -1 : ends[symbol.groups[index]];
      if (terminal != null && to >= end) {
        start = attempt.skip() == 0 ? run.offset : runs.skip(attempt.skip(), run.offset);
        counts = (to > end || counts) && isFixedText(terminal, to - start);
        end = to;
      }
    }
    for (int i = start; counts && i < end; i++) {
      open.read(runs.text.charAt(i), i);
    }
  }

  private static boolean isFixedText(Terminal terminal, int length) {
    if (terminal.source instanceof Combinator.Chars chars) {
      return NEIGHBOURS.chars().noneMatch(chars.test());
    }
    return terminal.source != null || (terminal.kind == Terminal.Kind.TOKEN && length == 1);
  }
}
