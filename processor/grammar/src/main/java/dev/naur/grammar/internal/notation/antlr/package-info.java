/** Reads the grammars of ANTLR 4. */
@NullMarked
package dev.naur.grammar.internal.notation.antlr;

import org.jspecify.annotations.NullMarked;
