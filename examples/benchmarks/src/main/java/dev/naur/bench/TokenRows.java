package dev.naur.bench;

import dev.naur.bench.inputs.Input;
import java.util.List;

/** What it costs that tokens compete, and that one refers back to its own text. */
final class TokenRows {
  static final List<Row> ALL =
      List.of(
          Rows.cost(
              "longest-script",
              "script, time with `longestMatch` over without",
              Contender.SCRIPT,
              Contender.SCRIPT_PLAIN,
              Input.SCRIPT),
          Rows.cost(
              "longest-jls",
              "Java, time with `longestMatch` over without",
              Contender.JLS,
              Contender.JLS_PLAIN,
              Input.JAVA),
          Rows.cost(
              "back-reference",
              "long strings, time with `$label` over fixed quotes",
              Contender.LABELLED_QUOTES,
              Contender.FIXED_QUOTES,
              Input.QUOTES));

  private TokenRows() {}
}
