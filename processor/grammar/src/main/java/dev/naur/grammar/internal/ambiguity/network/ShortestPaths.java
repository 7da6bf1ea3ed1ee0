package dev.naur.grammar.internal.ambiguity.network;

import dev.naur.grammar.internal.ambiguity.network.NetworkState.Initials;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Fills in each state's shortest ways to and from it, and what it may read first. */
final class ShortestPaths {
  /** Heights stop here, so that recursion does not raise them for ever. */
  private static final int MAX_HEIGHT = 40;

  private ShortestPaths() {}

  static void measure(List<NetworkState> states) {
    List<List<NetworkState>> dependants = new ArrayList<>();
    states.forEach(unused -> dependants.add(new ArrayList<>(1)));
    for (NetworkState state : states) {
      state.next.forEach(next -> dependants.get(next.id).add(state));
      if (state.callee != null) {
        dependants.get(state.callee.start.id).add(state);
      }
    }
    boolean[] waiting = new boolean[states.size()];
    Deque<NetworkState> pending = new ArrayDeque<>();
    for (NetworkState state : states) {
      if (state.kind == Kind.RETURN) {
        state.rest = 0;
      } else if (state.kind == Kind.READ) {
        state.first = Initials.of(state.chars);
      }
      pending.add(state);
      waiting[state.id] = true;
    }
    while (!pending.isEmpty()) {
      NetworkState changed = pending.remove();
      waiting[changed.id] = false;
      for (NetworkState state : dependants.get(changed.id)) {
        if (update(state, state.callee == null ? changed : state.after()) && !waiting[state.id]) {
          waiting[state.id] = true;
          pending.add(state);
        }
      }
    }
    measureLeads(states);
  }

  /** Takes in what is known of one next state, and returns whether that was news. */
  private static boolean update(NetworkState state, NetworkState next) {
    Initials first = state.callee == null ? state.first : state.first.or(state.callee.start.first);
    first = state.length() == 0 ? first.or(next.first) : first;
    int height = state.callee == null ? 0 : Math.min(state.callee.start.height + 1, MAX_HEIGHT);
    height = Math.max(Math.max(height, state.height), state.length() == 0 ? next.height : 0);
    boolean changed = !state.first.covers(first) || height != state.height;
    state.height = height;
    state.first = first;
    if (state.length() + next.rest < state.rest) {
      state.rest = state.length() + next.rest;
      state.shortestNext = next;
      return true;
    }
    return changed;
  }

  private static void measureLeads(List<NetworkState> states) {
    Deque<NetworkState> pending = new ArrayDeque<>();
    for (NetworkState state : states) {
      if (state.equals(state.routine.start)) {
        state.lead = 0;
        pending.add(state);
      }
    }
    while (!pending.isEmpty()) {
      NetworkState state = pending.remove();
      for (NetworkState next : state.next) {
        if (state.lead + state.length() < next.lead) {
          next.lead = state.lead + state.length();
          next.shortestPrevious = state;
          pending.add(next);
        }
      }
    }
  }
}
