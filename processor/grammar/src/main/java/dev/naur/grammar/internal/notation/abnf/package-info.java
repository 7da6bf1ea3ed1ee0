/** Reads ABNF, as RFC 5234 and RFC 7405 define it. */
@NullMarked
package dev.naur.grammar.internal.notation.abnf;

import org.jspecify.annotations.NullMarked;
