/** State machines over code points. */
@NullMarked
package dev.naur.grammar.internal.automata;

import org.jspecify.annotations.NullMarked;
