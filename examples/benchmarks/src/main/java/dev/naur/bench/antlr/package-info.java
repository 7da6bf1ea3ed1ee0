/** Compares Naur with ANTLR 4 on folders of ANTLR's grammars: verdicts, trees and speed. */
@NullMarked
package dev.naur.bench.antlr;

import org.jspecify.annotations.NullMarked;
