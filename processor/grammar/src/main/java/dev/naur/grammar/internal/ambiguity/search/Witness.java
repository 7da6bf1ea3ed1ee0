package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An input in the making, as a chain from its last code point back. Each is still a set, so that
 * the input can be spelt in several ways.
 *
 * @param gap the number of the skip that may run before the last code point, or {@link #NO_GAP}
 */
public record Witness(@Nullable Witness before, CodePointSet chars, int gap, int length) {
  static final int NO_GAP = ProductionId.NO_SKIP;

  static final Witness EMPTY = new Witness(null, CodePointSet.EMPTY, NO_GAP, 0);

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

  Witness then(CodePointSet next, int afterGap) {
    return new Witness(this, next, afterGap, length + 1);
  }

  /** With the shortest text from a state to its return. */
  Witness thenRest(NetworkState from, int afterGap) {
    return then(shortestPath(from), afterGap);
  }

  private static List<NetworkState> shortestPath(NetworkState from) {
    List<NetworkState> path = new ArrayList<>();
    for (NetworkState s = from; s != null && s.rest > 0; s = s.shortestNext) {
      path.add(s);
    }
    return path;
  }

  /**
   * A text, after the shortest one that leads to it.
   *
   * @param stops a state of each production on the way, the outermost first
   */
  static Witness afterLead(List<NetworkState> stops, Witness rest) {
    List<NetworkState> path = new ArrayList<>();
    for (int i = stops.size() - 1; i >= 0; i--) {
      for (NetworkState s = stops.get(i).shortestPrevious; s != null; s = s.shortestPrevious) {
        path.add(s);
      }
    }
    // In 'do' %skip('_', <a> | <b>), the skip before <a> or <b> is still the outer one.
    int gap = NO_GAP;
    for (int i = 0; i < path.size() && path.get(i).length() == 0; i++) {
      gap = path.get(i).kind == Kind.SKIP ? path.get(i).number : gap;
    }
    Collections.reverse(path);
    Witness text = EMPTY.then(path, NO_GAP);
    for (Witness piece : rest.pieces(0)) {
      text = text.then(piece.chars, gap == NO_GAP ? piece.gap : gap);
      gap = NO_GAP;
    }
    return text;
  }

  private Witness then(List<NetworkState> path, int afterGap) {
    Witness text = this;
    int skip = afterGap;
    boolean glued = false;
    Deque<NetworkState> pending = new ArrayDeque<>(path);
    while (!pending.isEmpty()) {
      NetworkState state = pending.pop();
      skip = skip == NO_GAP && state.kind == Kind.SKIP ? state.number : skip;
      glued |= state.kind == Kind.GLUE;
      if (state.kind == Kind.READ) {
        text = text.then(state.chars, glued ? NO_GAP : skip);
        skip = NO_GAP;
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

  /** The whole input, with text that their skip takes in some of its gaps. */
  public String spell(int spelling, Gaps gaps, IntFunction<String> skipped) {
    StringBuilder out = new StringBuilder();
    for (Witness piece : pieces(0)) {
      int c = pick(piece.chars, spelling);
      if (piece.gap != NO_GAP && !out.isEmpty() && gaps != Gaps.NOWHERE) {
        boolean joins = Words.isPart(c) && Words.isPart(out.codePointBefore(out.length()));
        out.append(joins || gaps == Gaps.EVERYWHERE ? skipped.apply(piece.gap) : "");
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
