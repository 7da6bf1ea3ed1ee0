package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Trie;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a step reads: the terminals that match at one offset, in groups by where they end. The ends
 * themselves are in the lexer's registers, so one symbol serves every name, number or comment.
 *
 * <p>Where groups end apart, the readings of each wait under a tag. A symbol of the second kind
 * reads nothing, and only gives them new tags, with 0 for those whose end comes first.
 */
public final class Symbol extends Trie {
  /** The group of a terminal that matches nothing. */
  public static final int EMPTY_MATCH = -1;

  /** How many groups a symbol may have, and for how many ends readings may wait. */
  public static final int MAX_GROUPS = 127;

  private static final int[] NO_INTS = {};
  private static final Terminal[] NO_TERMINALS = {};

  public static final Symbol NOTHING = new Symbol(NO_INTS, NO_INTS, NO_INTS, NO_TERMINALS, null);

  /** In ascending order. One with several matches has them in order of preference. */
  public final int[] terminals;

  /** The group of each of those. */
  public final int[] groups;

  /** For each group, the register that holds its end. */
  public final int[] registers;

  /** How many registers it uses. */
  public final int width;

  /** The terminals about which the scanner cannot tell. */
  public final Terminal[] unknown;

  /** For the second kind, the new tag for each old one. */
  public final int @Nullable [] newTags;

  /** The joining of two symbols, as the first one knows it. */
  public static final class Joined extends Trie {
    public final Symbol symbol;

    public Joined(Symbol second, Symbol symbol) {
      super(second);
      this.symbol = symbol;
    }
  }

  Symbol(
      int[] terminals,
      int[] groups,
      int[] registers,
      Terminal[] unknown,
      int @Nullable [] newTags) {
    super(hash(terminals, groups, registers, unknown, newTags));
    int highest = -1;
    for (int register : registers) {
      highest = Math.max(highest, register);
    }
    this.terminals = terminals;
    this.groups = groups;
    this.registers = registers;
    this.width = highest + 1;
    this.unknown = unknown;
    this.newTags = newTags;
  }

  static Symbol ofOne(int terminal, boolean isEmpty) {
    int[] group = {isEmpty ? EMPTY_MATCH : 0};
    return new Symbol(new int[] {terminal}, group, isEmpty ? NO_INTS : group, NO_TERMINALS, null);
  }

  public static Symbol retagging(int[] newTags) {
    return new Symbol(NO_INTS, NO_INTS, NO_INTS, NO_TERMINALS, newTags);
  }

  /** The tag of the readings of a group. The usual symbol has one group, which needs none. */
  public static int tagOf(int group) {
    return group == 0 ? 0 : MAX_GROUPS + group;
  }

  /** The index of a terminal's first match, or -1. */
  public int indexOf(Terminal terminal) {
    int index = Arrays.binarySearch(terminals, terminal.id);
    while (index > 0 && terminals[index - 1] == terminal.id) {
      index--;
    }
    return Math.max(index, -1);
  }

  /** The index of the same terminal's next match, or -1. */
  public int indexAfter(int index) {
    return index + 1 < terminals.length && terminals[index + 1] == terminals[index]
        ? index + 1
        : -1;
  }

  public boolean matchesAny(BitSet wanted) {
    for (int terminal : terminals) {
      if (wanted.get(terminal)) {
        return true;
      }
    }
    return false;
  }

  /** This symbol and another, whose registers come after its own. */
  public Symbol join(Symbol other) {
    int[] allTerminals = new int[terminals.length + other.terminals.length];
    int[] allGroups = new int[allTerminals.length];
    for (int i = 0, j = 0; i + j < allTerminals.length; ) {
      if (j == other.terminals.length
          || (i < terminals.length && terminals[i] <= other.terminals[j])) {
        allTerminals[i + j] = terminals[i];
        allGroups[i + j] = groups[i];
        i++;
      } else {
        allTerminals[i + j] = other.terminals[j];
        allGroups[i + j] =
            other.groups[j] == EMPTY_MATCH ? EMPTY_MATCH : other.groups[j] + registers.length;
        j++;
      }
    }
    int[] allRegisters = Arrays.copyOf(registers, registers.length + other.registers.length);
    for (int j = 0; j < other.registers.length; j++) {
      allRegisters[registers.length + j] = other.registers[j] + width;
    }
    if (allRegisters.length > MAX_GROUPS) {
      throw new HandOver("too many terminals match with different lengths");
    }
    Terminal[] allUnknown = Arrays.copyOf(unknown, unknown.length + other.unknown.length);
    System.arraycopy(other.unknown, 0, allUnknown, unknown.length, other.unknown.length);
    return new Symbol(allTerminals, allGroups, allRegisters, allUnknown, null);
  }

  private static int hash(
      int[] terminals,
      int[] groups,
      int[] registers,
      Terminal[] unknown,
      int @Nullable [] newTags) {
    int hash =
        mix(mix(Arrays.hashCode(terminals), Arrays.hashCode(groups)), Arrays.hashCode(registers));
    for (Terminal terminal : unknown) {
      hash = mix(hash, terminal.id);
    }
    return mix(hash, Arrays.hashCode(newTags));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol
        && Arrays.equals(terminals, symbol.terminals)
        && Arrays.equals(groups, symbol.groups)
        && Arrays.equals(registers, symbol.registers)
        && Arrays.equals(unknown, symbol.unknown)
        && Arrays.equals(newTags, symbol.newTags);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
