/** Grammars that are hard on a parser generator, shared by tests and benchmarks. */
@NullMarked
package dev.naur.examples.stress;

import org.jspecify.annotations.NullMarked;
