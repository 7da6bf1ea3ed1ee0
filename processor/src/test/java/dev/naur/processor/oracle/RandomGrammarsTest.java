package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.processor.oracle.Tally.Count;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The reference and every engine agree on generated grammars. docs/development.md explains the
 * properties.
 */
class RandomGrammarsTest {
  /** So many grammars are a fair sample. */
  private static final int SAMPLE = 50;

  private static final int GRAMMARS = Integer.getInteger("naur.grammars", SAMPLE);
  private static final long SEED = Long.getLong("naur.seed", 1);
  private static final int STRIDE = Integer.getInteger("naur.stride", 1);
  private static final int THREADS =
      Integer.getInteger("naur.threads", Runtime.getRuntime().availableProcessors());
  private static final int SHRUNK = Integer.getInteger("naur.shrunk", 3);

  @Test
  void productAgreesWithReference() {
    Trial trial = new Trial(STRIDE, System.out::println);
    trial.run(SEED, GRAMMARS, THREADS);

    Tally tally = trial.tally;
    System.out.print(tally);
    assertTrue(
        trial.disagreements.isEmpty(),
        () ->
            trial.disagreements.stream()
                .sorted(Comparator.comparingInt(Disagreement::size))
                .limit(SHRUNK)
                .map(disagreement -> Shrinker.shrink(disagreement).toString())
                .collect(Collectors.joining("\n", "the smallest disagreements, shrunk:\n", "")));
    if (GRAMMARS >= SAMPLE) {
      long accepted = tally.get(Count.ACCEPTED);
      assertTrue(accepted > tally.get(Count.INPUTS) / 10, "too few inputs are valid");
      assertTrue(
          tally.get(Count.ACCEPTED_BY_COMPILED_CODE_ALONE) > accepted / 4,
          "compiled code is hardly tried");
      assertTrue(
          tally.get(Count.INPUTS_THAT_THE_TABLES_HANDED_OVER) < tally.get(Count.INPUTS) / 10,
          "the tables are hardly tried");
    }
  }
}
