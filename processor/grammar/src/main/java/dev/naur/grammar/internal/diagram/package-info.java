/** The page that shows a grammar, with a railroad diagram for each rule. */
@NullMarked
package dev.naur.grammar.internal.diagram;

import org.jspecify.annotations.NullMarked;
