/** Makes up inputs for a grammar. */
@NullMarked
package dev.naur.grammar.internal.sentences;

import org.jspecify.annotations.NullMarked;
