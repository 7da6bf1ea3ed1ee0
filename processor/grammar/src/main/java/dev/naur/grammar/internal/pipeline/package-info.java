/** The stages from rule text to a checked normal form, in order. */
@NullMarked
package dev.naur.grammar.internal.pipeline;

import org.jspecify.annotations.NullMarked;
