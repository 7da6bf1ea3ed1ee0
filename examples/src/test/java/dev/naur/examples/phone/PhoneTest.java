package dev.naur.examples.phone;

import static dev.naur.examples.Checks.place;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Parser;
import org.junit.jupiter.api.Test;

class PhoneTest {
  private static final Parser<String> NUMBER = new PhoneParser().number();

  @Test
  void givesTenDigits() {
    assertEquals("0295831762", NUMBER.parse("(02)9583 1762").orElseThrow());
    assertEquals("0395831762", NUMBER.parse("9583  1762").orElseThrow());
  }

  @Test
  void failsAtADash() {
    assertEquals("UNEXPECTED_CHAR 1:5", place(NUMBER.parse("9583-1762")));
  }

  @Test
  void aSubclassChangesTheAreaCode() {
    Phone perth =
        new PhoneParser() {
          @Override
          public String withoutArea(String local) {
            return "08" + local;
          }
        };
    assertEquals("0855501234", perth.number().parse("5550 1234").orElseThrow());
  }
}
