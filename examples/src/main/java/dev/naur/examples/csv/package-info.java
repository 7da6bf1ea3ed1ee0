/** CSV: separated lists, and grammars that inherit them with other separators. */
@NullMarked
package dev.naur.examples.csv;

import org.jspecify.annotations.NullMarked;
