/** The parsers that the example grammars are measured against. Each builds the same values. */
@NullMarked
package dev.naur.bench.peers;

import org.jspecify.annotations.NullMarked;
