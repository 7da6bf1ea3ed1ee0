package dev.naur.examples.game;

import static java.util.Collections.frequency;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import java.util.List;

/** A player of rock-paper-scissors, whose memory of the opponent's choices is kept as text. */
@Grammar
public interface Game {
  Parser<Memory> memory();

  enum Choice {
    @Rule("'R'")
    ROCK,
    @Rule("'P'")
    PAPER,
    @Rule("'S'")
    SCISSORS
  }

  /** The counted form, such as {@code 2R1P0S}. */
  @Rule("[0-9]+ 'R' [0-9]+ 'P' [0-9]+ 'S'")
  record Memory(int rocks, int papers, int scissors) {
    /** Beats the opponent's commonest choice. A tie counts as rock, or else as paper. */
    public Choice counter() {
      if (rocks >= papers && rocks >= scissors) {
        return Choice.PAPER;
      }
      return papers >= scissors ? Choice.SCISSORS : Choice.ROCK;
    }
  }

  /** A letter for each round, such as {@code PSS}. */
  @Rule("<memory> ::= <choice>*")
  static Memory tally(List<Choice> rounds) {
    return new Memory(
        frequency(rounds, Choice.ROCK),
        frequency(rounds, Choice.PAPER),
        frequency(rounds, Choice.SCISSORS));
  }
}
