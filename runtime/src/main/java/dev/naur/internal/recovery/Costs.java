package dev.naur.internal.recovery;

/** What each edit costs. Among repairs that get equally far, the cheapest is taken. */
final class Costs {
  /** Inserting a separator or a closing bracket, which are forgotten most often. */
  static final int SEPARATOR = 6;

  static final int OPERATOR = 8;
  static final int DELETION = 9;

  /** A token leaves a hole in the value, where a keyword such as {@code true} would invent one. */
  static final int TOKEN = 10;

  /** Deleting a semicolon that ends something, and so joining it with what comes next. */
  static final int JOINING = 11;

  /** A stray closing bracket is taken away, not given a partner. */
  static final int OPENER = 11;

  static final int KEYWORD = 12;

  /** Replacing a word by the keyword that it nearly is, or closing a block where it is indented. */
  static final int LIKELIEST = 1;

  /** Beginning before the error, and 1 more for each token. */
  static final int EARLY = 4;

  private Costs() {}
}
