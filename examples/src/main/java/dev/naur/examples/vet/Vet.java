package dev.naur.examples.vet;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.util.List;

/** A vet's patients. Each record's components take the captures of its rule, in order. */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n]")
@Token("<name> ::= [\\p{L}] [\\p{L}\\p{M}'-]*")
@Token("<count> ::= [0-9]+")
public interface Vet {
  @Rule("<animal>*")
  Parser<List<Animal>> patients();

  Parser<Animal> animal();

  sealed interface Animal {
    String name();
  }

  @Rule("<animal> ::= 'cat' <name> 'lives' <count>")
  record Cat(String name, int lives) implements Animal {}

  @Rule("<animal> ::= 'dog' <name> 'breed' <name>")
  record Dog(String name, String breed) implements Animal {}

  @Rule("<animal> ::= 'camel' <name> 'humps' [12]")
  record Camel(String name, int humps) implements Animal {}
}
