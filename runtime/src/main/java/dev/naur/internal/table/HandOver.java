package dev.naur.internal.table;

/** Ends a parse on the tables, and leaves it to backtracking. */
final class HandOver extends RuntimeException {
  private static final long serialVersionUID = 1;

  HandOver(String reason) {
    super(reason, null, false, false);
  }
}
