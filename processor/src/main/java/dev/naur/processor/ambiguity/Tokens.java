package dev.naur.processor.ambiguity;

import dev.naur.Limits;
import dev.naur.ParseResult;
import dev.naur.internal.graph.Output;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.trial.Interpreter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries texts on tokens and on the skip. The engine is loaded only when the first one is tried. */
final class Tokens {
  /** For any one input that the search tries. */
  static final Limits LIMITS = Limits.defaults().withMaxSteps(100_000);

  private static final int MAX_SKIPPED = 100;

  private final NormalForm form;
  private final Network network;
  private final Map<List<Object>, Boolean> answers = new HashMap<>();
  private @Nullable Interpreter interpreter;
  private @Nullable String skipped;

  Tokens(NormalForm form, Network network) {
    this.network = network;
    this.form = form;
  }

  /** Whether a token, or the skip, matches the whole text. */
  boolean takesAll(Key token, String text) {
    return answers.computeIfAbsent(List.of(token, text), unused -> ask(token, text));
  }

  /** A short text that is skipped, or an empty one if none is known. */
  String somethingSkipped() {
    if (skipped == null) {
      skipped = form.skips() ? findSkipped() : "";
    }
    return skipped;
  }

  private String findSkipped() {
    Stream<String> shortest =
        network.states().stream()
            .filter(s -> s.kind == State.Kind.MUST_READ && s.routine.key.equals(Key.SKIP))
            .filter(s -> s.rest > 0 && s.rest < MAX_SKIPPED)
            .map(s -> Text.EMPTY.thenRest(s, false).spell(0, 0));
    return Stream.concat(Stream.of(" ", "\n"), shortest)
        .filter(text -> takesAll(Key.SKIP, text))
        .findFirst()
        .orElse("");
  }

  private boolean ask(Key token, String text) {
    if (interpreter == null) {
      interpreter = new Interpreter(form);
    }
    return interpreter.parser(token, Output.NOTHING).withLimits(LIMITS).parsePrefix(text)
            instanceof ParseResult.Success<?> success
        && success.end() == text.length();
  }
}
