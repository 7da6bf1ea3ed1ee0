/** The normal form: one model from which both parts of a parser are generated. */
@NullMarked
package dev.naur.grammar.internal.normal;

import org.jspecify.annotations.NullMarked;
