/** Searches for short inputs that have two parses. The engine confirms each one. */
@NullMarked
package dev.naur.grammar.internal.ambiguity;

import org.jspecify.annotations.NullMarked;
