/** Rewrites of a whole grammar. */
@NullMarked
package dev.naur.processor.rewrite;

import org.jspecify.annotations.NullMarked;
