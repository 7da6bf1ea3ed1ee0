/** Reads Naur's own notation. */
@NullMarked
package dev.naur.grammar.internal.notation.bnf;

import org.jspecify.annotations.NullMarked;
