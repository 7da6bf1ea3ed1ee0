package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.Limits;
import dev.naur.ParseResult;
import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.graph.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries texts on tokens and on the skip. The engine is loaded only when the first one is tried. */
public final class TokenProbe {
  /** For any one input that the search tries. */
  public static final Limits LIMITS = Limits.defaults().withMaxSteps(100_000);

  private static final int MAX_SKIPPED = 100;

  private final NormalForm form;
  private final GrammarNetwork network;
  private final Map<List<Object>, Boolean> answers = new HashMap<>();
  private final Map<Integer, String> skipped = new HashMap<>();
  private @Nullable GraphBuilder interpreter;

  public TokenProbe(NormalForm form, GrammarNetwork network) {
    this.network = network;
    // A text that is tried is a piece of a line, so indentation must not end it.
    this.form = new NormalForm(form.productions(), null, null, null);
  }

  /** Whether a token, or the skip, matches the whole text. */
  boolean takesAll(ProductionId token, String text) {
    return answers.computeIfAbsent(List.of(token, text), unused -> ask(token, text));
  }

  /** A short text that the skip of this number takes, or an empty one if none is known. */
  public String somethingSkipped(int skip) {
    return skipped.computeIfAbsent(skip, number -> findSkipped(ProductionId.skip(number)));
  }

  private String findSkipped(ProductionId skip) {
    if (!form.productions().containsKey(skip)) {
      return "";
    }
    Stream<String> shortest =
        network.states().stream()
            .filter(s -> s.kind == NetworkState.Kind.MUST_READ && s.routine.key.equals(skip))
            .filter(s -> s.rest > 0 && s.rest < MAX_SKIPPED)
            .map(s -> Witness.EMPTY.thenRest(s, Witness.NO_GAP).spell(0, 0));
    return Stream.concat(Stream.of(" ", "\n"), shortest)
        .filter(text -> takesAll(skip, text))
        .findFirst()
        .orElse("");
  }

  private boolean ask(ProductionId token, String text) {
    if (interpreter == null) {
      interpreter = new GraphBuilder(form);
    }
    return interpreter.parser(token, Output.NOTHING).withLimits(LIMITS).parsePrefix(text)
            instanceof ParseResult.Success<?> success
        && success.end() == text.length();
  }
}
