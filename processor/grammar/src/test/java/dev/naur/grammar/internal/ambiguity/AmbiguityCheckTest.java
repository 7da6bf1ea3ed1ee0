package dev.naur.grammar.internal.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AmbiguityCheckTest {
  private static final Pattern QUOTED = Pattern.compile("'([abc]*)'");
  private static final List<String> ITEMS =
      List.of("'a'", "'b'", "'c'", "'ab'", "[ab]", "<s>", "<t>", "<t>", "<u>", "<u>", "!'a' [a-c]");
  private static final List<String> SUFFIXES = List.of("", "", "", "", "", "", "?", "*", "+");

  /** The other side tries every short input. A settled else is why the search may find fewer. */
  @Test
  void neverRaisesAFalseAlarmAndFindsWhatTryingAllInputsDoes() {
    Random random = new Random(4);
    int ambiguous = 0;
    List<String> missed = new ArrayList<>();
    for (int n = 0; n < 400; n++) {
      String text = rule("s", random) + rule("t", random) + rule("u", random);
      Grammar grammar = Grammars.of(text);
      if (!Checks.errors(grammar).isEmpty()) {
        continue;
      }
      Parser<Node> parser =
          new GraphBuilder(Normalizer.normalize(grammar))
              .parser(NormalForm.entry("s"), Output.TREE);
      List<Problem> problems = check(grammar);
      for (Problem problem : problems) {
        String headline = problem.message().lines().findFirst().orElseThrow();
        String input =
            QUOTED.matcher(headline).results().reduce((a, b) -> b).orElseThrow().group(1);
        assertTrue(hasTwoTrees(parser, input), text + problem.message());
      }
      if (inputs(4).stream().anyMatch(input -> hasTwoTrees(parser, input))) {
        ambiguous++;
        missed.addAll(problems.isEmpty() ? List.of(text) : List.of());
      }
    }
    assertTrue(ambiguous > 50 && missed.size() * 20 <= ambiguous, ambiguous + ": " + missed);
  }

  @Test
  void findsAnElseBehindDeepExpressions() {
    StringBuilder text =
        new StringBuilder(
            """
            <s> ::= 'if' '(' <e0> ')' <s> 'else' <s> | 'while' '(' <e0> ')' <s> | '{' <s>* '}'
                  | <e0> '=' <e0> ';' | <e0> ';' | 'return' <e0>? ';' | 'if' '(' <e0> ')' <s>
            <e12> ::= '(' <e0> ')' | <e12> '[' <e0> ']' | <n>
            """);
    for (int i = 0; i < 12; i++) {
      char operator = "|&^<>+-*/%@#".charAt(i);
      text.append("<e" + i + "> ::= <e" + i + "> '" + operator + "' <e" + (i + 1) + ">");
      text.append(" | <e" + (i + 1) + ">\n");
    }
    assertEquals(
        List.of("<s> can read 'if(1)if(1){}else{}' in two ways"),
        headlines(text + "@token <n> ::= [0-9]+ @skip ' '"));
  }

  @Test
  void aSettledElseHidesNoOtherUseOfItsWord() {
    assertEquals(
        List.of("<s> can read 'ixex' in two ways"),
        headlines("<s> ::= <t> ('e' <t>)? <t> ::= 'i' <t> ('e' <t>)? | 'x'"));
  }

  @Test
  void blamesImportedRulesOnlyForWhatTheGrammarDoesWithThem() {
    String imported = "@imported <sum> ::= <sum> '+' <sum> | <n> <n> ::= [0-9]+";
    assertEquals(List.of(), headlines("<s> ::= '(' <sum> ')' " + imported));
    assertEquals(
        List.of("<s> can read '111' in two ways"), headlines("<s> ::= <n> <n> " + imported));
  }

  @Test
  void tellsTwoMistakesApart() {
    assertEquals(
        List.of("<v> can read 'no' in two ways", "<e> can read 'a+a+a' in two ways"),
        headlines(
            "<s> ::= <e> <e> ::= <e> '+' <e> | <v> <v> ::= <id> | 'no' @token <id> ::= [a-z]+"));
  }

  private static List<String> headlines(String grammar) {
    return check(Grammars.of(grammar)).stream()
        .map(problem -> problem.message().lines().findFirst().orElseThrow())
        .toList();
  }

  private static List<Problem> check(Grammar grammar) {
    return AmbiguityCheck.check(grammar, Normalizer.normalize(grammar), place -> false, List.of());
  }

  private static boolean hasTwoTrees(Parser<Node> parser, String input) {
    return parser
            .parseAll(input)
            .limit(200)
            .map(AmbiguityCheckTest::shape)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

  private static String shape(Node node) {
    return node.children().stream()
        .map(AmbiguityCheckTest::shape)
        .collect(
            Collectors.joining(
                " ", node.rule() + node.span().start() + "-" + node.span().end() + "(", ")"));
  }

  private static List<String> inputs(int maxLength) {
    List<String> inputs = new ArrayList<>(List.of(""));
    for (int i = 0; inputs.get(i).length() < maxLength; i++) {
      inputs.addAll(List.of(inputs.get(i) + "a", inputs.get(i) + "b", inputs.get(i) + "c"));
    }
    return inputs;
  }

  private static String rule(String name, Random random) {
    List<String> alternatives = new ArrayList<>();
    for (int a = random.nextInt(3); a >= 0; a--) {
      StringBuilder items = new StringBuilder();
      for (int i = random.nextInt(3); i >= 0; i--) {
        items.append(ITEMS.get(random.nextInt(ITEMS.size())));
        items.append(SUFFIXES.get(random.nextInt(SUFFIXES.size()))).append(' ');
      }
      alternatives.add(items.toString());
    }
    return "<" + name + "> ::= " + String.join("| ", alternatives) + "\n";
  }
}
