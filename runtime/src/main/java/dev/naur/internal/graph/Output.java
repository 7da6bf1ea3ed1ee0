package dev.naur.internal.graph;

/** What a match makes. */
public enum Output {
  NOTHING,
  VALUE,
  TREE;

  /** Where a rule keeps its code for this output. */
  public int slot() {
    return this == NOTHING ? 0 : this == VALUE ? 1 : 2;
  }
}
