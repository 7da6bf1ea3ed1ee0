package dev.naur.bench.antlr;

/**
 * The result for one grammar.
 *
 * @param inputs how many were compared or timed
 * @param accepted how many of those ANTLR accepts
 * @param unanswered how many more ANTLR had no time for
 * @param ratio ANTLR's time over Naur's, or 0 if they were not timed
 */
record Outcome(
    String name,
    Status status,
    int inputs,
    int accepted,
    int unanswered,
    double ratio,
    String detail) {

  enum Status {
    EQUAL("equal"),
    TREES_DIFFER("trees differ"),
    VERDICTS_DIFFER("verdicts differ"),
    REFUSED("refused"),
    FAILED("failed"),
    TIMED("timed");

    final String label;

    Status(String label) {
      this.label = label;
    }
  }

  static Outcome of(String name, Status status, String detail) {
    return new Outcome(name, status, 0, 0, 0, 0, detail);
  }
}
