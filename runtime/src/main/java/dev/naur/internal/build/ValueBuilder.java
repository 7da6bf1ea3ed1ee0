package dev.naur.internal.build;

import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.text.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds the value of one reading from its events. Outside compiled code, only it runs actions. */
public final class ValueBuilder extends Scopes {
  private final CaptureStack captures;

  /** The values of the rules whose alternative has ended, innermost last, and their scopes. */
  private @Nullable Object[] held = new Object[8];

  private int[] holders = new int[held.length];
  private int heldCount;

  public ValueBuilder(Source source) {
    this.captures = new CaptureStack(source);
  }

  @Override
  public void openRules(int count, int offset) {
    push(count, offset, offset, captures.size);
  }

  /** Begins an item that is marked or dropped. */
  public void open(int offset) {
    push(1, offset, NO_RULE, captures.size);
  }

  /** Begins a marked item that holds the left operand, and so starts where its rule does. */
  public void openLeft() {
    open(scopes[top + START]);
  }

  /** Ends an item, and captures its span and its last value under a number. */
  public void mark(int number, int end) {
    if (captures.size > base()) {
      captures.markLast(number, startBefore(end), end);
    } else {
      captures.add(number, startBefore(end), end, null);
    }
    top -= WIDTH;
  }

  /** Ends an item, and forgets its values. */
  public void drop() {
    captures.size = base();
    top -= WIDTH;
  }

  /** Notes that the branch or iteration with this number has matched. */
  public void taken(int number, int offset) {
    captures.add(number, offset, offset, null);
  }

  /** Ends an alternative: all that its rule has captured becomes the action's value, held aside. */
  public void reduce(@Nullable Action action, int end) throws ActionFailure {
    Object value = captures.reduce(action, base(), startBefore(end), end);
    if (!holds()) {
      if (heldCount == held.length) {
        held = Arrays.copyOf(held, 2 * heldCount);
        holders = Arrays.copyOf(holders, held.length);
      }
      holders[heldCount++] = top;
    }
    held[heldCount - 1] = value;
  }

  /** The same at the end of the rule, which it closes. */
  public void reduceAndClose(@Nullable Action action, int end) throws ActionFailure {
    add(captures.reduce(action, base(), startBefore(end), end));
    heldCount -= holds() ? 1 : 0;
    top -= WIDTH;
  }

  private boolean holds() {
    return heldCount > 0 && holders[heldCount - 1] == top;
  }

  /** Puts in a value that was made elsewhere. */
  public void add(@Nullable Object value) {
    captures.add(CaptureStack.UNMARKED, 0, 0, value);
  }

  @Override
  public void left() {
    add(heldCount > 0 && holders[heldCount - 1] == rule() ? held[heldCount - 1] : null);
  }

  @Override
  public void closeRule() {
    if (holds()) {
      add(held[--heldCount]);
    }
    top -= WIDTH;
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
