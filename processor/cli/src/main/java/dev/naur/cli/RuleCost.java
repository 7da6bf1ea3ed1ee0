package dev.naur.cli;

import dev.naur.internal.result.Profile;
import dev.naur.internal.text.Source;

/** What one rule has cost in all files, where it cost most, and what would help. */
final class RuleCost {
  /** A unit of the tables' budget takes about as long as so many steps that they know. */
  private static final int STEPS_IN_A_UNIT = 8;

  private final String name;
  private long steps;
  private long chars;
  private long learning;
  private long rereading;
  private long highest = -1;
  private String place = "";

  RuleCost(String name) {
    this.name = name;
  }

  /** Takes one production's costs in a first pass over a file, and in a second. */
  void add(Profile.Cost first, Profile.Cost again, Source source) {
    steps += first.steps();
    chars += first.chars();
    rereading += STEPS_IN_A_UNIT * again.work();
    learning += STEPS_IN_A_UNIT * Math.max(0, first.work() - again.work());
    if (first.highest() > highest) {
      highest = first.highest();
      place = source.place(first.highestAt());
    }
  }

  String name() {
    return name;
  }

  long total() {
    return steps + learning + rereading;
  }

  String place() {
    return place;
  }

  String advice() {
    if (rereading > Math.max(steps, learning)) {
      return "Text is read again here, for a lookahead or a token that nests or fails late. Let it decide sooner.";
    } else if (learning > steps) {
      return "Most of this is learning, which a process does once. If it stays high on large inputs, many readings are alive here: remove an ambiguity, or make a token.";
    }
    // A picture is two chars, so text by characters has a few more than it has steps.
    return 2 * chars <= 3 * steps
        ? "It is read a character at a time. Make it a token, or the rule around it."
        : "It is used often, at one step for each token. Nothing needs to change.";
  }
}
