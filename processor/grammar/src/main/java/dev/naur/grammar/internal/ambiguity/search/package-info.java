/** Suggests inputs that may have two parses. */
@NullMarked
package dev.naur.grammar.internal.ambiguity.search;

import org.jspecify.annotations.NullMarked;
