package dev.naur.bench.inputs;

import dev.naur.bench.repairs.Broken;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.script.ScriptParser;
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
  CSV,
  TOML,
  LOG_LINES,
  URLS,
  SCRIPT,
  PATIENTS,
  MOVES,
  SUM,
  PHONE_NUMBERS,
  JSON_1MB,
  JSON_10MB,
  JSON_50MB,
  LIST_1MB,
  LIST_10MB,
  PROGRAM_1MB,
  PROGRAM_10MB,
  GROUPS_10MB,
  GROUPS_10MB_HARD,
  QUOTES,
  SCRIPTS,
  JSON_TEXTS,
  PYTHON,
  JAVA(JdkSources.ZIP.toString()),

  // The same texts with tokens dropped, added or replaced: one in each, or so many in all.
  JAVA_BROKEN(JdkSources.ZIP.toString()),
  SCRIPTS_BROKEN,
  JSON_TEXTS_BROKEN,
  SCRIPT_10_ERRORS,
  SCRIPT_100_ERRORS,

  SQL2003_CASES("specs/sql2003.tsv"),
  JSONPATH_CASES("specs/jsonpath.tsv"),
  ADDRESS_CASES("specs/address-list.tsv"),
  DHALL_CASES("specs/dhall.tsv"),

  /** Its last bracket is of the wrong kind. */
  JSON_50MB_WRONG(JSON_50MB, ""),

  // The same texts, each with an ending whose last char is wrong.
  JSON_1MB_WRONG(JSON_1MB, "]"),
  CSV_WRONG(CSV, "a\""),
  TOML_WRONG(TOML, "]"),
  QUERIES_WRONG(QUERIES, ")"),
  SCRIPT_WRONG(SCRIPT, "}"),
  PATIENTS_WRONG(PATIENTS, ","),
  MOVES_WRONG(MOVES, "X"),
  SUM_WRONG(SUM, ")"),
  PROGRAM_1MB_WRONG(PROGRAM_1MB, ")"),
  LOG_LINES_WRONG(LOG_LINES, ","),
  PHONE_NUMBERS_WRONG(PHONE_NUMBERS, "0"),
  JAVA_WRONG(JAVA, ")");

  private static final int MB = 1_000_000;
  private static final int LINES = 2000;

  /** The size of a source file, and how many there are in a set. */
  private static final int FILE = 50_000;

  private static final int FILES = 20;

  /** Its file or folder, from the data folder. */
  private final @Nullable String place;

  private final @Nullable Input right;
  private final String ending;

  Input() {
    this(null, null, "");
  }

  Input(String place) {
    this(place, null, "");
  }

  Input(Input right, String ending) {
    this(right.place, right, ending);
  }

  Input(@Nullable String place, @Nullable Input right, String ending) {
    this.place = place;
    this.right = right;
    this.ending = ending;
  }

  public boolean isWrong() {
    return right != null;
  }

  /** This input without its error, if it has one. */
  public Input right() {
    return right == null ? this : right;
  }

  public boolean isForPublishedGrammar() {
    return switch (right()) {
      case JAVA, JAVA_BROKEN, PYTHON -> true;
      case SQL2003_CASES, JSONPATH_CASES, ADDRESS_CASES, DHALL_CASES -> true;
      default -> false;
    };
  }

  /** The file or folder that this needs and does not find. */
  public Optional<Path> missing(Path data) {
    if (this == PYTHON) {
      return PythonSources.missing();
    }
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

  public List<String> texts(Data data) throws IOException {
    Path path = data.folder().resolve(place == null ? "" : place);
    Generator generator = new Generator();
    return switch (this) {
      case TWITTER, CITM_CATALOG, CANADA -> List.of(Files.readString(path));
      case QUERIES -> queries(path);
      case CSV -> List.of(fill(2 * MB, "", generator::csv));
      case TOML -> List.of(fill(MB / 4, "", generator::toml));
      case LOG_LINES -> Stream.generate(generator::logLine).limit(LINES).toList();
      case URLS -> Stream.generate(generator::url).limit(LINES).toList();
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
      case SCRIPT -> List.of(fill(MB, "", generator::script));
      case PATIENTS -> List.of(fill(MB, "\n", generator::patient));
      case MOVES -> List.of(fill(MB / 10, "", generator::move));
      case SUM -> List.of(fill(MB / 10, " + ", generator::product));
      case PHONE_NUMBERS -> Stream.generate(generator::phoneNumber).limit(LINES).toList();
      case QUOTES -> List.of(fill(MB, "\n", generator::quote));
      case SCRIPTS ->
          Stream.generate(() -> fill(FILE, "", generator::script)).limit(FILES).toList();
      case JSON_TEXTS ->
          Stream.generate(() -> "[" + fill(FILE, ",\n", generator::json) + "]")
              .limit(FILES)
              .toList();
      case JAVA_BROKEN -> Broken.each(JAVA.texts(data), Broken.java(), 1);
      case SCRIPTS_BROKEN -> Broken.each(SCRIPTS.texts(data), new ScriptParser().program(), 1);
      case JSON_TEXTS_BROKEN -> Broken.each(JSON_TEXTS.texts(data), new JsonParser().json(), 1);
      case SCRIPT_10_ERRORS -> Broken.each(SCRIPT.texts(data), new ScriptParser().program(), 10);
      case SCRIPT_100_ERRORS -> Broken.each(SCRIPT.texts(data), new ScriptParser().program(), 100);
      case PYTHON -> PythonSources.some(data);
      case JAVA -> JdkSources.someOfJavaUtil(data);
      case SQL2003_CASES, JSONPATH_CASES, ADDRESS_CASES, DHALL_CASES -> Cases.accepted(path, data);
      default -> right().texts(data).stream().map(text -> text + ending).toList();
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
