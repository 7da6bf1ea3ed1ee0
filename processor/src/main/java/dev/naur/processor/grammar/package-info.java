/** The grammar as its author wrote it, immutable, and problems as values. */
@NullMarked
package dev.naur.processor.grammar;

import org.jspecify.annotations.NullMarked;
