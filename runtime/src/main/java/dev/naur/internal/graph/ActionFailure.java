package dev.naur.internal.graph;

/** An action or a conversion threw, for the text between two offsets. */
public final class ActionFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final Exception thrown;

  public ActionFailure(int start, int end, Exception thrown) {
    super(null, thrown, false, false);
    this.start = start;
    this.end = end;
    this.thrown = thrown;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Exception thrown() {
    return thrown;
  }
}
