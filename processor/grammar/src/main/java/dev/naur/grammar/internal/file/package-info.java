/** A grammar that is given as files at run time: reading them, and running the stages on demand. */
@NullMarked
package dev.naur.grammar.internal.file;

import org.jspecify.annotations.NullMarked;
