package dev.naur.processor.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void looseNamesIgnoreCaseAndSeparators() {
    assertEquals("ipv6address", Names.loose("IPv6-_ Address"));
    assertEquals(Names.loose("ÉTÉ"), Names.loose("été"));
    assertNotEquals(Names.loose("ı"), Names.loose("I"));
  }

  @Test
  void theNearestNameIsNear() {
    List<String> names = List.of("t", "digits", "digit", "expression");
    assertEquals(Optional.of("digit"), Names.nearest("digti", names));
    assertEquals(Optional.of("expression"), Names.nearest("expr", names));
    assertEquals(Optional.empty(), Names.nearest("s", names));
    assertEquals(Optional.empty(), Names.nearest("letter", names));
  }
}
