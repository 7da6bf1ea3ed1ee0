package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How far the terminals have got in one scan. It is changed only while it is being made. */
public final class ScanProgress {
  /** The most registers that one scan uses. */
  public static final int REGISTERS = 32;

  /** In place of a register: the terminal matches nothing, or the scanner cannot tell. */
  private static final int EMPTY_MATCH = 0;

  private static final int UNKNOWN = -1;

  /** Whether no char has been read. */
  public final boolean atStart;

  /** The terminals that may still match, and what is left of each. */
  public final List<Terminal> live = new ArrayList<>();

  public final List<Regex> rests = new ArrayList<>();

  /** What is left of the contest, while a longer match of it could bar some terminal. */
  public Regex contest = Regex.NONE;

  /** The register of each terminal that has matched, by its id. */
  private final TreeMap<Integer, Integer> matches;

  /** The registers in use, that of the longest match first. */
  private final List<Integer> order;

  /** Those that the last char has filled, with the offsets before and after it, or 0. */
  public int register;

  public int lastRegister;

  public ScanProgress() {
    this.atStart = true;
    this.matches = new TreeMap<>();
    this.order = new ArrayList<>();
  }

  /** The same matches, with no live terminal yet. */
  public ScanProgress(ScanProgress before) {
    this.atStart = false;
    this.matches = new TreeMap<>(before.matches);
    this.order = new ArrayList<>(before.order);
  }

  public void goOn(Terminal terminal, Regex rest) {
    live.add(terminal);
    rests.add(rest);
  }

  public void matchEmpty(Terminal terminal) {
    matches.put(terminal.id, EMPTY_MATCH);
  }

  /** Gives up on a terminal that may be live. */
  public void abandon(Terminal terminal) {
    int index = live.indexOf(terminal);
    if (index >= 0) {
      live.remove(index);
      rests.remove(index);
    }
    giveUp(terminal);
  }

  /** Notes that the scanner cannot tell, unless the terminal has a longer match. */
  public void giveUp(Terminal terminal) {
    matches.put(terminal.id, UNKNOWN);
  }

  /** The contested terminals that are known to have matched text. An empty match is not barred. */
  public List<Terminal> contestedMatches(List<Terminal> all) {
    List<Terminal> found = new ArrayList<>();
    for (Map.Entry<Integer, Integer> match : matches.entrySet()) {
      if (match.getValue() > EMPTY_MATCH && all.get(match.getKey()).contest != null) {
        found.add(all.get(match.getKey()));
      }
    }
    return found;
  }

  /** Takes back a match, as the contest has a longer one. */
  public void bar(Terminal terminal) {
    matches.remove(terminal.id);
  }

  /** Whether the scan is over. */
  public boolean isLast() {
    return live.isEmpty() && contest.equals(Regex.NONE);
  }

  /** Notes a longer match of these terminals. Returns its register, or 0 if there are none. */
  public int match(List<Terminal> terminals) {
    for (Terminal terminal : terminals) {
      matches.remove(terminal.id);
    }
    order.retainAll(matches.values());
    if (terminals.isEmpty()) {
      return 0;
    }
    int free = 1;
    while (order.contains(free)) {
      free++;
    }
    if (free == REGISTERS) {
      throw new HandOver("too many terminals match with different lengths");
    }
    order.add(0, free);
    for (Terminal terminal : terminals) {
      matches.put(terminal.id, free);
    }
    return free;
  }

  public Symbol toSymbol(List<Terminal> all) {
    int[] terminals = new int[matches.size()];
    int[] groups = new int[terminals.length];
    int count = 0;
    List<Terminal> unknown = new ArrayList<>();
    for (Map.Entry<Integer, Integer> match : matches.entrySet()) {
      if (match.getValue() == UNKNOWN) {
        unknown.add(all.get(match.getKey()));
      } else {
        terminals[count] = match.getKey();
        groups[count++] =
            match.getValue() == EMPTY_MATCH ? Symbol.EMPTY_MATCH : order.indexOf(match.getValue());
      }
    }
    int[] registers = new int[order.size()];
    Arrays.setAll(registers, order::get);
    return new Symbol(
        Arrays.copyOf(terminals, count),
        Arrays.copyOf(groups, count),
        registers,
        unknown.toArray(new Terminal[0]),
        null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScanProgress progress
        && atStart == progress.atStart
        && register == progress.register
        && lastRegister == progress.lastRegister
        && contest.equals(progress.contest)
        && live.equals(progress.live)
        && rests.equals(progress.rests)
        && order.equals(progress.order)
        && matches.equals(progress.matches);
  }

  @Override
  public int hashCode() {
    int hash = Key.mix(Key.mix(register, lastRegister), contest.hash);
    for (int i = 0; i < live.size(); i++) {
      hash = Key.mix(Key.mix(hash, live.get(i).id), rests.get(i).hash);
    }
    for (Map.Entry<Integer, Integer> match : matches.entrySet()) {
      hash = Key.mix(Key.mix(hash, match.getKey()), match.getValue());
    }
    return hash;
  }
}
