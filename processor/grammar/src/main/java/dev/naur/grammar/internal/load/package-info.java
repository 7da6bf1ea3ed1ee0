/** Runs a grammar on the runtime's engine while it is being compiled. */
@NullMarked
package dev.naur.grammar.internal.load;

import org.jspecify.annotations.NullMarked;
