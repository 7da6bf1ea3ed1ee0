package dev.naur.internal.recovery;

/** A draft, and the first pass over its text as far as that has been followed. */
record Attempt(Draft draft, Trail trail) {}
