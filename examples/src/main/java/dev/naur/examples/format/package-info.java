/** A formatter that keeps comments, from the leaves of a tree. */
@NullMarked
package dev.naur.examples.format;

import org.jspecify.annotations.NullMarked;
