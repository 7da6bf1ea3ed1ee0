package dev.naur.processor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * One case of a test resource: a line {@code === title}, Java source, a line {@code ---}, and what
 * is expected of it.
 *
 * @param id a package of its own
 */
record Section(String id, String title, String source, String expected) {
  static List<Section> read(String... resources) throws IOException {
    List<Section> sections = new ArrayList<>();
    for (String resource : resources) {
      sections.addAll(readOne(resource));
    }
    return sections;
  }

  private static List<Section> readOne(String resource) throws IOException {
    String text;
    try (InputStream in = Section.class.getResourceAsStream(resource)) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
    List<Section> sections = new ArrayList<>();
    for (String section : text.split("(?m)^=== ", -1)) {
      String[] parts = section.split("\n", 2);
      if (parts.length == 2) {
        String[] halves = parts[1].split("(?m)^---\n", 2);
        String id = resource.replaceAll(".*-|\\.txt", "") + ".case" + sections.size();
        sections.add(new Section(id, parts[0], halves[0], halves[1].strip()));
      }
    }
    return sections;
  }

  /** Its source, which is the body of interface {@code G} unless it has a {@code @Grammar}. */
  String unit() {
    return source.contains("@Grammar") ? source : "@Grammar interface G {\n" + source + "}";
  }

  void addTo(Javac javac) {
    javac.source(id + ".G", unit());
  }
}
