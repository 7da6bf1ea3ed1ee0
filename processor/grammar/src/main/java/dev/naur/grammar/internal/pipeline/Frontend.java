package dev.naur.grammar.internal.pipeline;

import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.GrammarSource;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import java.util.List;

/**
 * The steps of the {@link Pipeline} that depend on where a grammar comes from. The defaults are
 * right for plain text. A frontend adds what it finds wrong to the pipeline's list of problems.
 */
public interface Frontend extends GrammarSource {
  /** Refuses the members that a generated parser could not call. */
  default void checkMembers(AssembledGrammar assembled) {}

  /** The inputs that its rules must accept or reject. */
  default List<Example> examples(RuleTable table) {
    return List.of();
  }

  /** The grammar with its values, which are whole unless an error was reported. */
  default Grammar bind(AssembledGrammar assembled) {
    return assembled.grammar();
  }

  default boolean searchesForAmbiguity() {
    return true;
  }

  /** Whether an alternative of an imported rule is its author's to mend. */
  default boolean isOwnText(Place place) {
    return true;
  }
}
