package dev.naur.internal.result;

import dev.naur.Leaf;
import java.util.List;

/** Knows the parse that gave a tree, and so can find the text that no node of it records. */
public interface LeafFinder {
  /**
   * A literal, a token or a match of the skip. It begins where the last one ends.
   *
   * @param end in the text that the engines read
   */
  record Piece(Leaf.Kind kind, String rule, int end) {}

  /** Where the first piece begins. */
  int from();

  /** All that the parse has read, in order. No piece is empty. */
  List<Piece> pieces(FlatTree tree);
}
