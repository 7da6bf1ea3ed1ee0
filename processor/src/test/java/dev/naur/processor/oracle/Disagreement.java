package dev.naur.processor.oracle;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A grammar and an input on which the product and the reference differ. */
record Disagreement(long seed, Bnf grammar, String source, String input, String what) {
  static final String HANGS = "does not end";

  int size() {
    return source.length() + 20 * input.length();
  }

  /** The entry and the way, or that it does not compile. */
  String kind() {
    return what.substring(0, what.indexOf(':'));
  }

  boolean isOfEditing() {
    return kind().matches(".*, (leaves|complete|recover)");
  }

  static String trace(Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root
        + Arrays.stream(root.getStackTrace())
            .limit(6)
            .map(frame -> "\n    at " + frame)
            .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    String constructs = System.getProperty(Construct.PROPERTY);
    String picked = constructs == null ? "" : " -D" + Construct.PROPERTY + "=" + constructs;
    return "-Dnaur.grammars=1 -Dnaur.seed=%d%s%n%son %s: %s%n"
        .formatted(seed, picked, source, Source.quote(input), what);
  }
}
