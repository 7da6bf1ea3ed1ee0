/** Python 3.11: a grammar file, blocks by indentation, and a parse tree. */
@NullMarked
package dev.naur.examples.python;

import org.jspecify.annotations.NullMarked;
