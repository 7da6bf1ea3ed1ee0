/** Internal: the table engine, which follows all readings at once and remembers each step. */
@NullMarked
package dev.naur.internal.table;

import org.jspecify.annotations.NullMarked;
