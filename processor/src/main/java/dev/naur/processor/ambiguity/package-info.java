/** Searches for short inputs that have two parses. The engine confirms each one. */
@NullMarked
package dev.naur.processor.ambiguity;

import org.jspecify.annotations.NullMarked;
