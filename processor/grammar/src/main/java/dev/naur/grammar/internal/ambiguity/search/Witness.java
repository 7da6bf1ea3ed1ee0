package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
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
public record Witness(@Nullable Witness before, CodePointSet chars, boolean gap, int length) {
  static final Witness EMPTY = new Witness(null, CodePointSet.EMPTY, false, 0);

  /** No longer input is tried. */
  static final int MAX_LENGTH = 200;

  /** Two orders in which to pick from a set. The second helps where the first spells a keyword. */
  private static final List<String> PICKS = List.of("a1A", "x2X0");

  public static final int SPELLINGS = PICKS.size();

  /** Where skipped text is put in. */
  public enum Gaps {
    NOWHERE,
    BETWEEN_WORDS,
    EVERYWHERE
  }

  Witness then(CodePointSet next, boolean afterGap) {
    return new Witness(this, next, afterGap, length + 1);
  }

  /** With the shortest text from a state to its return. */
  Witness thenRest(NetworkState from, boolean afterGap) {
    return then(shortestPath(from), afterGap);
  }

  private static List<NetworkState> shortestPath(NetworkState from) {
    List<NetworkState> path = new ArrayList<>();
    for (NetworkState s = from; s != null && s.rest > 0; s = s.shortestNext) {
      path.add(s);
    }
    return path;
  }

  /** With the shortest text from the start of a production to one of its states. */
  Witness thenLead(NetworkState to) {
    List<NetworkState> path = new ArrayList<>();
    for (NetworkState s = to.shortestPrevious; s != null; s = s.shortestPrevious) {
      path.add(s);
    }
    Collections.reverse(path);
    return then(path, isAfterSkip(to.routine));
  }

  /** With another text. */
  Witness then(Witness other) {
    Witness text = this;
    for (Witness piece : other.pieces(0)) {
      text = text.then(piece.chars, piece.gap);
    }
    return text;
  }

  /** A rule in which nothing is skipped has text skipped before it, by its caller. */
  private static boolean isAfterSkip(NetworkState.Routine routine) {
    return routine.callers.stream().anyMatch(c -> c.routine.key.context() != routine.key.context());
  }

  private Witness then(List<NetworkState> path, boolean afterGap) {
    Witness text = this;
    boolean skips = afterGap;
    boolean glued = false;
    Deque<NetworkState> pending = new ArrayDeque<>(path);
    while (!pending.isEmpty()) {
      NetworkState state = pending.pop();
      skips |= state.kind == Kind.SKIP;
      glued |= state.kind == Kind.GLUE;
      if (state.kind == Kind.READ) {
        text = text.then(state.chars, skips && !glued);
        skips = false;
        glued = false;
      } else if (state.callee != null) {
        List<NetworkState> inner = shortestPath(state.callee.start);
        Collections.reverse(inner);
        inner.forEach(pending::push);
      }
    }
    return text;
  }

  private List<Witness> pieces(int from) {
    List<Witness> pieces = new ArrayList<>();
    for (Witness t = this; t != null && t.length > from; t = t.before) {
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
  public String spell(int spelling, Gaps gaps, String skipped) {
    StringBuilder out = new StringBuilder();
    for (Witness piece : pieces(0)) {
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
