package dev.naur.bench.antlr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Times Naur and ANTLR's generated parser in turns, from text to tree, on examples they know. */
final class Timing {
  private static final int WARM_UP_TURNS = 4;
  private static final int TIMED_TURNS = 5;

  /** So many of either kind are enough if they take longer than {@code --seconds}. */
  private static final int FEWEST_TURNS = 2;

  /** A turn repeats the examples for at least this share of the time that the options give. */
  private static final int TURNS_IN_ALLOWANCE = 40;

  /** Keeps the JIT from dropping a tree. */
  @SuppressWarnings("unused")
  private static volatile @Nullable Object sink;

  /** The nanoseconds that each side needs for all the examples. */
  private record Turn(double antlr, double naur) {}

  private Timing() {}

  static Outcome of(Suite suite, Options options) throws IOException {
    Path folder = Cache.folder(options.cache(), suite);
    AntlrSide antlr = AntlrSide.twoStage(GeneratedCode.of(suite, folder));
    Interpreters interpreters = Interpreters.of(suite, folder);
    NaurSide naur = new NaurSide(suite, interpreters.vocabulary());
    Cache cache =
        new Cache(folder, AntlrSide.twoStage(interpreters.orGeneratedCode(suite, folder)));
    List<Input> inputs = new ArrayList<>();
    int unanswered = 0;
    long left = options.nanos();
    for (Input input : suite.readExamples()) {
      Cache.Entry entry = left > 0 ? cache.get(input, left) : null;
      left -= entry == null ? 0 : entry.nanos();
      if (entry == null || entry.digest().isEmpty()) {
        unanswered++;
      } else if (entry.digest().getAsLong() != Answer.REFUSED) {
        inputs.add(input);
      }
    }
    long chars = inputs.stream().mapToLong(input -> input.text().length()).sum();
    if (chars == 0) {
      return Outcome.of(suite.name(), Outcome.Status.FAILED, "ANTLR accepts no example in time");
    }
    turns(WARM_UP_TURNS, antlr, naur, inputs, options);
    List<Turn> turns = turns(TIMED_TURNS, antlr, naur, inputs, options);
    double theirs = median(turns, Turn::antlr);
    double ours = median(turns, Turn::naur);
    String detail =
        String.format(
            Locale.ROOT,
            "%,d chars; million chars a second: Naur %.2f, ANTLR %.2f",
            chars,
            chars * 1e3 / ours,
            chars * 1e3 / theirs);
    double ratio = theirs / ours;
    int count = inputs.size();
    return new Outcome(suite.name(), Outcome.Status.TIMED, count, count, unanswered, ratio, detail);
  }

  private static List<Turn> turns(
      int count, AntlrSide antlr, NaurSide naur, List<Input> inputs, Options options) {
    long least = options.nanos() / TURNS_IN_ALLOWANCE;
    long deadline = Cpu.nanos() + options.nanos();
    List<Turn> turns = new ArrayList<>();
    while (turns.size() < (Cpu.nanos() < deadline ? count : FEWEST_TURNS)) {
      turns.add(
          new Turn(
              nanosPerPass(antlr::tree, inputs, least), nanosPerPass(naur::tree, inputs, least)));
    }
    return turns;
  }

  private static double nanosPerPass(Function<Input, ?> parser, List<Input> inputs, long least) {
    long start = Cpu.nanos();
    int passes = 0;
    do {
      for (Input input : inputs) {
        sink = parser.apply(input);
      }
      passes++;
    } while (Cpu.nanos() - start < least);
    return (double) (Cpu.nanos() - start) / passes;
  }

  private static double median(List<Turn> turns, ToDoubleFunction<Turn> side) {
    double[] sorted = turns.stream().mapToDouble(side).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
