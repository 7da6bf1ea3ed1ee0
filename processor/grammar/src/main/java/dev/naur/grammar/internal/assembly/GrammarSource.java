package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Entry;
import java.util.List;
import java.util.Optional;

/** Where a grammar comes from: an interface that is being compiled, or plain text. */
public interface GrammarSource {
  /** Its own declarations, with those of its parents below. */
  Layer layer();

  /** Its entries, each of which spells its rule as the table does, if the table has it. */
  List<Entry> entries(RuleTable table);

  /** What to do about a name that no rule has, if the source knows what was meant. */
  default Optional<String> adviceOnUnknown(String name) {
    return Optional.empty();
  }
}
