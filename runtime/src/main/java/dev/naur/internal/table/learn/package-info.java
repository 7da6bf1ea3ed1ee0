/** Internal: works out what the tables lack. */
@NullMarked
package dev.naur.internal.table.learn;

import org.jspecify.annotations.NullMarked;
