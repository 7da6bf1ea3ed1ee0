/** Java text. It knows no grammar. */
@NullMarked
package dev.naur.processor.emit.java;

import org.jspecify.annotations.NullMarked;
