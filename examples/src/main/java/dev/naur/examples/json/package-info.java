/**
 * JSON: tokens, skipped text and values, and two heirs that read objects and strings in other ways.
 */
@NullMarked
package dev.naur.examples.json;

import org.jspecify.annotations.NullMarked;
