package dev.naur.bench.inputs;

import java.nio.file.Path;

/**
 * Where the inputs lie that are not generated.
 *
 * @param sample whether a few texts stand for each set of files or cases, as in a smoke run
 */
public record Data(Path folder, boolean sample) {
  private static final int SAMPLE = 4;

  /** How many texts of a set to take. */
  long limit() {
    return sample ? SAMPLE : Long.MAX_VALUE;
  }
}
