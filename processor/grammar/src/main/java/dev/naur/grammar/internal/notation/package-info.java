/** The notations of rule text, and the one way in to their readers. */
@NullMarked
package dev.naur.grammar.internal.notation;

import org.jspecify.annotations.NullMarked;
