package dev.naur.bench.inputs;

import dev.naur.examples.stress.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts that one operation parses. A large one repeats a small one, to be made quickly. */
public enum Input {
  TWITTER("bench/twitter.json"),
  CITM_CATALOG("bench/citm_catalog.json"),
  CANADA("bench/canada.json"),
  QUERIES("sql/job"),
  CSV(null),
  TOML(null),
  LOG_LINES(null),
  URLS(null),
  JSON_1MB(null),
  JSON_10MB(null),
  JSON_50MB(null),
  JSON_50MB_WRONG(null),
  LIST_1MB(null),
  LIST_10MB(null),
  PROGRAM_1MB(null),
  PROGRAM_10MB(null),
  GROUPS_10MB(null),
  GROUPS_10MB_HARD(null);

  private static final int MB = 1_000_000;

  private final @Nullable String place;

  Input(@Nullable String place) {
    this.place = place;
  }

  /** The file or folder that this needs and the data folder lacks. */
  public Optional<Path> missing(Path data) {
    return Optional.ofNullable(place).map(data::resolve).filter(path -> !Files.exists(path));
  }

  /** Whether this has 10 MB or more. */
  public boolean huge() {
    return switch (this) {
      case JSON_10MB, JSON_50MB, LIST_10MB, PROGRAM_10MB, GROUPS_10MB -> true;
      case JSON_50MB_WRONG, GROUPS_10MB_HARD -> true;
      default -> false;
    };
  }

  public List<String> texts(Path data) throws IOException {
    Path path = place == null ? data : data.resolve(place);
    Generator generator = new Generator();
    return switch (this) {
      case TWITTER, CITM_CATALOG, CANADA -> List.of(Files.readString(path));
      case QUERIES -> queries(path);
      case CSV -> List.of(fill(2 * MB, "", generator::csv));
      case TOML -> List.of(fill(MB / 4, "", generator::toml));
      case LOG_LINES -> Stream.generate(generator::logLine).limit(2000).toList();
      case URLS -> Stream.generate(generator::url).limit(2000).toList();
      case JSON_1MB -> List.of(json(1, "]"));
      case JSON_10MB -> List.of(json(10, "]"));
      case JSON_50MB -> List.of(json(50, "]"));
      case JSON_50MB_WRONG -> List.of(json(50, "}"));
      case LIST_1MB -> List.of(fill(MB, ",", generator::number));
      case LIST_10MB -> List.of(repeat(10, ",", fill(MB, ",", generator::number)));
      case PROGRAM_1MB -> List.of(Programs.statements(MB).text());
      case PROGRAM_10MB -> List.of(Programs.statements(MB).text().repeat(10));
      case GROUPS_10MB -> List.of(Programs.groups(10 * MB, false));
      case GROUPS_10MB_HARD -> List.of(Programs.groups(10 * MB, true));
    };
  }

  private static List<String> queries(Path folder) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".sql")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private static String json(int megabytes, String close) {
    String tenth = fill(MB / 10, ",\n", new Generator()::json);
    return "[" + repeat(10 * megabytes, ",\n", tenth) + close;
  }

  private static String fill(int length, String separator, Supplier<String> item) {
    StringBuilder text = new StringBuilder(item.get());
    while (text.length() < length) {
      text.append(separator).append(item.get());
    }
    return text.toString();
  }

  private static String repeat(int times, String separator, String text) {
    return String.join(separator, Collections.nCopies(times, text));
  }
}
