package dev.naur.internal.table.memo;

/** Ends a parse on the tables, and leaves it to backtracking. */
public final class HandOver extends RuntimeException {
  private static final long serialVersionUID = 1;

  public HandOver(String reason) {
    super(reason, null, false, false);
  }
}
