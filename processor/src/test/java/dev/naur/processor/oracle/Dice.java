package dev.naur.processor.oracle;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded chance. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }
}
