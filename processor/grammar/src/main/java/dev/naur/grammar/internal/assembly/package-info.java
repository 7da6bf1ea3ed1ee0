/** Puts definitions, layers and templates together as one grammar. */
@NullMarked
package dev.naur.grammar.internal.assembly;

import org.jspecify.annotations.NullMarked;
