package dev.naur.internal.recovery;

/**
 * The text that a repair inserts for a terminal.
 *
 * @param isMadeUp whether it stands for any of many, as for a name or a digit
 * @param cost what inserting it adds to the cost of a repair
 * @param read what the engines read for it
 */
record Word(String text, boolean isMadeUp, int cost, String read) {
  Word(String text, boolean isMadeUp, int cost) {
    this(text, isMadeUp, cost, text);
  }

  /** The same, which the engines read as these codes of a lexer. */
  Word coded(String codes) {
    return new Word(text, isMadeUp, cost, codes);
  }

  Word costing(int other) {
    return new Word(text, isMadeUp, other, read);
  }

  Edit at(int offset) {
    return new Edit(offset, offset, text, isMadeUp);
  }
}
