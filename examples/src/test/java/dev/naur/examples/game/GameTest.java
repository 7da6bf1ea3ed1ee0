package dev.naur.examples.game;

import static dev.naur.examples.Checks.place;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Parser;
import org.junit.jupiter.api.Test;

class GameTest {
  private static final Parser<Game.Memory> MEMORY = new GameParser().memory();

  @Test
  void readsBothForms() {
    assertEquals(new Game.Memory(0, 1, 2), MEMORY.parse("PSS").orElseThrow());
    assertEquals(new Game.Memory(2, 1, 10), MEMORY.parse("2R1P10S").orElseThrow());
    assertEquals("UNEXPECTED_EOF 1:5", place(MEMORY.parse("2R1P")));
  }

  @Test
  void countersTheCommonestChoice() {
    assertEquals(Game.Choice.ROCK, MEMORY.parse("PSS").orElseThrow().counter());
    assertEquals(Game.Choice.PAPER, MEMORY.parse("2R1P0S").orElseThrow().counter());
    assertEquals(Game.Choice.SCISSORS, MEMORY.parse("PRP").orElseThrow().counter());
    assertEquals(Game.Choice.PAPER, MEMORY.parse("").orElseThrow().counter());
  }
}
