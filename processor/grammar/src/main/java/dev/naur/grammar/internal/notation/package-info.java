/** Reads rule text, in BNF or ABNF, into definitions. */
@NullMarked
package dev.naur.grammar.internal.notation;

import org.jspecify.annotations.NullMarked;
