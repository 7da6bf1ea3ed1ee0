/** Internal: turns the combinators of a grammar into places and terminals. */
@NullMarked
package dev.naur.internal.table.link;

import org.jspecify.annotations.NullMarked;
