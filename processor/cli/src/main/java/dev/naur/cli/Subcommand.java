package dev.naur.cli;

/** One thing that {@code naur} does. Picocli fills in its options before it runs. */
interface Subcommand {
  /** Returns the exit status. */
  int run();
}
