package dev.naur;

/** One change to the input: {@link #span} is replaced by {@link #text}. */
public interface Repair {
  /** Returns what is taken away. It is empty for an insertion. */
  Span span();

  /** Returns what is put in its place. It is empty for a deletion. */
  String text();
}
