/** What the two parts of a parser write alike: names, values and large classes. */
@NullMarked
package dev.naur.processor.emit.common;

import org.jspecify.annotations.NullMarked;
