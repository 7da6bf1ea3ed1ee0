/** What generated code calls, and the one implementation of {@code Parser}. */
@NullMarked
package dev.naur.internal.support;

import org.jspecify.annotations.NullMarked;
