package dev.naur.internal.table.memo;

/** What the tables look up by identity. It carries its hash, as the JVM's own is slow to make. */
public class Key {
  /** Threads may race on it, which only makes two hashes equal. */
  private static int counter;

  public final int hash;

  public Key() {
    this(next());
  }

  public Key(int hash) {
    this.hash = hash ^ (hash >>> 16);
  }

  private static int next() {
    counter += 0x9E3779B9;
    return counter;
  }

  public static int mix(int hash, int more) {
    return (Integer.rotateLeft(hash, 5) ^ more) * 0x9E3779B9;
  }
}
