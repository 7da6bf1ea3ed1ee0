package dev.naur.examples.stress;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.util.List;

/** Long strings such as {@code [==[a]==]}: with any number of equals signs, and with just two. */
@Grammar
@Skip("'\\n'")
@Token("<any> ::= '[' level:'='* '[' (!(']' $level ']') .)* ']' $level ']'")
@Token("<two> ::= '[==[' (!']==]' .)* ']==]'")
public interface Quotes {
  @Rule("<any>*")
  Parser<List<String>> labelled();

  @Rule("<two>*")
  Parser<List<String>> fixed();
}
