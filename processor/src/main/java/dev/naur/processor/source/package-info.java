/** Reads annotations and elements. */
@NullMarked
package dev.naur.processor.source;

import org.jspecify.annotations.NullMarked;
