/** Expands templates, and brings a grammar into normal form. */
@NullMarked
package dev.naur.grammar.internal.rewrite;

import org.jspecify.annotations.NullMarked;
