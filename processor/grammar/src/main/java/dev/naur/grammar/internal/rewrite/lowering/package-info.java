/** Turns alternatives into terms, and merges neighbours. It knows nothing of left recursion. */
@NullMarked
package dev.naur.grammar.internal.rewrite.lowering;

import org.jspecify.annotations.NullMarked;
