/** Vet records: a sealed type whose records are the alternatives. */
@NullMarked
package dev.naur.examples.vet;

import org.jspecify.annotations.NullMarked;
