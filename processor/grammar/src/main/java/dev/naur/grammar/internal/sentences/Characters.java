package dev.naur.grammar.internal.sentences;

import dev.naur.internal.text.CodePointSet;
import java.util.List;
import java.util.Random;

/** Picks a character of a class, mostly one that is easy to read. */
final class Characters {
  private static final CodePointSet PLAIN = CodePointSet.ofRanges('0', '9', 'A', 'Z', 'a', 'z');
  private static final CodePointSet PRINTABLE = CodePointSet.range(' ', '~');

  /** Accented letters, Greek, and some Chinese characters and pictures. */
  private static final CodePointSet BEYOND_ASCII =
      CodePointSet.ofRanges(0xE0, 0xF6, 0x3B1, 0x3C1, 0x4E00, 0x4E0F, 0x1F600, 0x1F607);

  private static final CodePointSet WHOLE = CodePointSet.range(0xD800, 0xDFFF).complement();

  private Characters() {}

  /** Takes a class that is not empty. */
  static int pick(CodePointSet set, Random random) {
    int kind = random.nextInt(20);
    CodePointSet liked = kind == 0 ? BEYOND_ASCII : kind < 6 ? PRINTABLE : PLAIN;
    CodePointSet among = set;
    for (CodePointSet each : List.of(liked, PRINTABLE, CodePointSet.of('\n'), WHOLE)) {
      if (set.intersects(each)) {
        among = set.intersect(each);
        break;
      }
    }
    int[] ranges = among.ranges();
    int range = 2 * random.nextInt(ranges.length / 2);
    return ranges[range] + random.nextInt(ranges[range + 1] - ranges[range] + 1);
  }
}
