package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A token is no less a token for being left-recursive, on the engine and compiled. */
class LeftRecursiveTokensTest {
  private static final Map<String, String> GRAMMARS =
      Map.of(
          "Suffix",
          """
          Parser<Object> s();
          @Token("<s> ::= [0-9]+") record Small(int value) {}
          @Token("<s> ::= <s> 'L'") record Large(String text) {}
          """,
          "Fold",
          """
          Parser<Integer> s();
          @Token("<s> ::= [0-9]") static int first(int digit) { return digit; }
          @Token("<s> ::= n:<s> digit:[0-9]") static int next(int n, int digit) { return n + digit; }
          """,
          "Path",
          """
          @Rule("<s> ::= <path> _:[a-z]?") Parser<Object> s();
          @Token("<path> ::= 'me'") record Me() {}
          @Token("<path> ::= [a-z]+ - 'end'") record Name(String text) {}
          @Token("<path> ::= <path> '.' last:[a-z]+") record Field(String last) {}
          """,
          "Indirect",
          """
          @Rule("<s> ::= <path> [a-z]?") Parser<String> s();
          @Token("<path> ::= [a-z]+ - 'end' | <field>") Parser<String> path();
          @Rule("<field> ::= <path> '.' [a-z]+") Parser<String> field();
          """);

  private static List<Batch> batches;

  @BeforeAll
  static void compile() {
    Map<String, String> sources = new HashMap<>();
    GRAMMARS.forEach(
        (name, members) ->
            sources.put(name, "@Grammar public interface %s { %s }".formatted(name, members)));
    batches = List.of(new Batch(sources, false), new Batch(sources, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Suffix   | 12           | Small[value=12]
          Suffix   | 99999999999L | Large[text=99999999999L]
          Fold     | 1234         | 10
          Path     | me           | Me[]
          Path     | ends         | Name[text=ends]
          Path     | en.a.end     | Field[last=end]
          Indirect | en.a.end     | en.a.end
          """)
  void theValueIs(String grammar, String input, String expected) {
    for (Batch batch : batches) {
      assertEquals(expected, Answers.parse(batch.entry(grammar, "s"), input));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Path", "Indirect"})
  void anExcludedWordIsNotCutShort(String grammar) {
    for (Batch batch : batches) {
      assertFalse(batch.entry(grammar, "s").matches("end"));
      assertFalse(batch.entry(grammar, "s").parse("end").isSuccess());
    }
  }
}
