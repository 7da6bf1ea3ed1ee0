/** Prints the plans of compiled methods. */
@NullMarked
package dev.naur.processor.emit.compiled;

import org.jspecify.annotations.NullMarked;
