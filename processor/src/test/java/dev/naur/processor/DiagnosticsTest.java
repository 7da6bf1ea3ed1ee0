package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The whole wording and the place of each message. One run of javac must give them all. */
class DiagnosticsTest {
  @TestFactory
  Stream<DynamicTest> eachMistakeGetsItsMessage() throws IOException {
    List<Section> sections =
        Section.read(
            "diagnostics-members.txt",
            "diagnostics-binding.txt",
            "diagnostics-reuse.txt",
            "diagnostics-rules.txt",
            "diagnostics-examples.txt",
            "diagnostics-ambiguity.txt");
    Javac javac = new Javac().options("-proc:only");
    sections.forEach(section -> section.addTo(javac));
    Compilation compilation = javac.compile();
    return sections.stream()
        .map(s -> dynamicTest(s.title(), () -> assertEquals(s.expected(), said(compilation, s))));
  }

  private static String said(Compilation compilation, Section section) {
    String folder = section.id().replace('.', '/') + "/";
    String said =
        Javac.said(
            compilation.diagnostics().stream()
                .filter(d -> d.getSource() != null && d.getSource().getName().contains(folder))
                .toList());
    return said.replace(section.id() + ".", "p.").replace(folder, "p/").strip();
  }
}
