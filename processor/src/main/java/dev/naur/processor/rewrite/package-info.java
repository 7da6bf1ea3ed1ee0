/** Expands templates, and brings a grammar into normal form. */
@NullMarked
package dev.naur.processor.rewrite;

import org.jspecify.annotations.NullMarked;
