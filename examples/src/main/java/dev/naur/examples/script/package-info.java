/** A scripting language: nested comments, interpolation, and spans in a user's errors. */
@NullMarked
package dev.naur.examples.script;

import org.jspecify.annotations.NullMarked;
