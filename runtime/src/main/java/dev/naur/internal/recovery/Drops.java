package dev.naur.internal.recovery;

import dev.naur.internal.recovery.Trail.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the repairs that give up the element of a list in which an error lies. They drop text up to
 * where the parse can go on, and either drop the element's beginning too or end it in the cheapest
 * way. What is dropped should have matching brackets, and end where a line begins.
 */
final class Drops {
  /** How many tokens before the error an element may begin. */
  static final int MAX_BACK = 48;

  private static final int MAX_ENDING = 24;

  /** How many tokens are dropped at most, and after how many only whole lines. */
  private static final int MAX_TOKENS = 4000;

  private static final int MAX_TOKENS_IN_LINES = 200;

  // What a token costs, a bracket without its partner, and going on in or under the same line.
  private static final int TOKEN = 4;
  private static final int BRACKET = 24;
  private static final int INSIDE_LINE = 12;

  /** Ending an element keeps what the user wrote of it. */
  private static final int ENDING_WORD = 2;

  /** How much dearer than the cheapest a repair may be, and still win by getting farther. */
  private static final int SLACK = 40;

  private final Trials trials;
  private final Lexemes lexemes;
  private final List<Point> points;

  /** A state in which to go on, and how many more brackets it opens than it closes or drops. */
  private record Resumption(Candidate candidate, int dropsFrom, int unclosed) {}

  /** Takes the points before the error, the nearest first. */
  Drops(Trials trials, List<Point> points) {
    this.trials = trials;
    this.lexemes = trials.lexemes;
    this.points = points;
  }

  List<Candidate> find() {
    List<Resumption> resumptions = resumptions();
    List<Candidate> found = new ArrayList<>();
    int indentation = indentationAt(lexemes.start(points.get(0).offset()));
    int maxCost = Integer.MAX_VALUE;
    int nesting = 0;
    int at = points.get(0).offset();
    for (int count = 0; count * TOKEN <= maxCost && count < MAX_TOKENS; count++) {
      int start = lexemes.start(at);
      boolean isEnd = start == trials.text.length();
      int indented = lexemes.indentation(start);
      boolean beginsLine = isEnd || (indented >= 0 && indented <= indentation);
      for (int i = 0; i < resumptions.size() && (beginsLine || count < MAX_TOKENS_IN_LINES); i++) {
        Resumption way = resumptions.get(i);
        int cost =
            count * TOKEN
                + Math.abs(way.unclosed + nesting) * BRACKET
                + (beginsLine ? 0 : INSIDE_LINE);
        Candidate candidate = way.candidate.deleting(Math.min(way.dropsFrom, at), at, cost);
        if (candidate.cost <= maxCost && trials.passes(candidate)) {
          found.add(candidate);
          maxCost = Math.min(maxCost, candidate.cost + SLACK);
        }
      }
      if (isEnd) {
        break;
      }
      at = lexemes.end(start);
      nesting += lexemes.nesting(start, at);
    }
    int bound = maxCost;
    found.removeIf(candidate -> candidate.cost > bound);
    return found;
  }

  private List<Resumption> resumptions() {
    List<Resumption> all = new ArrayList<>();
    int unclosed = 0;
    for (int back = 0; back < points.size(); back++) {
      Point point = points.get(back);
      int start = lexemes.start(point.offset());
      unclosed += back == 0 ? 0 : lexemes.nesting(start, points.get(back - 1).offset());
      Candidate from = new Candidate(point.state(), point.offset(), back * TOKEN);
      all.add(new Resumption(from, start, unclosed));
    }
    Resumption nearest = all.get(0);
    List<Word> ending = trials.continuations.ending(nearest.candidate.state, 0, MAX_ENDING);
    Candidate ended = nearest.candidate;
    for (int i = 0; ending != null && ended != null && i < ending.size(); i++) {
      ended = trials.inserting(ended, ending.get(i).costing(ENDING_WORD));
      if (ended != null) {
        all.add(new Resumption(ended, nearest.dropsFrom, 0));
      }
    }
    return all;
  }

  /** The indentation of the line of an offset. A very long line counts as having none. */
  private int indentationAt(int offset) {
    String text = trials.text;
    int start = offset;
    while (start > Math.max(0, offset - Trials.FAR)
        && !Lexemes.isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    while (start < offset && text.charAt(start) <= ' ') {
      start++;
    }
    return lexemes.indentation(start);
  }
}
