/** Internal: how the tables remember, within one lock and one bound on memory. */
@NullMarked
package dev.naur.internal.table.memo;

import org.jspecify.annotations.NullMarked;
