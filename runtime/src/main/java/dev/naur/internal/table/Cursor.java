package dev.naur.internal.table;

import dev.naur.internal.graph.Request;
import dev.naur.internal.table.learn.Offers;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the tables to the end of an unfinished text, and finds what readings may read near there.
 */
final class Cursor implements Run.Watcher {
  /** More than a word has chars. Steps further back see the end only by a long lookahead. */
  private static final int MAX_STOPS = 300;

  private final TableGrammar grammar;
  private final Request request;
  private final Runs runs;
  private final int wordStart;
  private final ArrayDeque<Stop> stops = new ArrayDeque<>();

  /** Whether a scan has met the end, as it does in a comment that is not closed. */
  boolean sawEnd;

  /** The segments before a step, the top one first. */
  private record Stop(int offset, List<Stacks> segments) {}

  /**
   * A terminal that a reading may read.
   *
   * @param from where the text before it ends
   * @param start where it begins, after what is skipped
   */
  record Option(Offers offers, Offers.Offer offer, int from, int start) {
    Terminal terminal() {
      return offer.place().terminal();
    }
  }

  /** Takes the offset from which on terminals are of interest. */
  Cursor(TableGrammar grammar, Program program, Request request, int wordStart) {
    this.grammar = grammar;
    this.request = request;
    this.runs = new Runs(grammar, program, request);
    this.wordStart = wordStart;
  }

  List<Option> options() {
    Run run = new Run(runs, runs.program.entry, 0, Run.Goal.LONGEST);
    run.watcher = this;
    runs.complete(run);
    List<Option> options = new ArrayList<>();
    for (Stop stop : stops) {
      Offers offers = runs.learn(() -> new Offers(runs.program, stop.segments));
      for (Offers.Offer offer : offers.all()) {
        int skip = offer.gap().skip();
        int start = skip == 0 ? stop.offset : runs.skip(skip, stop.offset);
        options.add(new Option(offers, offer, stop.offset, start));
      }
    }
    return options;
  }

  @Override
  public void see(Run run, Step step) {
    if (run.lexer.reach > wordStart || run.offset >= wordStart) {
      List<Stacks> segments = new ArrayList<>();
      for (int above = 0; above <= run.segments.size; above++) {
        segments.add(run.segments.get(above));
      }
      if (stops.size() == MAX_STOPS) {
        stops.remove();
      }
      stops.add(new Stop(run.offset, segments));
      sawEnd |= run.lexer.reach > request.length();
      run.lexer.reach = 0;
    }
  }

  /** Whether the option is a token that takes all the rest of the text, or could with more. */
  boolean goesOn(Option token) {
    Terminal terminal = token.terminal();
    if (terminal.root == null) {
      return false;
    }
    Run run = runs.complete(new Run(runs, terminal.root, token.start, Run.Goal.LONGEST));
    return run.finishedAt == request.length() || run.lexer.reach > request.length();
  }

  /** Whether the skip before an option would take a word at the end too, as a line comment does. */
  boolean isInSkippedText(Option option) {
    int skip = option.offer.gap().skip();
    String rest = runs.text.substring(option.from);
    return skip != 0 && !rest.isEmpty() && over(rest + "x").skip(skip, 0) > rest.length();
  }

  /** Whether the lookaheads before an option let this text stand there. */
  boolean allows(Option option, String text) {
    for (Place test : option.offer.tests()) {
      if (test.terminal().root != null) {
        Runs other = over(text);
        Run run = other.complete(new Run(other, test.terminal().root(), 0, Run.Goal.ANY));
        boolean isSure = run.lexer.reach <= text.length();
        boolean matches = run.finishedAt >= 0;
        if (test.kind == Place.Kind.NOT ? matches : isSure && !matches) {
          return false;
        }
      }
    }
    return true;
  }

  private Runs over(String text) {
    return new Runs(
        grammar,
        runs.program,
        new Request(new Source(text, null), 0, true, request.limits(), request.output()));
  }
}
