/** Internal: the implementation of {@code Parser}, which picks the engine for each request. */
@NullMarked
package dev.naur.internal.parser;

import org.jspecify.annotations.NullMarked;
