/** Makes the lexer of an ANTLR grammar, and the rules that read its codes. */
@NullMarked
package dev.naur.grammar.internal.lexer;

import org.jspecify.annotations.NullMarked;
