/** The combinators as data. Generated and hand-written parsers are made of the same ones. */
@NullMarked
package dev.naur.internal.graph;

import org.jspecify.annotations.NullMarked;
