/** Internal: regular expressions and their derivatives, from which the scanner is made. */
@NullMarked
package dev.naur.internal.table.regex;

import org.jspecify.annotations.NullMarked;
