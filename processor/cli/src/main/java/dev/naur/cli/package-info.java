/** The command {@code naur}. It has no API. */
@NullMarked
package dev.naur.cli;

import org.jspecify.annotations.NullMarked;
