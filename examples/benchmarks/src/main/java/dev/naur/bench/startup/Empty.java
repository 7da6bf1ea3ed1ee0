package dev.naur.bench.startup;

/** Does nothing. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
