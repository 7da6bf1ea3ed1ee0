/** Facts about a grammar, found in near-linear time and without recursion over its rules. */
@NullMarked
package dev.naur.processor.analysis;

import org.jspecify.annotations.NullMarked;
