package dev.naur.bench.antlr;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A grammar with its examples.
 *
 * @param name its folder, relative to the root of the search
 * @param files what ANTLR and Naur are given: the lexer's file, if there is one, then the parser's
 * @param imported the files that those import
 * @param examples the smallest first
 */
record Suite(
    String name, List<Path> files, List<Path> imported, boolean hasCode, List<Example> examples) {
  private static final Pattern LEFT_OUT = Pattern.compile("(?i)fuzz|crash|secur");
  private static final Pattern EXPECTED_OUTPUT = Pattern.compile("\\.(errors|tree)$");

  record Example(String rule, Path file, Charset charset, long bytes) {
    Input read() throws IOException {
      return new Input(
          rule, new String(Files.readAllBytes(file), charset), file.getFileName().toString());
    }
  }

  /** The folders at or below the root that have a descriptor and a {@code .g4} file. */
  static List<String> names(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .filter(path -> path.toString().endsWith(".g4"))
          .map(Path::getParent)
          .distinct()
          .filter(Descriptor::standsIn)
          .map(folder -> folder.equals(root) ? "." : root.relativize(folder).toString())
          .filter(name -> !LEFT_OUT.matcher(name).find())
          .sorted()
          .toList();
    }
  }

  static Suite read(Path root, String name) throws IOException {
    Path folder = root.resolve(name).normalize();
    Descriptor descriptor = Descriptor.read(folder);
    Map<String, Outline> outlines = new LinkedHashMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(".g4")).sorted().toList()) {
        Outline outline = Outline.read(file);
        outlines.put(outline.name(), outline);
      }
    }
    Outline parser = parser(List.copyOf(outlines.values()), descriptor.grammarName().orElse(""));
    List<Outline> used = new ArrayList<>();
    parser.tokenVocab().map(outlines::get).ifPresent(used::add);
    used.add(parser);
    int given = used.size();
    for (int i = 0; i < used.size(); i++) {
      for (String each : used.get(i).imports()) {
        Outline outline = outlines.get(each);
        if (outline != null && !used.contains(outline)) {
          used.add(outline);
        }
      }
    }
    Set<Example> examples = new LinkedHashSet<>();
    for (Descriptor.Test test : descriptor.tests()) {
      Optional<String> rule = test.rule().or(parser::startRule);
      if (rule.isPresent()) {
        for (Path file : inputs(folder, test.inputs())) {
          examples.add(
              new Example(rule.get(), file, Charset.forName(test.encoding()), Files.size(file)));
        }
      }
    }
    List<Path> files = used.stream().map(Outline::file).toList();
    return new Suite(
        name,
        files.subList(0, given),
        files.subList(given, files.size()),
        used.stream().anyMatch(Outline::hasCode),
        examples.stream().sorted(Comparator.comparingLong(Example::bytes)).toList());
  }

  long exampleBytes() {
    return examples.stream().mapToLong(Example::bytes).sum();
  }

  List<String> startRules() {
    return examples.stream().map(Example::rule).distinct().toList();
  }

  List<Input> readExamples() throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Example example : examples) {
      inputs.add(example.read());
    }
    return inputs;
  }

  /** The parser that the descriptor names, or else the first that no other file imports. */
  private static Outline parser(List<Outline> outlines, String name) {
    Comparator<Outline> fitness =
        Comparator.comparing(Outline::isLexer)
            .thenComparing(o -> !o.name().equals(name) && !o.name().equals(name + "Parser"))
            .thenComparing(o -> outlines.stream().anyMatch(by -> by.imports().contains(o.name())));
    return outlines.stream().min(fitness).orElseThrow();
  }

  private static List<Path> inputs(Path folder, String inputs) throws IOException {
    int star = inputs.indexOf('*');
    int fixed = star < 0 ? inputs.length() : inputs.lastIndexOf('/', star) + 1;
    Path base = folder.resolve(inputs.substring(0, fixed)).normalize();
    if (!Files.exists(base)) {
      return List.of();
    }
    // In a descriptor **/ may stand for no folder at all.
    String glob = star < 0 ? "**" : inputs.substring(fixed).replace("**/", "{**/,}");
    PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> paths = Files.walk(base)) {
      return paths
          .filter(Files::isRegularFile)
          .filter(file -> matcher.matches(base.relativize(file)))
          .filter(file -> !EXPECTED_OUTPUT.matcher(file.toString()).find())
          .filter(
              file ->
                  !LEFT_OUT.matcher(folder.relativize(file.resolveSibling("")).toString()).find())
          .sorted()
          .toList();
    }
  }
}
