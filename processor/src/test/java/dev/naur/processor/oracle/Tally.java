package dev.naur.processor.oracle;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Counts what a run has tried, and how often the reference could not demand one answer. */
final class Tally {
  /** Each is printed under its name. */
  enum Count {
    GRAMMARS,
    GRAMMARS_WITH_AN_UNORDERED_RULE,
    GRAMMARS_WITH_A_PARSE_LEFT_OPEN,
    GRAMMARS_WITH_AN_ERROR_LEFT_OPEN,
    INPUTS,
    INPUTS_WITH_A_PARSE_LEFT_OPEN,
    INPUTS_WITH_AN_ERROR_LEFT_OPEN,
    INPUTS_TOO_AMBIGUOUS_TO_LIST,
    INPUTS_TOO_COSTLY_FOR_THE_REFERENCE,
    INPUTS_THAT_THE_TABLES_HANDED_OVER,
    ENTRIES_THAT_THE_TABLES_HANDED_OVER,
    ACCEPTED,
    ACCEPTED_BY_COMPILED_CODE_ALONE,
    RECOVERIES,
    RECOVERIES_THAT_MET_A_LIMIT
  }

  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final Map<Construct, Long> constructs = new EnumMap<>(Construct.class);

  void add(Count count, long more) {
    counts.merge(count, more, Long::sum);
  }

  void add(Construct construct) {
    constructs.merge(construct, 1L, Long::sum);
  }

  void addIf(Count count, boolean holds) {
    add(count, holds ? 1 : 0);
  }

  long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    counts.forEach((count, n) -> out.append("%9d %s%n".formatted(n, words(count))));
    constructs.forEach(
        (construct, n) -> out.append("%9d grammars with %s%n".formatted(n, words(construct))));
    return out.toString();
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
