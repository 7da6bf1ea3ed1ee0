/** One calculator three ways: left recursion, operator levels and combinators. */
@NullMarked
package dev.naur.examples.calculator;

import org.jspecify.annotations.NullMarked;
