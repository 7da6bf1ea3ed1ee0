package dev.naur.internal.table;

/** What the tables look up by identity. It carries its hash, as the JVM's own is slow to make. */
class Key {
  /** Threads may race on it, which only makes two hashes equal. */
  private static int counter;

  final int hash;

  Key() {
    this(next());
  }

  Key(int hash) {
    this.hash = hash ^ (hash >>> 16);
  }

  private static int next() {
    counter += 0x9E3779B9;
    return counter;
  }

  static int mix(int hash, int more) {
    return (Integer.rotateLeft(hash, 5) ^ more) * 0x9E3779B9;
  }
}
