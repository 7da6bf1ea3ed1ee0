package dev.naur.grammar.internal.model;

/** The operator level of an alternative. A higher number binds tighter. */
public record Level(Kind kind, int number, Place place) {
  /** The word after the {@code %}. */
  public enum Kind {
    LEFT,
    RIGHT,
    NONASSOC,
    PREC
  }
}
