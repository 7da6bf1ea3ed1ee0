package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Problem;
import java.util.List;

/**
 * What a text holds. A rule with a syntax error is among the definitions too, without alternatives,
 * so that its uses are not reported as well.
 */
public record Reading(List<Definition> definitions, List<Problem> problems, Directives directives) {
  public Reading(List<Definition> definitions, List<Problem> problems) {
    this(definitions, problems, Directives.NONE);
  }
}
