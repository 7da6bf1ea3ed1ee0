package dev.naur.examples.python;

import dev.naur.Grammar;
import dev.naur.Indentation;
import dev.naur.Node;
import dev.naur.Parser;

/** The syntax of Python 3.11, to a parse tree. The rules are in {@code python.bnf}. */
@Grammar(files = "python.bnf")
@Indentation(continuation = "\\")
public interface Python {
  Parser<Node> module();
}
