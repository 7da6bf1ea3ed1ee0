/** The programs whose launch is timed. */
@NullMarked
package dev.naur.bench.startup;

import org.jspecify.annotations.NullMarked;
