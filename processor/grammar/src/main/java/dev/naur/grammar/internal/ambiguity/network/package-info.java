/** A grammar as a network of states over code points, for the search to walk. */
@NullMarked
package dev.naur.grammar.internal.ambiguity.network;

import org.jspecify.annotations.NullMarked;
