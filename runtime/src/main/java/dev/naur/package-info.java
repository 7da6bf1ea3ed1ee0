/**
 * The API of Naur: annotations that put BNF rules on an interface, beginning with {@link
 * dev.naur.Grammar}, and the parsers and results that come of them.
 */
@NullMarked
package dev.naur;

import org.jspecify.annotations.NullMarked;
