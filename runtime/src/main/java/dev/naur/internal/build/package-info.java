/** Internal: builds the value or the tree of the chosen reading, for every engine. */
@NullMarked
package dev.naur.internal.build;

import org.jspecify.annotations.NullMarked;
