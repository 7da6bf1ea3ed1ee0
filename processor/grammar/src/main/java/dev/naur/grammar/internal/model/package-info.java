/** The grammar as its author wrote it, immutable, and problems as values. */
@NullMarked
package dev.naur.grammar.internal.model;

import org.jspecify.annotations.NullMarked;
