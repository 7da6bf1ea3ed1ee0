package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodePointSetTest {
  private static final int MAX = Character.MAX_CODE_POINT;

  @Test
  void rangesAreSortedAndMerged() {
    CodePointSet set = CodePointSet.ofRanges('x', 'z', 'a', 'c', 'd', 'f', 'b', 'b', 'y', 'y');
    assertArrayEquals(new int[] {'a', 'f', 'x', 'z'}, set.ranges());
    set.ranges()[0] = 0;
    assertFalse(set.contains(0));
  }

  @Test
  void emptyAndAllAreComplements() {
    assertEquals(CodePointSet.ALL, CodePointSet.EMPTY.complement());
    assertTrue(CodePointSet.ALL.complement().isEmpty());
    assertArrayEquals(new int[] {0, MAX}, CodePointSet.ALL.ranges());
    assertTrue(CodePointSet.ALL.contains(MAX));
    assertFalse(CodePointSet.ALL.contains(MAX + 1));
    assertFalse(CodePointSet.ALL.contains(-1));
  }

  @Test
  void badRangesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> CodePointSet.range('b', 'a'));
    assertThrows(IllegalArgumentException.class, () -> CodePointSet.of(-1));
    assertThrows(IllegalArgumentException.class, () -> CodePointSet.of(MAX + 1));
    assertThrows(IllegalArgumentException.class, () -> CodePointSet.ofRanges(1, 2, 3));
  }

  @Test
  void encodingIsReadableAndSafeInJavaSource() {
    assertEquals("0-9A-F", CodePointSet.ofRanges('A', 'F', '0', '9').encode());
    assertEquals(
        "#9;#A;#22;#2A;/#5C;#E9;",
        CodePointSet.ofRanges('\t', '\n', '"', '"', '*', '*', '/', '/', '\\', '\\', 0xE9, 0xE9)
            .encode());
    assertEquals("#0;-#10FFFF;", CodePointSet.ALL.encode());
    assertEquals(CodePointSet.EMPTY, CodePointSet.decode(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-a", "a-", "#41", "#;", "#110000;", "z-a"})
  void badEncodingsAreRefused(String encoded) {
    assertThrows(IllegalArgumentException.class, () -> CodePointSet.decode(encoded));
  }

  @Test
  void operationsAgreeWithMembership() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      BitSet inA = new BitSet();
      BitSet inB = new BitSet();
      CodePointSet a = randomSet(random, inA);
      CodePointSet b = randomSet(random, inB);
      for (int c = 0; c < 240; c++) {
        assertEquals(inA.get(c), a.contains(c));
        assertEquals(!inA.get(c), a.complement().contains(c));
        assertEquals(inA.get(c) || inB.get(c), a.union(b).contains(c));
        assertEquals(inA.get(c) && inB.get(c), a.intersect(b).contains(c));
        assertEquals(inA.get(c) && !inB.get(c), a.minus(b).contains(c));
      }
      assertEquals(inA.intersects(inB), a.intersects(b));
      assertEquals(a, CodePointSet.decode(a.encode()));
      CodePointSet rebuilt = a.minus(b).union(a.intersect(b));
      assertEquals(a, rebuilt);
      assertEquals(a.hashCode(), rebuilt.hashCode());
    }
  }

  private static CodePointSet randomSet(Random random, BitSet members) {
    int[] pairs = new int[2 * random.nextInt(8)];
    for (int i = 0; i < pairs.length; i += 2) {
      pairs[i] = random.nextInt(200);
      pairs[i + 1] = pairs[i] + random.nextInt(random.nextBoolean() ? 3 : 30);
      members.set(pairs[i], pairs[i + 1] + 1);
    }
    return CodePointSet.ofRanges(pairs);
  }
}
