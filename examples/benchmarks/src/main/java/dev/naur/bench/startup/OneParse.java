package dev.naur.bench.startup;

import dev.naur.examples.json.JsonParser;
import java.util.Map;

/** Parses one small JSON text, and exits with 1 if it was misread. */
public final class OneParse {
  private static final String TEXT =
      """
      {"name": "caf\\u00e9", "port": 8080, "ratio": 0.75, "tags": ["a", "b"], "on": true, "up": null}
      """;

  private OneParse() {}

  public static void main(String[] args) {
    Object value = new JsonParser().json().parse(TEXT).orElseThrow();
    if (!(value instanceof Map<?, ?> map && map.size() == 6)) {
      System.exit(1);
    }
  }
}
