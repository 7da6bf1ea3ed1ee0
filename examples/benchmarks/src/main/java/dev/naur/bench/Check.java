package dev.naur.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.bench.inputs.Input;
import java.io.File;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sees, before anything is timed, that a row's contenders accept its inputs and agree. */
final class Check {
  private Check() {}

  static void row(Row row, Results results) throws Exception {
    for (Input input : row.forks().stream().flatMap(f -> f.inputs().stream()).distinct().toList()) {
      List<String> texts = input.texts(results.options.data());
      results.setSize(input, texts.stream().mapToLong(text -> text.getBytes(UTF_8).length).sum());
      List<List<@Nullable Object>> all = new ArrayList<>();
      List<Fork> forks = row.forks().stream().filter(f -> f.inputs().contains(input)).toList();
      for (Fork fork : forks) {
        all.add(fork.engine() ? readApart(fork, texts) : read(fork.contender().reading(), texts));
      }
      for (int i = 0; i < texts.size(); i++) {
        for (int f = 0; f < all.size(); f++) {
          if (!right(input, texts.get(i), all.get(f).get(i), all.get(0).get(i))) {
            throw new IllegalStateException(
                "%s disagrees on text %d of %s"
                    .formatted(forks.get(f).name(), i + 1, Fork.name(input)));
          }
        }
      }
    }
  }

  private static boolean right(
      Input input, String text, @Nullable Object value, @Nullable Object first) {
    if (input.isWrong()) {
      return value instanceof Contender.Refusal refusal && refusal.offset() >= text.length() - 1;
    }
    if (value instanceof Boolean verdict) {
      return verdict;
    }
    return !(value instanceof Contender.Refusal)
        && (first instanceof Boolean || same(first, value));
  }

  /** Equality, but that Jackson's TOML and fastjson2 have a BigDecimal where we have a Double. */
  private static boolean same(@Nullable Object a, @Nullable Object b) {
    if (Objects.equals(a, b)) {
      return true;
    }
    if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.keySet().equals(y.keySet())
          && x.keySet().stream().allMatch(key -> same(x.get(key), y.get(key)));
    }
    if (a instanceof List<?> x && b instanceof List<?> y) {
      return x.size() == y.size()
          && IntStream.range(0, x.size()).allMatch(i -> same(x.get(i), y.get(i)));
    }
    return b instanceof BigDecimal decimal && Objects.equals(a, decimal.doubleValue());
  }

  private static List<@Nullable Object> read(Reading reading, List<String> texts) throws Exception {
    List<@Nullable Object> values = new ArrayList<>();
    for (String text : texts) {
      values.add(reading.read(text));
    }
    return values;
  }

  /** Reads with the fork's own classes, which have the same names as ours. */
  private static List<@Nullable Object> readApart(Fork fork, List<String> texts) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : fork.classPath().split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(Contender.class.getName());
      Object contender = type.getField(fork.contender().name()).get(null);
      Object reading = type.getMethod("reading").invoke(contender);
      Method read = loader.loadClass(Reading.class.getName()).getMethod("read", String.class);
      return read(text -> read.invoke(reading, text), texts);
    }
  }
}
