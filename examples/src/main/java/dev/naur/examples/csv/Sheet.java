package dev.naur.examples.csv;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Span;
import java.util.Optional;

/** A saved sheet, whose first line may name its separator, as in {@code sep=;}. */
@Grammar
interface Sheet {
  Parser<Saved> saved();

  /** The break after that line stays in the text, so that the other lines keep their numbers. */
  @Rule("('sep=' separator:[,;\t] &[\r\n])? text:.*")
  record Saved(Optional<String> separator, String text, Span span) {}
}
