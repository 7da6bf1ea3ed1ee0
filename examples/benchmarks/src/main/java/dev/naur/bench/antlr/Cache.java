package dev.naur.bench.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.antlr.v4.Tool;

/** ANTLR's answers for one grammar, kept in a file with a line for each input. */
final class Cache {
  /** Raise it when the meaning of a digest changes. */
  private static final String ANSWERS = "answers-1.txt";

  /**
   * An answer and its cost. A run that finds it here is charged that cost too, so that it gets as
   * far as the first run did.
   *
   * @param digest empty if ANTLR ran out of time
   */
  record Entry(OptionalLong digest, long nanos) {}

  private final Path file;
  private final AntlrSide antlr;
  private final Map<String, Entry> entries = new HashMap<>();

  Cache(Path folder, AntlrSide antlr) throws IOException {
    this.file = folder.resolve(ANSWERS);
    this.antlr = antlr;
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        String[] parts = line.split(" ", -1);
        OptionalLong digest =
            parts[1].isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(parts[1]));
        entries.put(parts[0], new Entry(digest, Long.parseLong(parts[2])));
      }
    }
  }

  /** The folder for all that ANTLR makes of a grammar. Its name changes with the grammar's text. */
  static Path folder(Path root, Suite suite) throws IOException {
    StringBuilder all = new StringBuilder(Tool.VERSION);
    for (Path file : Stream.concat(suite.files().stream(), suite.imported().stream()).toList()) {
      all.append(new String(Files.readAllBytes(file), UTF_8));
    }
    String name = suite.name().replaceAll("\\W", "-") + "-" + hash(all.toString());
    return Files.createDirectories(root.resolve(name));
  }

  /** Asks ANTLR unless it has answered before, or has failed to in about as much time. */
  Entry get(Input input, long nanos) throws IOException {
    String key = hash(input.rule() + " " + input.text());
    Entry entry = entries.get(key);
    if (entry == null || (entry.digest().isEmpty() && nanos > 2 * entry.nanos())) {
      long start = Cpu.nanos();
      OptionalLong digest =
          antlr.answer(input, nanos).stream().mapToLong(Answer::digest).findFirst();
      entry = new Entry(digest, Cpu.nanos() - start);
      entries.put(key, entry);
      String line = key + " " + (digest.isEmpty() ? "" : digest.getAsLong()) + " " + entry.nanos();
      Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return entry;
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 10);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
