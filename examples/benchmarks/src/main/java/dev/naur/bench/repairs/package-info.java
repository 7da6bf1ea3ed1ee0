/** Breaks good texts, and judges how recovery repairs them. */
@NullMarked
package dev.naur.bench.repairs;

import org.jspecify.annotations.NullMarked;
