/** Java types and names. */
@NullMarked
package dev.naur.processor.types;

import org.jspecify.annotations.NullMarked;
