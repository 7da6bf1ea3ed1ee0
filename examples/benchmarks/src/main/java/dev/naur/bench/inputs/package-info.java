/** The texts to parse: read from the data folder, or generated from a fixed seed. */
@NullMarked
package dev.naur.bench.inputs;

import org.jspecify.annotations.NullMarked;
