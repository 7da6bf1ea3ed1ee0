package dev.naur;

import java.io.IOException;
import java.io.Reader;
import java.util.Random;

/** A reader that is never ready, and gives a few chars at a time. */
final class Trickle extends Reader {
  private final String text;
  private final int atATime;
  int given;
  boolean closed;

  Trickle(String text, int atATime) {
    this.text = text;
    this.atATime = atATime;
  }

  static String randomText(Random random, String... parts) {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(random.nextInt(10) == 0 ? 300 : 10); n > 0; n--) {
      text.append(parts[random.nextInt(parts.length)]);
    }
    return text.toString();
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (closed) {
      throw new IOException("closed");
    }
    int count = Math.min(Math.min(length, atATime), text.length() - given);
    text.getChars(given, given + count, chars, offset);
    given += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() {
    closed = true;
  }
}
