/** Internal: finds the repairs that put a text with errors into the language. */
@NullMarked
package dev.naur.internal.recovery;

import org.jspecify.annotations.NullMarked;
