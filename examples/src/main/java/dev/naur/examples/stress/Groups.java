package dev.naur.examples.stress;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.util.List;

/** Nested groups of words, with one form that compiled code cannot finish. */
@Grammar
@Skip("[ \n]")
public interface Groups {
  @Rule("<item>*")
  Parser<List<Item>> items();

  sealed interface Item {}

  record Word(String text) implements Item {}

  @Token("<text> ::= [a-z]+")
  Parser<String> text();

  /** A default method, so that a test can count how often words are read. */
  @Rule("<item> ::= <text>")
  default Word word(String text) {
    return new Word(text);
  }

  @Rule("<item> ::= '(' <item>* ')'")
  record Group(List<Item> items) implements Item {}

  /** The repetition has to give two items back, and no bounded lookahead tells which. */
  @Rule("<item> ::= '[' <item>* <item> <item> ']'")
  record Hard(List<Item> others, Item lastButOne, Item last) implements Item {}
}
