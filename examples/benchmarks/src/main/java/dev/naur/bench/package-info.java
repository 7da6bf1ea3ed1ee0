/** Checks the contenders, times them in turns and prints the ratios. */
@NullMarked
package dev.naur.bench;

import org.jspecify.annotations.NullMarked;
