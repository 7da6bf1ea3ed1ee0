/** The errors and warnings of a whole grammar, one check a file. */
@NullMarked
package dev.naur.processor.check;

import org.jspecify.annotations.NullMarked;
