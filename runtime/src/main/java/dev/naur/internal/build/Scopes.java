package dev.naur.internal.build;

import java.util.Arrays;

/** The rules and marked items that have begun and not yet ended, and where their text starts. */
public abstract class Scopes {
  /** Where the text of a scope starts. It moves past what is skipped there. */
  static final int START = 0;

  /** Where a rule was called, before anything was skipped; or {@link #NO_RULE}. */
  static final int ORIGIN = 1;

  /** How much had been built when it was opened. */
  static final int BASE = 2;

  static final int WIDTH = 3;
  static final int NO_RULE = -1;

  private static final int FIRST_CAPACITY = 24;

  /** Those numbers for each scope. The first is around everything, and is never closed. */
  int[] scopes = new int[FIRST_CAPACITY * WIDTH];

  /** The index of the innermost one's numbers. */
  int top;

  Scopes() {
    scopes[START] = -1;
  }

  /** Opens so many scopes that are alike. */
  final void push(int count, int start, int origin, int base) {
    int last = top + count * WIDTH;
    if (last >= scopes.length) {
      scopes = Arrays.copyOf(scopes, 2 * last);
    }
    int[] all = scopes;
    for (int scope = top + WIDTH; scope <= last; scope += WIDTH) {
      all[scope + START] = start;
      all[scope + ORIGIN] = origin;
      all[scope + BASE] = base;
    }
    top = last;
  }

  /** The start of the innermost scope. An empty match stands before the skipped text. */
  final int startBefore(int end) {
    return Math.min(scopes[top + START], end);
  }

  final int base() {
    return scopes[top + BASE];
  }

  /** The index of the innermost rule. */
  final int rule() {
    int scope = top;
    while (scopes[scope + ORIGIN] == NO_RULE) {
      scope -= WIDTH;
    }
    return scope;
  }

  /** A number that grows with the count of open scopes. */
  public final int depth() {
    return top;
  }

  /** Notes that text was skipped, with which no span begins. */
  public final void skipped(int from, int to) {
    int[] all = scopes;
    for (int scope = top; all[scope + START] == from; scope -= WIDTH) {
      all[scope + START] = to;
    }
  }

  /** The offset at which the rule in hand was called. */
  public final int ruleOrigin() {
    return scopes[rule() + ORIGIN];
  }

  /** Begins so many rules, each inside the last. */
  public abstract void openRules(int count, int offset);

  /** Ends a rule, and leaves what it made to the scope around it. */
  public abstract void closeRule();

  /** Puts in the left operand: what the rule in hand has made so far. */
  public abstract void left();
}
