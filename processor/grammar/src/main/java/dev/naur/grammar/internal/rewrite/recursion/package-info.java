/** Turns left recursion and operators into loops. */
@NullMarked
package dev.naur.grammar.internal.rewrite.recursion;

import org.jspecify.annotations.NullMarked;
