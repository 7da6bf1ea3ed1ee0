/** Reads rule text, in BNF or ABNF, into definitions. */
@NullMarked
package dev.naur.processor.notation;

import org.jspecify.annotations.NullMarked;
