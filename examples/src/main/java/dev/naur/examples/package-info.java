/** Runs the examples from the command line. Each has a package of its own. */
@NullMarked
package dev.naur.examples;

import org.jspecify.annotations.NullMarked;
