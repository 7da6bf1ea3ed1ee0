package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Initials;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a {@link CursorPair}. It is changed only until it has settled, and copied after
 * that.
 */
final class NetworkCursor {
  NetworkState state;

  /** The calls that have not returned, the outermost first. Copies share it. */
  NetworkState[] calls = {};

  int ceiling;
  boolean mustRead;
  private int skip = Witness.NO_GAP;
  private boolean glued;
  boolean afterKeyword;

  /** The token that has just ended, and so must not be able to take the next code point. */
  @Nullable ProductionId afterToken;

  /** Where in the text that token began, and where the one in hand did. */
  int endedStart;

  private int tokenStart;
  private boolean tokenUntried;

  NetworkCursor(NetworkState state) {
    this.state = state;
  }

  NetworkCursor at(NetworkState other) {
    NetworkCursor copy = new NetworkCursor(other);
    copy.calls = calls;
    copy.ceiling = ceiling;
    copy.mustRead = mustRead;
    copy.skip = skip;
    copy.glued = glued;
    copy.afterKeyword = afterKeyword;
    copy.afterToken = afterToken;
    copy.endedStart = endedStart;
    copy.tokenStart = tokenStart;
    return copy;
  }

  /** A copy for which this state has read something. */
  NetworkCursor afterReading() {
    NetworkCursor copy = new NetworkCursor(state.after());
    copy.calls = calls;
    copy.tokenStart = tokenStart;
    return copy;
  }

  /** A copy for which this call has read something, from an offset on. */
  NetworkCursor afterPassing(NetworkState.Routine callee, int offset) {
    NetworkCursor copy = afterReading();
    copy.afterToken = callee.isToken() ? callee.key : null;
    copy.endedStart = offset;
    return copy;
  }

  /** A copy in the production of a call, which is what the outermost production returns to. */
  NetworkCursor calledFrom(NetworkState call) {
    NetworkCursor copy = at(state);
    copy.calls = new NetworkState[calls.length + 1];
    copy.calls[0] = call;
    System.arraycopy(calls, 0, copy.calls, 1, calls.length);
    return copy;
  }

  /** A copy at the start of what this state calls. */
  NetworkCursor entering(NetworkState.Routine callee, int offset) {
    NetworkCursor copy = at(callee.start);
    copy.calls = Arrays.copyOf(calls, calls.length + 1);
    copy.calls[calls.length] = state;
    copy.tokenStart = callee.isToken() ? offset : tokenStart;
    return copy;
  }

  /** Moves on to where it has a choice or must read. Returns false at a dead end. */
  boolean settle() {
    while (true) {
      switch (state.kind) {
        case READ, CALL -> {
          return true;
        }
        case FORK -> {
          if (state.next.size() != 1 || state.rest >= NetworkState.FAR) {
            return state.rest < NetworkState.FAR;
          }
        }
        case RETURN -> {
          if (calls.length == 0) {
            return true;
          }
          returnToCall();
        }
        case SKIP -> skip = skip == Witness.NO_GAP ? state.number : skip;
        case GLUE -> glued = true;
        case MUST_READ -> mustRead = true;
        case KEYWORD_END -> afterKeyword = true;
        case CEILING -> ceiling = state.number == 0 ? ceiling : state.number;
        case HAS_READ -> {
          if (mustRead) {
            return false;
          }
        }
        case RANK -> {
          if (ceiling != 0 && state.number >= ceiling) {
            return false;
          }
          ceiling = 0;
        }
      }
      state = state.after();
    }
  }

  private void returnToCall() {
    if (state.routine.isToken()) {
      afterToken = state.routine.key;
      endedStart = tokenStart;
      tokenUntried = true;
    }
    state = calls[calls.length - 1];
    calls = Arrays.copyOf(calls, calls.length - 1);
  }

  /** The token that it left while it settled, if this has not been asked before. */
  @Nullable ProductionId takeUntriedToken() {
    ProductionId token = tokenUntried ? afterToken : null;
    tokenUntried = false;
    return token;
  }

  /**
   * The cursor with more of this moves first, and one with 0 must read or is done. Forks go first
   * and tokens last, so that both cursors tend to stand before the same call.
   */
  int urgency() {
    if (state.callee != null) {
      return state.callee.isToken() ? 1 : 2 + state.callee.start.height;
    }
    return state.kind == Kind.FORK ? Integer.MAX_VALUE : 0;
  }

  /** Whether it has left the outermost production. */
  boolean isDone() {
    return state.kind == Kind.RETURN && calls.length == 0;
  }

  /** The skip that may run here, or {@link Witness#NO_GAP}. Of two in a row, it is the outer. */
  int gap() {
    return glued ? Witness.NO_GAP : skip;
  }

  /** A skip that may run here, if one may for the other cursor too. */
  int gapSharedWith(NetworkCursor other) {
    return other.gap() == Witness.NO_GAP ? Witness.NO_GAP : gap();
  }

  /** The length of the shortest text that would make it done. */
  int rest() {
    int rest = state.rest;
    for (int i = 0; i < calls.length && rest < NetworkState.FAR; i++) {
      rest += calls[i].after().rest;
    }
    return rest;
  }

  /** What it may read next, or null if it may be done without reading. */
  @Nullable Initials first() {
    Initials first = state.first;
    NetworkState at = state;
    for (int i = calls.length - 1; at.rest == 0; i--) {
      if (i < 0) {
        return null;
      }
      at = calls[i].after();
      first = first.or(at.first);
    }
    return first;
  }

  /** The same for cursors that have the same future, but for a rare clash. */
  long fingerprint() {
    long hash = state.id;
    for (NetworkState call : calls) {
      hash = (hash ^ (hash >>> 31)) * 0x9E3779B97F4A7C15L + call.id + 1;
    }
    int flags = (mustRead ? 1 : 0) + (gap() != Witness.NO_GAP ? 2 : 0) + (afterKeyword ? 4 : 0);
    return (hash * 1021 + ceiling) * 17 + flags + (afterToken == null ? 0 : 8);
  }
}
