/** TOML: a whole format, with checks that no grammar can state. */
@NullMarked
package dev.naur.examples.toml;

import org.jspecify.annotations.NullMarked;
