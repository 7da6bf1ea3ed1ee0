package dev.naur.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.naur.bench.inputs.Input;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run one fork, and keeps the median of each input's iterations. */
final class Jmh {
  private Jmh() {}

  static void measure(Fork fork, Results results) throws RunnerException {
    List<IterationResult> iterations =
        List.copyOf(run(fork, results.options).getAggregatedResult().getIterationResults());
    int inputs = fork.inputs().size();
    for (int input = 0; input < inputs; input++) {
      Series nanos = new Series(List.of());
      Series allocated = nanos;
      for (int i = input; i < iterations.size(); i += inputs) {
        IterationResult iteration = iterations.get(i);
        nanos = nanos.plus(iteration.getPrimaryResult().getScore());
        allocated =
            allocated.plus(
                requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
      }
      results.addRound(fork, fork.inputs().get(input), nanos.median(), allocated.median());
    }
  }

  private static RunResult run(Fork fork, Options options) throws RunnerException {
    Options.Effort effort = options.effort();
    TimeValue time = TimeValue.milliseconds(effort.millis);
    // A pass over a huge input outlasts an iteration, so there are fewer of them.
    int share = fork.inputs().stream().anyMatch(Input::huge) ? 2 : 1;
    OptionsBuilder builder = new OptionsBuilder();
    builder
        .include(ParseBenchmark.class.getName())
        .param("contender", fork.contender().name())
        .param("inputs", fork.inputs().stream().map(Input::name).collect(joining(",")))
        .param("data", options.data().toString())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupIterations(wholeTurns(effort.warmUps / share, fork))
        .warmupTime(time)
        .measurementIterations(wholeTurns((effort.measurements + share - 1) / share, fork))
        .measurementTime(time)
        .timeout(TimeValue.minutes(1))
        .syncIterations(false)
        .forks(1)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC")
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    // JMH has no option for a fork's class path: it passes on this property.
    String own = System.setProperty("java.class.path", fork.classPath());
    try {
      return new Runner(builder.build()).runSingle();
    } finally {
      System.setProperty("java.class.path", own);
    }
  }

  private static int wholeTurns(int iterations, Fork fork) {
    int inputs = fork.inputs().size();
    return (iterations + inputs - 1) / inputs * inputs;
  }
}
