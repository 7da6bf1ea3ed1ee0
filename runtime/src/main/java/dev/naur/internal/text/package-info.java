/** Internal: decoding, lines and columns, sets of code points, and text conversion. */
@NullMarked
package dev.naur.internal.text;

import org.jspecify.annotations.NullMarked;
