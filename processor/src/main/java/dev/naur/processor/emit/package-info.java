/** Writes the normal form as Java: once as combinators, and once as compiled rules. */
@NullMarked
package dev.naur.processor.emit;

import org.jspecify.annotations.NullMarked;
