/** Phone numbers: actions for BNF that stays as it was printed. */
@NullMarked
package dev.naur.examples.phone;

import org.jspecify.annotations.NullMarked;
