package dev.naur.bench.antlr;

/**
 * A text for a start rule.
 *
 * @param origin where it came from, for the report
 */
record Input(String rule, String text, String origin) {
  Input withText(String other) {
    return new Input(rule, other, origin);
  }
}
