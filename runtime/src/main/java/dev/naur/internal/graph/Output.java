package dev.naur.internal.graph;

/** What a match makes. */
public enum Output {
  NOTHING,
  VALUE,
  TREE
}
