package dev.naur.processor.ambiguity;

import dev.naur.processor.ambiguity.State.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each production, the shortest text around it that makes a whole input to some entries. */
final class Contexts {
  private final Map<Routine, Integer> lengths = new HashMap<>();
  private final Map<Routine, State> callers = new HashMap<>();

  Contexts(Network network, List<Routine> entries) {
    Map<Routine, List<State>> calls = new HashMap<>();
    for (State state : network.states()) {
      if (state.callee != null && state.callee.isOutsideTokens()) {
        calls.computeIfAbsent(state.routine, unused -> new ArrayList<>()).add(state);
      }
    }
    entries.forEach(entry -> lengths.put(entry, 0));
    Deque<Routine> pending = new ArrayDeque<>(entries);
    while (!pending.isEmpty()) {
      Routine caller = pending.remove();
      for (State call : calls.getOrDefault(caller, List.of())) {
        int length = length(caller) + call.lead + call.after().rest;
        if (call.callee != null && length < length(call.callee)) {
          lengths.put(call.callee, length);
          callers.put(call.callee, call);
          pending.add(call.callee);
        }
      }
    }
  }

  /** {@link State#FAR} if the entries do not reach it. */
  int length(Routine routine) {
    return lengths.getOrDefault(routine, State.FAR);
  }

  /** The call on the shortest way to it, or null for an entry. */
  @Nullable State caller(Routine routine) {
    return callers.get(routine);
  }
}
