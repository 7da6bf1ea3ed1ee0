/** Internal: what generated code calls. */
@NullMarked
package dev.naur.internal.support;

import org.jspecify.annotations.NullMarked;
