package dev.naur.grammar.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RuleNamesTest {
  @Test
  void looseNamesIgnoreCaseAndSeparators() {
    assertEquals("ipv6address", RuleNames.loose("IPv6-_ Address"));
    assertEquals(RuleNames.loose("ÉTÉ"), RuleNames.loose("été"));
    assertNotEquals(RuleNames.loose("ı"), RuleNames.loose("I"));
  }

  @Test
  void theNearestNameIsNear() {
    List<String> names = List.of("t", "digits", "digit", "expression");
    assertEquals(Optional.of("digit"), RuleNames.nearest("digti", names));
    assertEquals(Optional.of("expression"), RuleNames.nearest("expr", names));
    assertEquals(Optional.empty(), RuleNames.nearest("s", names));
    assertEquals(Optional.empty(), RuleNames.nearest("letter", names));
  }
}
