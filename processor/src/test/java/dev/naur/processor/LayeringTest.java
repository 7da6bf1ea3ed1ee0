package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each package uses only those before it in its module. */
class LayeringTest {
  private static final String API = "dev.naur";
  private static final String ROOT = "dev.naur.processor";

  private static final List<String> RUNTIME =
      List.of(
          API,
          "dev.naur.internal.text",
          "dev.naur.internal.result",
          "dev.naur.internal.graph",
          "dev.naur.internal.engine",
          "dev.naur.internal.support");

  private static final List<String> PROCESSOR =
      List.of(
          ROOT + ".grammar",
          ROOT + ".notation",
          ROOT + ".analysis",
          ROOT + ".check",
          ROOT + ".normal",
          ROOT + ".rewrite",
          ROOT + ".flow",
          ROOT + ".trial",
          ROOT + ".ambiguity",
          ROOT + ".binding",
          ROOT + ".emit",
          ROOT + ".diagram",
          ROOT);

  /** These two lead to the graph and the engine, so only the last package may use them. */
  private static final Set<String> FRONT_DOOR = Set.of("Parser", "Parsers");

  private static final Set<String> SEE_THE_COMPILER =
      Set.of(ROOT + ".binding", ROOT + ".emit", ROOT);

  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'(?:\\\\.|[^'\\\\])'|\"(?:\\\\.|[^\"\\\\])*+\"");
  private static final Pattern QUALIFIED =
      Pattern.compile("\\b((?:dev\\.naur|javax)(?:\\.[a-z]+)*)\\.([A-Z]\\w*)");

  private record Use(String from, String file, String to, String type, String code) {
    /** A sealed type of the API has to name the class that implements it. */
    boolean isPermitted() {
      return Pattern.compile("\\bpermits\\s+" + type + "\\b").matcher(code).find();
    }

    @Override
    public String toString() {
      return from + "." + file + " uses " + to + "." + type;
    }
  }

  @Test
  void runtime() throws IOException {
    List<Use> wrong = new ArrayList<>();
    for (Use use : uses(Path.of("../runtime/src/main/java"), RUNTIME)) {
      boolean fromDoor = use.from().equals(API) && FRONT_DOOR.contains(use.file());
      boolean toDoor = use.to().equals(API) && FRONT_DOOR.contains(use.type());
      int to = toDoor ? RUNTIME.size() - 1 : RUNTIME.indexOf(use.to());
      boolean exempt = fromDoor || (use.from().equals(API) && use.isPermitted());
      if (to < 0 || (to > RUNTIME.indexOf(use.from()) && !exempt)) {
        wrong.add(use);
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void processor() throws IOException {
    List<Use> wrong = new ArrayList<>();
    for (Use use : uses(Path.of("src/main/java"), PROCESSOR)) {
      if (use.to().startsWith("javax.")
          ? !SEE_THE_COMPILER.contains(use.from())
          : PROCESSOR.indexOf(use.to()) > PROCESSOR.indexOf(use.from())) {
        wrong.add(use);
      }
    }
    assertEquals(List.of(), wrong);
  }

  /** The imports and qualified names in a module's sources. */
  private static List<Use> uses(Path root, List<String> layers) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(path -> path.getFileName().toString().matches("\\w+\\.java")).toList();
    }
    List<Use> uses = new ArrayList<>();
    for (Path path : files) {
      String from = root.relativize(path.getParent()).toString().replaceAll("[/\\\\]", ".");
      assertTrue(layers.contains(from), from + " has no place in the order of packages");
      String file = path.getFileName().toString().replace(".java", "");
      String code = COMMENT_OR_STRING.matcher(Files.readString(path)).replaceAll(" ");
      for (MatchResult name : QUALIFIED.matcher(code).results().toList()) {
        uses.add(new Use(from, file, name.group(1), name.group(2), code));
      }
    }
    assertTrue(uses.size() > files.size());
    return uses;
  }
}
