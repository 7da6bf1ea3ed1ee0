package dev.naur.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets JVMs run one at a time, an iteration each, so that a machine whose speed changes by the
 * second treats them alike. The length of a file counts the turns, and deleting it ends the wait.
 *
 * @param place this JVM's place among the {@code players}, from 0
 */
record Turns(Path file, int place, int players) {
  private static final int POLL_MILLIS = 5;

  void await() throws IOException, InterruptedException {
    while (Files.size(file) % players != place) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  void pass() throws IOException {
    Files.write(file, new byte[1], StandardOpenOption.APPEND);
  }
}
