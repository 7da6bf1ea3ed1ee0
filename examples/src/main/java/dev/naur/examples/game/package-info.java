/** Rock-paper-scissors: enum constants as alternatives. */
@NullMarked
package dev.naur.examples.game;

import org.jspecify.annotations.NullMarked;
