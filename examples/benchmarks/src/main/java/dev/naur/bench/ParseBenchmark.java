package dev.naur.bench;

import dev.naur.bench.inputs.Data;
import dev.naur.bench.inputs.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs one contender. Each iteration takes the next input, so that they share JIT code and noise.
 */
@State(Scope.Thread)
public class ParseBenchmark {
  @Param("JSON")
  public String contender = "";

  /** Names of inputs, with commas between. */
  @Param("JSON_1MB")
  public String inputs = "";

  @Param(".")
  public String data = "";

  @Param("false")
  public boolean sample;

  /** The file, place and players of its {@link Turns}. With no file it runs alone. */
  @Param("")
  public String turns = "";

  @Param("0")
  public int place;

  @Param("1")
  public int players;

  private final List<List<String>> all = new ArrayList<>();
  private Reading reading = text -> text;
  private List<String> texts = List.of();
  private int iteration;

  @Setup(Level.Trial)
  public void load() throws Exception {
    reading = Contender.valueOf(contender).reading();
    for (String input : inputs.split(",", -1)) {
      all.add(Input.valueOf(input).texts(new Data(Path.of(data), sample)));
    }
  }

  @Setup(Level.Iteration)
  public void beginTurn() throws IOException, InterruptedException {
    texts = all.get(iteration++ % all.size());
    if (!turns.isEmpty()) {
      new Turns(Path.of(turns), place, players).await();
    }
  }

  @TearDown(Level.Iteration)
  public void endTurn() throws IOException {
    if (!turns.isEmpty()) {
      new Turns(Path.of(turns), place, players).pass();
    }
  }

  @Benchmark
  public void parse(Blackhole sink) throws Exception {
    reading.readAll(texts, sink::consume);
  }
}
