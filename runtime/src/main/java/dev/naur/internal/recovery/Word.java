package dev.naur.internal.recovery;

/**
 * The text that a repair inserts for a terminal.
 *
 * @param isMadeUp whether it stands for any of many, as for a name or a digit
 * @param cost what inserting it adds to the cost of a repair
 */
record Word(String text, boolean isMadeUp, int cost) {
  Edit at(int offset) {
    return new Edit(offset, offset, text, isMadeUp);
  }
}
