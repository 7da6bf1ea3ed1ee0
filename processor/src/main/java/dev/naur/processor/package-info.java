/** The annotation processor: rounds, messages and files. */
@NullMarked
package dev.naur.processor;

import org.jspecify.annotations.NullMarked;
