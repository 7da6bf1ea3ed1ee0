package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import dev.naur.grammar.internal.model.ProblemCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** On the page of diagnostics, each wrong example gets its code alone, and each right one none. */
class DiagnosticsPageTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n// (Wrong|Right)\n(.*?)```");
  private static final Pattern MESSAGE = Pattern.compile("(?s)```\n(\\[naur:.*?)```");

  @TestFactory
  Stream<DynamicTest> eachCodeHasAWrongAndARightExample() throws IOException {
    String page = Files.readString(Path.of("../docs/diagnostics.md")).replace("\r\n", "\n");
    Javac wrong = new Javac().options("-proc:only");
    Javac right = new Javac().options("-Anaur.compile=false");
    List<ProblemCode> codes =
        Stream.of(ProblemCode.values()).filter(code -> code != ProblemCode.INTERNAL).toList();
    for (ProblemCode code : codes) {
      List<String> kinds = new ArrayList<>();
      for (var example : EXAMPLE.matcher(section(page, code)).results().toList()) {
        kinds.add(example.group(1));
        new Section(packageOf(code), "", example.group(2), "")
            .addTo(example.group(1).equals("Wrong") ? wrong : right);
      }
      assertEquals(List.of("Wrong", "Right"), kinds, code.id());
    }
    assertEquals("", Javac.said(right.compile().diagnostics()));
    Compilation compilation = wrong.compile();
    return codes.stream()
        .map(code -> dynamicTest(code.id(), () -> check(code, section(page, code), compilation)));
  }

  private static void check(ProblemCode code, String section, Compilation compilation) {
    String said =
        Javac.said(
            compilation.diagnostics().stream()
                .filter(d -> d.getSource().getName().contains(packageOf(code) + "/"))
                .toList());
    assertEquals(
        List.of(code.id()),
        Pattern.compile("\\[(naur:[a-z-]+)]").matcher(said).results().map(m -> m.group(1)).toList(),
        said);
    assertTrue(said.startsWith(code.isError() ? "error" : "warning"), said);
    MESSAGE.matcher(section).results().forEach(m -> assertTrue(said.contains(m.group(1)), said));
  }

  private static String section(String page, ProblemCode code) {
    String heading = "### `" + code.id().replace("naur:", "") + "`";
    assertTrue(page.contains(heading), heading);
    return page.substring(page.indexOf(heading)).split("\n##", 2)[0];
  }

  private static String packageOf(ProblemCode code) {
    return "page_" + code.name().toLowerCase(Locale.ROOT);
  }
}
