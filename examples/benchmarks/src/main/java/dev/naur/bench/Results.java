package dev.naur.bench;

import static java.util.Objects.requireNonNull;

import dev.naur.bench.inputs.Input;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What has been measured. Times and allocations are for one pass over an input. */
final class Results {
  private record Key(Fork fork, Input input) {}

  final Options options;
  private final Map<Key, Series> nanos = new HashMap<>();
  private final Map<Key, Series> allocations = new HashMap<>();
  private final Map<Input, Long> sizes = new EnumMap<>(Input.class);

  Results(Options options) {
    this.options = options;
  }

  void addRound(Fork fork, Input input, double time, double allocated) {
    Key key = new Key(fork, input);
    Series none = new Series(List.of());
    nanos.put(key, nanos.getOrDefault(key, none).plus(time));
    allocations.put(key, allocations.getOrDefault(key, none).plus(allocated));
  }

  void setSize(Input input, long bytes) {
    sizes.put(input, bytes);
  }

  Series nanos(Fork fork, Input input) {
    return requireNonNull(nanos.get(new Key(fork, input)));
  }

  Series allocated(Fork fork, Input input) {
    return requireNonNull(allocations.get(new Key(fork, input)));
  }

  /** In bytes of UTF-8. */
  long size(Input input) {
    return requireNonNull(sizes.get(input));
  }

  Series megabytesPerSecond(Fork fork, Input input) {
    return nanos(fork, input).map(time -> 1e3 * size(input) / time);
  }
}
