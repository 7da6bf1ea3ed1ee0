/** CSV: separated lists. */
@NullMarked
package dev.naur.examples.csv;

import org.jspecify.annotations.NullMarked;
