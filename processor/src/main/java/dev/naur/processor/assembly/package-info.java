/** Puts the definitions of an interface together. */
@NullMarked
package dev.naur.processor.assembly;

import org.jspecify.annotations.NullMarked;
