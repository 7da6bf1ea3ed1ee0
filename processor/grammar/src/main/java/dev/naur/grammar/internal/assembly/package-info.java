/** Puts the definitions of parents, files and annotations together, and expands templates. */
@NullMarked
package dev.naur.grammar.internal.assembly;

import org.jspecify.annotations.NullMarked;
