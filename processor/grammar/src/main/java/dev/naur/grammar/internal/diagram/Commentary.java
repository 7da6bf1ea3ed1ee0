package dev.naur.grammar.internal.diagram;

import dev.naur.grammar.internal.model.Example;
import java.util.List;
import java.util.Map;

/**
 * What a page says beside a grammar's rules.
 *
 * @param title the grammar's name
 * @param comment the interface's doc comment, or empty
 * @param comments for each rule, the doc comments of its members
 * @param notes for each rule, what there is to say about how it runs
 * @param skipNotes the same for skipped text
 * @param ambiguities for each rule, the descriptions of inputs that have two parses
 */
public record Commentary(
    String title,
    String comment,
    Map<String, List<Comment>> comments,
    List<Example> examples,
    Map<String, List<Note>> notes,
    List<Note> skipNotes,
    Map<String, List<String>> ambiguities) {

  /** The doc comment of an entry, an action or a constant. */
  public record Comment(String member, String text) {}
}
