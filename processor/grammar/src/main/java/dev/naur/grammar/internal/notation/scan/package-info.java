/** What the readers of all notations share: a cursor, syntax errors, limits and their result. */
@NullMarked
package dev.naur.grammar.internal.notation.scan;

import org.jspecify.annotations.NullMarked;
