package dev.naur.internal.recovery;

/**
 * Replaces the text between two offsets.
 *
 * @param isMadeUp whether the new text is, or is part of, a token that no action may see
 */
record Edit(int from, int to, String text, boolean isMadeUp) {
  static Edit deletion(int from, int to) {
    return new Edit(from, to, "", false);
  }
}
