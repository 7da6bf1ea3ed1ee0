package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each package uses only those before it in its module, and few see the compiler or JavaPoet. */
class LayeringTest {
  private static final Layout RUNTIME =
      new Layout(
          "../runtime",
          "dev.naur",
          List.of(
              "",
              "internal.text",
              "internal.result",
              "internal.lexer",
              "internal.graph",
              "internal.build",
              "internal.backtracking",
              "internal.table.memo",
              "internal.table.regex",
              "internal.table.model",
              "internal.table.link",
              "internal.table.learn",
              "internal.table",
              "internal.recovery",
              "internal.support",
              "internal.parser"));

  private static final Layout GRAMMAR =
      new Layout(
          "grammar",
          "dev.naur.grammar",
          List.of(
              "internal.model",
              "internal.notation.scan",
              "internal.notation.bnf",
              "internal.notation.abnf",
              "internal.notation.ebnf",
              "internal.notation.antlr",
              "internal.notation",
              "internal.analysis",
              "internal.assembly",
              "internal.check",
              "internal.lexer",
              "internal.normal",
              "internal.rewrite.lowering",
              "internal.rewrite.recursion",
              "internal.rewrite",
              "internal.automata",
              "internal.lookahead",
              "internal.load",
              "internal.ambiguity.network",
              "internal.ambiguity.search",
              "internal.ambiguity",
              "internal.diagram",
              "internal.pipeline",
              "internal.sentences",
              "internal.file",
              ""));

  private static final Layout PROCESSOR =
      new Layout(
          ".",
          "dev.naur.processor",
          List.of(
              "types",
              "source",
              "binding",
              "plan",
              "emit.java",
              "emit.common",
              "emit.compiled",
              "emit",
              ""));

  /** These two lead to the graph and the engines, so only the packages above those may use them. */
  private static final Set<String> FRONT_DOOR = Set.of("Parser", "Parsers");

  private static final Set<String> SEE_THE_COMPILER = Set.of("types", "source", "binding", "");

  private static final Set<String> SEE_JAVAPOET =
      Set.of("types", "source", "binding", "emit.java", "emit.common", "emit.compiled", "emit", "");

  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'(?:\\\\.|[^'\\\\])'|\"(?:\\\\.|[^\"\\\\])*+\"");
  private static final Pattern QUALIFIED =
      Pattern.compile("\\b((?:dev\\.naur|javax|com)(?:\\.[a-z]+)*)\\.([A-Z]\\w*)");

  /**
   * A module's packages, named from its root package.
   *
   * @param layers lowest first; packages that share a line may use each other
   */
  private record Layout(String folder, String root, List<String> layers) {
    String shortName(String name) {
      return name.equals(root) ? "" : name.substring(root.length() + 1);
    }

    /** The place of a package in the order, or -1. */
    int rank(String name) {
      if (name.equals(root) || name.startsWith(root + ".")) {
        for (int i = 0; i < layers.size(); i++) {
          if (List.of(layers.get(i).split(" ", -1)).contains(shortName(name))) {
            return i;
          }
        }
      }
      return -1;
    }

    boolean goesDown(Use use) {
      return rank(use.to()) >= 0 && rank(use.to()) <= rank(use.from());
    }
  }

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
    assertAll(RUNTIME, LayeringTest::isRightInRuntime);
  }

  @Test
  void grammar() throws IOException {
    assertAll(GRAMMAR, use -> GRAMMAR.goesDown(use) || RUNTIME.rank(use.to()) >= 0);
  }

  @Test
  void processor() throws IOException {
    assertAll(PROCESSOR, LayeringTest::isRightInProcessor);
  }

  private static boolean isRightInRuntime(Use use) {
    String api = RUNTIME.root();
    if (use.from().equals(api) && (FRONT_DOOR.contains(use.file()) || use.isPermitted())) {
      return RUNTIME.rank(use.to()) >= 0;
    } else if (use.to().equals(api) && FRONT_DOOR.contains(use.type())) {
      return RUNTIME.rank(use.from()) >= RUNTIME.layers().indexOf("internal.support");
    } else if (use.from().endsWith(".support") && use.to().endsWith(".parser")) {
      // Generated code gets its parsers through these two, whose package cannot change.
      return Set.of("Generated", "RuleSet").contains(use.file());
    }
    return RUNTIME.goesDown(use);
  }

  private static boolean isRightInProcessor(Use use) {
    String from = PROCESSOR.shortName(use.from());
    if (use.to().equals("com.palantir.javapoet")) {
      return SEE_JAVAPOET.contains(from);
    } else if (use.to().startsWith("javax.")) {
      // JavaPoet takes its modifiers from the compiler's API.
      return SEE_THE_COMPILER.contains(from)
          || (use.type().equals("Modifier") && SEE_JAVAPOET.contains(from))
          || (use.type().equals("SourceVersion") && from.startsWith("emit"));
    } else if (use.to().equals("com.sun.source.util")) {
      return use.file().equals("Reprocessing");
    } else if (use.to().equals("com.google.auto.service")) {
      return from.isEmpty();
    }
    return PROCESSOR.goesDown(use) || GRAMMAR.rank(use.to()) >= 0 || RUNTIME.rank(use.to()) >= 0;
  }

  private static void assertAll(Layout module, Predicate<Use> isRight) throws IOException {
    assertEquals(List.of(), uses(module).stream().filter(isRight.negate()).toList());
  }

  /** The imports and qualified names in a module's sources. */
  private static List<Use> uses(Layout module) throws IOException {
    Path root = Path.of(module.folder(), "src/main/java");
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(path -> path.getFileName().toString().matches("\\w+\\.java")).toList();
    }
    List<Use> uses = new ArrayList<>();
    for (Path path : files) {
      String from = root.relativize(path.getParent()).toString().replaceAll("[/\\\\]", ".");
      assertTrue(module.rank(from) >= 0, from + " has no place in the order of packages");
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
