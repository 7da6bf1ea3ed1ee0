package dev.naur.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class Utf8Test {
  /** Has sequences of every length, so that each is at the end of a piece for some start. */
  private static final String TEXT = "aé世🚀".repeat(120);

  @Test
  void noCodePointIsParted() {
    for (int start = 0; start < 10; start++) {
      String text = "b".repeat(start) + TEXT;
      byte[] bytes = ("<" + text + ">").getBytes(UTF_8);
      assertEquals(text, Utf8.decode(bytes, 1, bytes.length - 1));
    }
  }

  @Test
  void aBadByteIsNoticedAnywhere() {
    byte[] good = TEXT.getBytes(UTF_8);
    for (int at = 0; at < good.length; at++) {
      byte[] bytes = good.clone();
      bytes[at] = (byte) (good[at] < 0 ? 'a' : 0x80);
      assertNull(Utf8.decode(bytes, 0, bytes.length), "at " + at);
    }
  }
}
