/** Loads grammars from files or text at run time, with no compiler. */
@NullMarked
package dev.naur.grammar;

import org.jspecify.annotations.NullMarked;
