package dev.naur.grammar.internal.diagram;

import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Rule;
import java.util.HashMap;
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

  /** For each rule, the messages of the ambiguities that were found in its alternatives. */
  public static Map<String, List<String>> ambiguities(Grammar grammar, List<Problem> problems) {
    Map<String, List<String>> messages = new HashMap<>();
    for (Rule rule : grammar.rules().values()) {
      messages.put(
          rule.name(),
          problems.stream()
              .filter(p -> p.code().isAmbiguity())
              .filter(
                  p ->
                      rule.alternatives().stream()
                          .anyMatch(a -> a.body().place().equals(p.place())))
              .map(Problem::message)
              .distinct()
              .toList());
    }
    return messages;
  }

  /** The doc comment of an entry, an action or a constant. */
  public record Comment(String member, String text) {}
}
