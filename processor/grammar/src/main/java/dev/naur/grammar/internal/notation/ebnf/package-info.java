/** Reads the EBNF of the W3C, and that of ISO 14977 and Wirth. */
@NullMarked
package dev.naur.grammar.internal.notation.ebnf;

import org.jspecify.annotations.NullMarked;
