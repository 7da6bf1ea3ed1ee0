package dev.naur.internal.build;

import java.util.Arrays;

/** The rules and marked items that have begun and not yet ended, and where their text starts. */
public abstract class Scopes {
  private static final int FIRST_CAPACITY = 32;

  /** Where the text of each scope starts. It moves past what is skipped there. */
  int[] starts = new int[FIRST_CAPACITY];

  /** Where each scope was opened, before anything was skipped. */
  int[] origins = new int[FIRST_CAPACITY];

  /** How much had been built when each scope was opened. */
  int[] bases = new int[FIRST_CAPACITY];

  /** The index of the innermost scope. Scope 0 is around everything, and is never closed. */
  int top;

  Scopes() {
    starts[0] = -1;
  }

  final void push(int start, int base) {
    if (++top == starts.length) {
      grow(2 * top);
    }
    starts[top] = start;
    origins[top] = start;
    bases[top] = base;
  }

  void grow(int capacity) {
    starts = Arrays.copyOf(starts, capacity);
    origins = Arrays.copyOf(origins, capacity);
    bases = Arrays.copyOf(bases, capacity);
  }

  /** The start of the innermost scope. An empty match stands before the skipped text. */
  final int startBefore(int end) {
    return Math.min(starts[top], end);
  }

  /** How many scopes are open. */
  public final int depth() {
    return top;
  }

  /** Notes that text was skipped, with which no span begins. */
  public final void skipped(int from, int to) {
    int[] all = starts;
    for (int scope = top; all[scope] == from; scope--) {
      all[scope] = to;
    }
  }

  /** Begins a rule. */
  public abstract void openRule(int offset);

  /** Begins so many rules, each inside the last. */
  public final void openRules(int count, int offset) {
    for (int i = 0; i < count; i++) {
      openRule(offset);
    }
  }

  /** Ends a rule, and leaves what it made to the scope around it. */
  public abstract void closeRule();

  /** Puts in the left operand: what the rule in hand has made so far. */
  public abstract void left();

  /** The offset at which the rule in hand was called. */
  public abstract int ruleOrigin();
}
