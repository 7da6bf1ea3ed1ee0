/** What each compiled method will do, as data. */
@NullMarked
package dev.naur.processor.plan;

import org.jspecify.annotations.NullMarked;
