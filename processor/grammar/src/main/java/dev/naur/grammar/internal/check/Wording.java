package dev.naur.grammar.internal.check;

import java.util.List;
import java.util.stream.Collectors;

/** How messages name rules. */
final class Wording {
  private Wording() {}

  static String name(String rule) {
    return "<" + rule + ">";
  }

  static String cycle(List<String> rules) {
    return rules.stream().map(Wording::name).collect(Collectors.joining(" -> "));
  }
}
