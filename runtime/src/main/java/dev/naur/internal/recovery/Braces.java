package dev.naur.internal.recovery;

import dev.naur.internal.recovery.Trail.Point;
import java.util.ArrayDeque;
import java.util.List;

/**
 * Finds where a closing brace is lacking, which shows to a parser only far later. It is before the
 * first line of a block that is indented no deeper than the statement that opened it.
 */
final class Braces {
  private static final Word CLOSER = new Word("}", false, Costs.LIKELIEST);
  private static final int MAX_TRIALS = 8;

  private Braces() {}

  /**
   * The insertion or replacement there, if one passes. Takes the points before the error, the
   * nearest first.
   */
  static List<Candidate> closings(Trials trials, List<Point> points) {
    String text = trials.text;
    ArrayDeque<Integer> opened = new ArrayDeque<>();
    int statement = -1;
    for (int back = points.size() - 1, tried = 0; back >= 0 && tried < MAX_TRIALS; back--) {
      Point point = points.get(back);
      int start = trials.lexemes.start(point.offset());
      char first = start < text.length() ? text.charAt(start) : '}';
      int indentation = trials.lexemes.indentation(start);
      Integer block = opened.peek();
      if (block != null && indentation >= 0 && indentation < block + (first == '}' ? 0 : 1)) {
        tried++;
        Candidate closed =
            trials.inserting(new Candidate(point.state(), point.offset(), 0), CLOSER);
        if (closed != null && trials.passes(closed)) {
          return List.of(closed);
        }
        if (closed != null && start < text.length()) {
          int end = trials.lexemes.end(start);
          Candidate replaced =
              new Candidate(closed.state, start, 0)
                  .deleting(start, end, 0)
                  .then(CLOSER.at(end), closed.state, end, CLOSER.cost());
          if (trials.passes(replaced)) {
            return List.of(replaced);
          }
        }
      }
      // A line that goes on from another may be indented in any way.
      boolean goesOn = point.offset() > 0 && ";{}".indexOf(text.charAt(point.offset() - 1)) < 0;
      statement = indentation >= 0 && !goesOn ? indentation : statement;
      if (first == '{') {
        opened.push(statement);
      } else if (first == '}') {
        opened.poll();
      }
    }
    return List.of();
  }
}
