package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The reference, the engine and compiled code agree on generated grammars. {@code
 * -Dnaur.grammars=N} tries N of them, and {@code -Dnaur.seed=S} starts at seed S. {@code
 * -Dnaur.stride=K} tries only every Kth input.
 */
class RandomGrammarsTest {
  /** So many grammars are a fair sample. */
  private static final int SAMPLE = 50;

  private static final int GRAMMARS = Integer.getInteger("naur.grammars", SAMPLE);
  private static final long SEED = Long.getLong("naur.seed", 1);
  private static final int SHOWN = 12;

  @Test
  void productAgreesWithReference() {
    Trial trial = new Trial();
    trial.run(SEED, GRAMMARS);

    String summary =
        "%d grammars, %d inputs, %d accepted, %d of those with no hand-over; %d grammars disagree%n"
            .formatted(
                GRAMMARS,
                trial.inputs,
                trial.accepted,
                trial.acceptedWithoutEngine,
                trial.disagreements.size());
    System.out.print(summary);
    assertTrue(
        trial.disagreements.isEmpty(),
        () ->
            trial.disagreements.stream()
                .sorted(Comparator.comparingInt(Disagreement::size))
                .limit(SHOWN)
                .map(Disagreement::toString)
                .collect(Collectors.joining("\n", summary, "")));
    if (GRAMMARS >= SAMPLE) {
      assertTrue(trial.accepted > trial.inputs / 10, "too few inputs are valid: " + summary);
      assertTrue(
          trial.acceptedWithoutEngine > trial.accepted / 4,
          "compiled code is hardly tried: " + summary);
    }
  }
}
