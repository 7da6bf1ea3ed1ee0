package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each production, the shortest text around it that makes a whole input to some entries. */
public final class ShortestContexts {
  private final Map<Routine, Integer> lengths = new HashMap<>();
  private final Map<Routine, NetworkState> callers = new HashMap<>();

  public ShortestContexts(GrammarNetwork network, List<Routine> entries) {
    Map<Routine, List<NetworkState>> calls = new HashMap<>();
    for (NetworkState state : network.states()) {
      if (state.callee != null && state.callee.isOutsideTokens()) {
        calls.computeIfAbsent(state.routine, unused -> new ArrayList<>()).add(state);
      }
    }
    entries.forEach(entry -> lengths.put(entry, 0));
    Deque<Routine> pending = new ArrayDeque<>(entries);
    while (!pending.isEmpty()) {
      Routine caller = pending.remove();
      for (NetworkState call : calls.getOrDefault(caller, List.of())) {
        int length = length(caller) + call.lead + call.after().rest;
        if (call.callee != null && length < length(call.callee)) {
          lengths.put(call.callee, length);
          callers.put(call.callee, call);
          pending.add(call.callee);
        }
      }
    }
  }

  /** {@link NetworkState#FAR} if the entries do not reach it. */
  public int length(Routine routine) {
    return lengths.getOrDefault(routine, NetworkState.FAR);
  }

  /** The call on the shortest way to it, or null for an entry. */
  @Nullable NetworkState caller(Routine routine) {
    return callers.get(routine);
  }
}
