/** Facts about a grammar, found in near-linear time and without recursion over its rules. */
@NullMarked
package dev.naur.grammar.internal.analysis;

import org.jspecify.annotations.NullMarked;
