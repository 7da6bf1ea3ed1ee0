/** Internal: the lexer of a grammar that was written for ANTLR, which runs before the engines. */
@NullMarked
package dev.naur.internal.lexer;

import org.jspecify.annotations.NullMarked;
