package dev.naur.processor.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Compares the product with the reference on generated grammars. Other threads ask the reference
 * and run javac, which is most of the work. Only one grammar is parsed with at a time, since the
 * switches that choose an engine hold for the whole JVM.
 */
final class Trial {
  private static final int BATCH = 100;

  /** Leaves, recovery and completion are tried on one input in so many, whatever the stride. */
  private static final int EDITED = 24;

  /** One grammar in so many also gets random bytes. */
  private static final int NOISY = 3;

  /** Grammars that are ready to parse with. */
  private record Prepared(List<Subject> subjects, Batch plain, Batch compiled) {}

  final List<Disagreement> disagreements = new ArrayList<>();
  final Tally tally = new Tally();
  private final int stride;
  private final Consumer<String> log;

  /**
   * Prepares a run.
   *
   * @param stride only one input in so many is tried, which lets a long run see more grammars
   * @param log takes the progress, and each disagreement as it is found
   */
  Trial(int stride, Consumer<String> log) {
    this.stride = stride;
    this.log = log;
  }

  /** Tries the grammars of {@code count} consecutive seeds. */
  void run(long firstSeed, int count, int threads) {
    long began = System.nanoTime();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<Prepared>> ahead = new ArrayDeque<>();
    try {
      for (int begun = 0, done = 0; done < count; ) {
        for (; begun < count && ahead.size() <= threads; begun += BATCH) {
          long seed = firstSeed + begun;
          int size = Math.min(BATCH, count - begun);
          ahead.add(CompletableFuture.supplyAsync(() -> prepare(seed, size, firstSeed), pool));
        }
        done += check(ahead.remove().join());
        long seconds = (System.nanoTime() - began) / 1_000_000_000;
        log.accept(
            "%d of %d grammars in %d s; %d disagree"
                .formatted(done, count, seconds, disagreements.size()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Only the first batch is also built without compiled rules: a switch leaves them out too. */
  private Prepared prepare(long from, int size, long firstSeed) {
    List<Subject> subjects = new ArrayList<>();
    for (long seed = from; seed < from + size; seed++) {
      Bnf grammar = Generator.grammar(seed);
      List<String> all = Inputs.of(grammar, seed);
      List<String> inputs = new ArrayList<>();
      for (int i = Math.floorMod(seed, stride); i < all.size(); i += stride) {
        inputs.add(all.get(i));
      }
      String noise = Editing.noise(seed);
      if (seed % NOISY == 0) {
        inputs.add(noise);
      }
      Predicate<String> edits =
          input -> input.hashCode() % Math.max(1, EDITED / stride) == 0 || input.equals(noise);
      subjects.add(new Subject(seed, "G" + Long.toUnsignedString(seed), grammar, inputs, edits));
    }
    Batch compiled = Subject.compile(subjects, true);
    Batch plain = from == firstSeed ? Subject.compile(subjects, false) : compiled;
    return new Prepared(subjects, plain, compiled);
  }

  /** Gives the number of grammars. */
  private int check(Prepared prepared) {
    for (Subject subject : prepared.subjects()) {
      subject
          .check(prepared.plain(), prepared.compiled(), tally)
          .ifPresent(
              disagreement -> {
                disagreements.add(disagreement);
                log.accept(disagreement.toString());
              });
    }
    return prepared.subjects().size();
  }
}
