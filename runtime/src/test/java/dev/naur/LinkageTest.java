package dev.naur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.support.Generated;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.support.Window;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Classes from every released processor must compile against this runtime, and run on it.
 * linked.txt lists what they may use: add to it, and take nothing away.
 */
class LinkageTest {
  private static final Path LINKED = Path.of("src/test/resources/dev/naur/linked.txt");

  @Test
  void allThatGeneratedCodeMayUseIsThere() throws IOException, ClassNotFoundException {
    List<String> missing = new ArrayList<>();
    List<String> present = new ArrayList<>();
    String type = "";
    for (String line : Files.readAllLines(LINKED)) {
      if (!line.startsWith(" ")) {
        type = line;
        present = Signatures.inherited(Class.forName(type));
      } else if (!present.contains(line.strip())) {
        missing.add(type + ":" + line);
      }
    }
    assertEquals(List.of(), missing);
  }

  @Test
  void allThatOnlyGeneratedCodeCanUseIsListed() throws IOException {
    List<String> listed = Files.readAllLines(LINKED);
    assertEquals(
        List.of(),
        Stream.of(Generated.class, RuleSet.class, CompiledRules.class)
            .flatMap(type -> Signatures.inherited(type).stream())
            .filter(member -> member.startsWith("protected ") && !listed.contains("  " + member))
            .toList());
  }

  @Test
  void generatedCodeHasNoNewMethodToImplement() {
    assertEquals(
        List.of("combinators", "create", "run"),
        Stream.of(Generated.class, RuleSet.class, CompiledRules.class, Window.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .toList());
  }

  @Test
  void theNumbersThatGeneratedCodeHoldsAreUnchanged() {
    assertEquals(
        List.of(-1, -2, 0), List.of(CompiledSteps.FAILED, CompiledSteps.UNKNOWN, Captures.WHOLE));
  }

  @Test
  void theFirstReleasedProtocolStillRuns() {
    Generated released =
        new Generated(2, "0.1.0") {
          @Override
          protected RuleSet combinators() {
            return new RuleSet(-1) {
              @Override
              protected Rule create(int number) {
                return define(
                    number, true, null, () -> seq(literal("a"), node("s", c -> c.text(0))));
              }
            };
          }
        };
    assertEquals("a", released.entry(0, false).parse("a").orElseThrow());
  }
}
