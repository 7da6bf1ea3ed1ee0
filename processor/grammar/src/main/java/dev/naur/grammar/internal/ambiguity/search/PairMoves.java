package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Routine;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/** The ways in which two cursors can go on through the network, reading the same text. */
public final class PairMoves {
  /** Beyond ASCII, what continues a keyword depends on the JVM, so nothing there is tried. */
  private static final CodePointSet WORD =
      CodePointSet.ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z', 0x80, Character.MAX_CODE_POINT);

  private final TokenProbe tokens;

  public PairMoves(TokenProbe tokens) {
    this.tokens = tokens;
  }

  /**
   * A pair for the branch of a conflict and each later one that may begin alike, the first last.
   */
  static List<CursorPair> atStart(GrammarNetwork.Doubt conflict) {
    List<CursorPair> pairs = new ArrayList<>();
    List<NetworkState> branches = conflict.fork().next;
    NetworkState own = branches.get(conflict.branch());
    for (int i = branches.size() - 1; i > conflict.branch(); i--) {
      NetworkState other = branches.get(i);
      if (own.rest == 0 || other.rest == 0 || own.first.meets(other.first)) {
        pairs.add(new CursorPair(new NetworkCursor(own), new NetworkCursor(other), Witness.EMPTY));
      }
    }
    return pairs;
  }

  /** Moves a new pair on to where each has a choice or must read. Returns false at a dead end. */
  boolean settle(CursorPair pair) {
    return pair.one().settle()
        && pair.other().settle()
        && pair.mayReadAlike()
        && tokenHolds(pair.one(), pair.text())
        && tokenHolds(pair.other(), pair.text());
  }

  /** What one move can make of a settled pair that needs no caller, the most preferred last. */
  List<CursorPair> from(CursorPair pair) {
    NetworkCursor one = pair.one();
    NetworkCursor other = pair.other();
    List<CursorPair> pairs = new ArrayList<>();
    Routine callee = one.state.callee;
    if (callee != null
        && callee.equals(other.state.callee)
        && callee.start.rest < Witness.MAX_LENGTH) {
      pairs.add(passTogether(callee, pair));
      if (callee.isToken() || goOnAlike(one.state.after(), other.state.after())) {
        return pairs;
      }
    }
    NetworkCursor mover = one.urgency() >= other.urgency() ? one : other;
    if (mover.state.kind == Kind.FORK) {
      for (int i = mover.state.next.size() - 1; i >= 0; i--) {
        pairs.add(pair.replacing(mover, mover.at(mover.state.next.get(i))));
      }
    } else if (mover.state.callee != null) {
      pairs.add(pair.replacing(mover, mover.entering(mover.state.callee, pair.text().length())));
    } else {
      return read(one, other, pair.text());
    }
    return pairs;
  }

  /**
   * If the same must come next for both, little is gained by their leaving a call apart: in {@code
   * <e> ';' 'a' | <e> ';' 'b'} both pass {@code <e>} in one move.
   */
  private static boolean goOnAlike(NetworkState one, NetworkState other) {
    return one.rest > 0
        && other.rest > 0
        && one.first.covers(other.first)
        && other.first.covers(one.first);
  }

  /** Both take the shortest text of what both call. */
  private static CursorPair passTogether(Routine callee, CursorPair pair) {
    NetworkCursor one = pair.one();
    NetworkCursor other = pair.other();
    Witness text = pair.text();
    Witness longer = text.thenRest(callee.start, one.gapSharedWith(other));
    if (longer.length() == text.length()) {
      return new CursorPair(one.at(one.state.after()), other.at(other.state.after()), text);
    }
    return new CursorPair(
        one.afterPassing(callee, text.length()), other.afterPassing(callee, text.length()), longer);
  }

  private List<CursorPair> read(NetworkCursor one, NetworkCursor other, Witness text) {
    CodePointSet chars = one.state.chars.intersect(other.state.chars);
    int skip = one.gapSharedWith(other);
    boolean gap = skip != Witness.NO_GAP;
    if (!gap && (one.afterKeyword || other.afterKeyword)) {
      chars = chars.minus(WORD);
    }
    Witness longer = text.then(chars, skip);
    if (chars.isEmpty() || (!gap && (runsOn(one, longer) || runsOn(other, longer)))) {
      return List.of();
    }
    return List.of(new CursorPair(one.afterReading(), other.afterReading(), longer));
  }

  /**
   * Whether the token that has just ended would take the last code point too. With the token {@code
   * <id> ::= [a-z]+}, the input {@code ab} is never {@code <id> <id>}.
   */
  private boolean runsOn(NetworkCursor cursor, Witness text) {
    return cursor.afterToken != null
        && tokens.takesAll(cursor.afterToken, text.spell(cursor.endedStart, 0));
  }

  /**
   * The network does not know what a token excludes, so one that has just been left is tried. It
   * lets {@code <id> ::= [a-z]+ - 'if'} read {@code if}.
   */
  private boolean tokenHolds(NetworkCursor cursor, Witness text) {
    ProductionId token = cursor.takeUntriedToken();
    if (token == null) {
      return true;
    }
    for (int spelling = 0; spelling < Witness.SPELLINGS; spelling++) {
      if (tokens.takesAll(token, text.spell(cursor.endedStart, spelling))) {
        return true;
      }
    }
    return false;
  }
}
