package dev.naur.grammar.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.internal.text.CodePointSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnicodeTest {
  @Test
  void caseVariantsFollowSimpleFolding() {
    assertEquals(set("Ii"), Unicode.caseVariants('i'));
    assertEquals(set("İ"), Unicode.caseVariants('İ'));
    assertEquals(set("ı"), Unicode.caseVariants('ı'));
    assertEquals(set("Kk\u212A"), Unicode.caseVariants('K'));
    assertEquals(set("Σσς"), Unicode.caseVariants('ς'));
    assertEquals(set("ßẞ"), Unicode.caseVariants('ß'));
    assertEquals(set("𐐀𐐨"), Unicode.caseVariants(0x10400));
    assertEquals(set("@"), Unicode.caseVariants('@'));
  }

  @Test
  void variantsAgreeAboutEachOther() {
    for (int c = 0; c < 0x20000; c++) {
      CodePointSet variants = Unicode.caseVariants(c);
      assertTrue(variants.contains(c));
      for (int other : variants.ranges()) {
        assertEquals(variants, Unicode.caseVariants(other));
      }
    }
  }

  @Test
  void theTableDoesNotDependOnTheJdk() {
    int garayCapitalA = 0x10D50; // New in Unicode 16.
    assertTrue(Unicode.isLetter(garayCapitalA));
    assertTrue(Unicode.caseVariants(garayCapitalA).contains(0x10D70));
  }

  @Test
  void lettersAndDigitsAreThoseOfTheirCategories() {
    CodePointSet letters = property("L");
    CodePointSet both = letters.union(property("Nd"));
    for (int c = -1; c < 0x1000; c++) {
      assertEquals(letters.contains(c), Unicode.isLetter(c));
      assertEquals(both.contains(c), Unicode.isLetterOrDigit(c));
    }
  }

  @Test
  void theMajorCategoriesDivideAllCodePoints() {
    CodePointSet seen = CodePointSet.EMPTY;
    for (String category : List.of("L", "M", "N", "P", "S", "Z", "C")) {
      assertFalse(seen.intersects(property(category)), category);
      seen = seen.union(property(category));
    }
    assertEquals(CodePointSet.ALL, seen);
  }

  @Test
  void propertiesGoByManyNames() {
    for (String name : List.of("Uppercase_Letter", "uppercase letter", "IsLu", "gc=Lu")) {
      assertEquals(property("Lu"), property(name), name);
    }
    assertEquals(property("Greek"), property("Script=Greek"));
    assertTrue(property("Greek").contains('λ') && !property("Greek").contains('l'));
    assertEquals(set("0123456789abcdefABCDEF"), property("Hex_Digit").intersect(property("ASCII")));
    assertTrue(property("ID_Start").contains(0x37A) && !property("XID_Start").contains(0x37A));
    assertEquals(Optional.empty(), Unicode.property("Klingon"));
  }

  private static CodePointSet property(String name) {
    return Unicode.property(name).orElseThrow();
  }

  private static CodePointSet set(String members) {
    return CodePointSet.ofRanges(members.codePoints().flatMap(c -> IntStream.of(c, c)).toArray());
  }
}
