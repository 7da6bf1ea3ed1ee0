/** JSON: tokens, skipped text, and values built without waste. */
@NullMarked
package dev.naur.examples.json;

import org.jspecify.annotations.NullMarked;
