/** The errors and warnings of a whole grammar, one check a file. */
@NullMarked
package dev.naur.grammar.internal.check;

import org.jspecify.annotations.NullMarked;
