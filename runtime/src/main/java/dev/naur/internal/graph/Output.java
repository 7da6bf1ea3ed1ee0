package dev.naur.internal.graph;

/** What a match makes. */
public enum Output {
  NOTHING,
  VALUE,
  TREE;

  /** Where a rule keeps its code for this output. */
  @SuppressWarnings("EnumOrdinal") // It is never stored outside this JVM.
  public int slot() {
    return ordinal();
  }
}
