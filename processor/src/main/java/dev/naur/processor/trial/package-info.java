/** Runs a grammar on the runtime's engine while it is being compiled. */
@NullMarked
package dev.naur.processor.trial;

import org.jspecify.annotations.NullMarked;
