package dev.naur.bench.antlr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a folder's {@code desc.xml} says or, where that is silent, its {@code pom.xml}. */
record Descriptor(Optional<String> grammarName, List<Test> tests) {
  /**
   * Examples for one start rule.
   *
   * @param inputs a folder or a glob, relative to the grammar's folder
   */
  record Test(Optional<String> rule, String inputs, String encoding) {}

  static boolean standsIn(Path folder) {
    return Files.exists(folder.resolve("desc.xml")) || Files.exists(folder.resolve("pom.xml"));
  }

  static Descriptor read(Path folder) throws IOException {
    List<Element> desc = elements(folder.resolve("desc.xml"), "desc");
    List<Element> pom = elements(folder.resolve("pom.xml"), "configuration", "scenario");
    List<Element> listed = elements(folder.resolve("desc.xml"), "test");
    List<Test> tests = new ArrayList<>();
    for (List<Element> test :
        listed.isEmpty() ? List.of(desc) : listed.stream().map(List::of).toList()) {
      tests.add(
          new Test(
              value(test, "entry-point")
                  .or(() -> value(desc, "entry-point"))
                  .or(() -> value(pom, "entryPoint")),
              value(test, "inputs")
                  .or(() -> value(desc, "inputs"))
                  .or(() -> value(pom, "exampleFiles"))
                  .orElse("examples"),
              value(test, "file-encoding")
                  .or(() -> value(desc, "file-encoding"))
                  .or(() -> value(pom, "fileEncoding"))
                  .orElse("UTF-8")));
    }
    return new Descriptor(value(desc, "grammar-name").or(() -> value(pom, "grammarName")), tests);
  }

  /** The text of the first child with this name that any of the parents has. */
  private static Optional<String> value(List<Element> parents, String name) {
    for (Element parent : parents) {
      for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child.getNodeName().equals(name) && !child.getTextContent().isBlank()) {
          return Optional.of(child.getTextContent().strip());
        }
      }
    }
    return Optional.empty();
  }

  private static List<Element> elements(Path file, String... names) throws IOException {
    List<Element> elements = new ArrayList<>();
    if (!Files.exists(file)) {
      return elements;
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      // A document type could name files and addresses to read.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var document = factory.newDocumentBuilder().parse(file.toFile());
      for (String name : names) {
        NodeList found = document.getElementsByTagName(name);
        for (int i = 0; i < found.getLength(); i++) {
          elements.add((Element) found.item(i));
        }
      }
      return elements;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}
