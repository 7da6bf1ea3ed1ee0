/** SQL SELECT: keywords, operator levels and a tree of records. */
@NullMarked
package dev.naur.examples.sql;

import org.jspecify.annotations.NullMarked;
