package dev.naur.internal.build;

import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Rejection;
import dev.naur.internal.text.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds the value of one reading from its events. Outside compiled code, only it runs actions. */
public final class ValueBuilder extends Scopes {
  /** Held by a scope that is no rule. */
  private static final Object NO_RULE = new Object();

  /** Held by a rule until one of its alternatives has ended. */
  private static final Object NO_VALUE = new Object();

  private final CaptureStack captures;

  /** For each scope, the value of the alternative that ended last. */
  private @Nullable Object[] held = new Object[starts.length];

  public ValueBuilder(Source source) {
    this.captures = new CaptureStack(source);
    held[0] = NO_VALUE;
  }

  @Override
  void grow(int capacity) {
    super.grow(capacity);
    held = Arrays.copyOf(held, capacity);
  }

  @Override
  public void openRule(int offset) {
    push(offset, captures.size);
    held[top] = NO_VALUE;
  }

  /** Begins an item that is marked, dropped or built by hand. */
  public void open(int offset) {
    push(offset, captures.size);
    held[top] = NO_RULE;
  }

  /** Begins a marked item that holds the left operand, and so starts where its rule does. */
  public void openLeft() {
    open(starts[top]);
  }

  /** Ends an item, and captures its span and its last value under a number. */
  public void mark(int number, int end) {
    Object value = captures.size > bases[top] ? captures.slot(captures.size - 1) : null;
    captures.add(number, startBefore(end), end, value);
    top--;
  }

  /** Ends an item, and forgets its values. */
  public void drop() {
    captures.size = bases[top--];
  }

  /** Notes that the branch or iteration with this number has matched. */
  public void taken(int number, int offset) {
    captures.add(number, offset, offset, null);
  }

  /** Ends an alternative: all that its scope has captured becomes the action's value. */
  public void reduce(@Nullable Action action, int end) throws Rejection {
    held[top] = captures.reduce(action, bases[top], startBefore(end), end);
  }

  /** Puts in a value that was made elsewhere. */
  public void add(@Nullable Object value) {
    captures.add(CaptureStack.UNMARKED, 0, 0, value);
  }

  @Override
  public void left() {
    add(held[rule()]);
  }

  @Override
  public void closeRule() {
    Object value = held[top--];
    if (value != NO_VALUE) {
      add(value);
    }
  }

  @Override
  public int ruleOrigin() {
    return origins[rule()];
  }

  private int rule() {
    int scope = top;
    while (held[scope] == NO_RULE) {
      scope--;
    }
    return scope;
  }

  /** Whether an {@code Error} has come out of an action, and so is the user's own. */
  public boolean isInAction() {
    return captures.inAction;
  }

  /** The value that was made last. */
  public @Nullable Object finish() {
    return captures.size == 0 ? null : captures.slot(captures.size - 1);
  }
}
