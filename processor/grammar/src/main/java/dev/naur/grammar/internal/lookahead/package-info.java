/** What can come next in the normal form, which decides where compiled code can be sure. */
@NullMarked
package dev.naur.grammar.internal.lookahead;

import org.jspecify.annotations.NullMarked;
