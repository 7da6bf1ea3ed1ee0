/** Internal: what the tables are made of: places, stacks, symbols and steps. */
@NullMarked
package dev.naur.internal.table.model;

import org.jspecify.annotations.NullMarked;
