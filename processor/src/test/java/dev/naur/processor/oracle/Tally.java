package dev.naur.processor.oracle;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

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
    INPUTS_THAT_THE_TABLES_HANDED_OVER,
    ENTRIES_THAT_THE_TABLES_HANDED_OVER,
    ACCEPTED,
    ACCEPTED_BY_COMPILED_CODE_ALONE
  }

  private final Map<Count, Long> counts = new EnumMap<>(Count.class);

  void add(Count count, long more) {
    counts.merge(count, more, Long::sum);
  }

  void addIf(Count count, boolean holds) {
    add(count, holds ? 1 : 0);
  }

  long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  @Override
  public String toString() {
    return counts.keySet().stream()
        .map(count -> "%9d %s%n".formatted(get(count), words(count)))
        .collect(Collectors.joining());
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
