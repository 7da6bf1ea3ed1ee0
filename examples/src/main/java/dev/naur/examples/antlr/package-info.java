/** A grammar that was written for ANTLR, read unedited and bound to records. */
@NullMarked
package dev.naur.examples.antlr;

import org.jspecify.annotations.NullMarked;
