/** An access log: a file of any size, a line at a time. */
@NullMarked
package dev.naur.examples.log;

import org.jspecify.annotations.NullMarked;
