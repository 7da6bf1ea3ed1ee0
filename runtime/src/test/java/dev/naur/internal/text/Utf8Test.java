package dev.naur.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8Test {
  @Test
  void equalsTheJdkOnGoodAndBadBytes() {
    byte[] units = HexFormat.of().parseHex("61809FA0BFC0C3E0E3EDF0F4FF");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = new byte[4 + random.nextInt(3000)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = units[random.nextInt(units.length)];
      }
      assertEquals(
          new String(bytes, 3, bytes.length - 4, UTF_8), Utf8.decode(bytes, 3, bytes.length - 1));
    }
  }
}
