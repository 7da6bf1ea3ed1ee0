package dev.naur.processor.ambiguity;

import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
import dev.naur.processor.ambiguity.State.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input in the making, as a chain from its last code point back. Each is still a set, so that
 * the input can be spelt in several ways.
 *
 * @param gap whether skipped text may stand before the last code point
 */
record Text(@Nullable Text before, CodePointSet chars, boolean gap, int length) {
  static final Text EMPTY = new Text(null, CodePointSet.EMPTY, false, 0);

  /** No longer input is tried. */
  static final int MAX_LENGTH = 200;

  /** Two orders in which to pick from a set. The second helps where the first spells a keyword. */
  private static final List<String> PICKS = List.of("a1A", "x2X0");

  static final int SPELLINGS = PICKS.size();

  /** Where skipped text is put in. */
  enum Gaps {
    NOWHERE,
    BETWEEN_WORDS,
    EVERYWHERE
  }

  Text then(CodePointSet next, boolean afterGap) {
    return new Text(this, next, afterGap, length + 1);
  }

  /** With the shortest text from a state to its return. */
  Text thenRest(State from, boolean afterGap) {
    return then(shortestPath(from), afterGap);
  }

  private static List<State> shortestPath(State from) {
    List<State> path = new ArrayList<>();
    for (State s = from; s != null && s.rest > 0; s = s.shortestNext) {
      path.add(s);
    }
    return path;
  }

  /** With the shortest text from the start of a production to one of its states. */
  Text thenLead(State to) {
    List<State> path = new ArrayList<>();
    for (State s = to.shortestPrevious; s != null; s = s.shortestPrevious) {
      path.add(s);
    }
    Collections.reverse(path);
    return then(path, isAfterSkip(to.routine));
  }

  /** With another text. */
  Text then(Text other) {
    Text text = this;
    for (Text piece : other.pieces(0)) {
      text = text.then(piece.chars, piece.gap);
    }
    return text;
  }

  /** A rule in which nothing is skipped has text skipped before it, by its caller. */
  private static boolean isAfterSkip(State.Routine routine) {
    return routine.callers.stream().anyMatch(c -> c.routine.key.context() != routine.key.context());
  }

  private Text then(List<State> path, boolean afterGap) {
    Text text = this;
    boolean skips = afterGap;
    boolean glued = false;
    Deque<State> pending = new ArrayDeque<>(path);
    while (!pending.isEmpty()) {
      State state = pending.pop();
      skips |= state.kind == Kind.SKIP;
      glued |= state.kind == Kind.GLUE;
      if (state.kind == Kind.READ) {
        text = text.then(state.chars, skips && !glued);
        skips = false;
        glued = false;
      } else if (state.callee != null) {
        List<State> inner = shortestPath(state.callee.start);
        Collections.reverse(inner);
        inner.forEach(pending::push);
      }
    }
    return text;
  }

  private List<Text> pieces(int from) {
    List<Text> pieces = new ArrayList<>();
    for (Text t = this; t != null && t.length > from; t = t.before) {
      pieces.add(t);
    }
    Collections.reverse(pieces);
    return pieces;
  }

  /** The code points from this one on, with nothing between them. */
  String spell(int from, int spelling) {
    StringBuilder out = new StringBuilder();
    pieces(from).forEach(piece -> out.appendCodePoint(pick(piece.chars, spelling)));
    return out.toString();
  }

  /** The whole input, with {@code skipped} in some of its gaps. */
  String spell(int spelling, Gaps gaps, String skipped) {
    StringBuilder out = new StringBuilder();
    for (Text piece : pieces(0)) {
      int c = pick(piece.chars, spelling);
      if (piece.gap && !out.isEmpty() && gaps != Gaps.NOWHERE) {
        boolean joins = Words.isPart(c) && Words.isPart(out.codePointBefore(out.length()));
        out.append(joins || gaps == Gaps.EVERYWHERE ? skipped : "");
      }
      out.appendCodePoint(c);
    }
    return out.toString();
  }

  /** A code point that reads well in a message, if the set has one. */
  private static int pick(CodePointSet set, int spelling) {
    String favourites = PICKS.get(spelling);
    for (int i = 0; i < favourites.length(); i++) {
      if (set.contains(favourites.charAt(i))) {
        return favourites.charAt(i);
      }
    }
    int[] ranges = set.ranges();
    if (ranges[0] == ranges[ranges.length - 1]) {
      return ranges[0];
    }
    CodePointSet visible = set.intersect(CodePointSet.range(' ', '~'));
    if (visible.isEmpty()) {
      return ranges[0];
    }
    ranges = visible.ranges();
    return spelling == 0 ? ranges[0] : ranges[ranges.length - 1];
  }
}
