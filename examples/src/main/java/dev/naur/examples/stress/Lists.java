package dev.naur.examples.stress;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A list of numbers, by recursion at either end. */
@Grammar
@Token("<number> ::= [0-9]+")
public interface Lists {
  Parser<List<Integer>> left();

  Parser<List<Integer>> right();

  @Rule("<left> ::= <number>")
  @Rule("<reversed> ::= <number>")
  static List<Integer> one(int number) {
    return append(new ArrayList<>(), number);
  }

  @Rule("<left> ::= list:<left> ',' number:<number>")
  @Rule("<reversed> ::= number:<number> ',' list:<reversed>")
  static List<Integer> append(List<Integer> list, int number) {
    list.add(number);
    return list;
  }

  @Rule("<right> ::= <reversed>")
  static List<Integer> reverse(List<Integer> list) {
    Collections.reverse(list);
    return list;
  }
}
