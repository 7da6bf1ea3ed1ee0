/** The general engine: it links combinators into steps and runs them depth first. */
@NullMarked
package dev.naur.internal.backtracking;

import org.jspecify.annotations.NullMarked;
