/** From annotations and Java types to a grammar whose alternatives know their values. */
@NullMarked
package dev.naur.processor.binding;

import org.jspecify.annotations.NullMarked;
