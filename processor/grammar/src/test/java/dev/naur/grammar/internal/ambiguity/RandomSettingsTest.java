package dev.naur.grammar.internal.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Random grammars, also with misplaced items: each gets an error, or only warnings that are true.
 */
class RandomSettingsTest {
  private static final int GRAMMARS = Integer.getInteger("naur.grammars", 250);
  private static final Pattern QUOTED = Pattern.compile("'[^']*'");
  private static final List<String> TERMINALS =
      List.of("'+'", "'+'", "'++'", "'a'", "'A'", "[ab]", "<k>", "<k>", "<t>", "<t>", "<s>");
  private static final List<String> TOKENS =
      List.of(
          "[ab]+", "'+' 'a'?", "n:[ab]+ '+' $n", "n:'+'* 'b' (!$n .)? $n", "<k> n:'b' $n | 'a'");
  private static final List<String> SETTINGS =
      List.of(
          "",
          "",
          "@longestMatch",
          "@longestMatch\n@contextual '++'",
          "@ignoreCase",
          "@indentation");

  @Test
  void eachWarningShowsAnInputWithTwoTrees() {
    Random random = new Random(1);
    Set<ProblemCode> seen = EnumSet.noneOf(ProblemCode.class);
    for (int n = 0; n < GRAMMARS; n++) {
      String text = grammar(random);
      Grammar grammar = Grammars.of(text);
      try {
        if (Checks.errors(grammar).isEmpty()) {
          seen.addAll(confirmedWarnings(grammar));
        }
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(text, e);
      }
    }
    assertEquals(Set.of(ProblemCode.AMBIGUOUS, ProblemCode.SPLIT_TOKEN), seen);
  }

  private static List<ProblemCode> confirmedWarnings(Grammar grammar) {
    NormalForm form = Normalizer.normalize(grammar);
    Parser<Node> parser = new GraphBuilder(form).parser(NormalForm.entry("s"), Output.TREE);
    List<Problem> problems =
        AmbiguityCheck.check(grammar, form, place -> false, Checks.warnings(grammar));
    for (Problem problem : problems) {
      String headline = problem.message().lines().findFirst().orElseThrow();
      String quoted = QUOTED.matcher(headline).results().reduce((a, b) -> b).orElseThrow().group();
      String input = Grammars.expr(quoted) instanceof Expr.Literal literal ? literal.text() : "";
      assertTrue(
          parser.parseAll(input).limit(20).map(RandomSettingsTest::shape).distinct().count() > 1,
          problem.message());
      assertFalse(problem.code() == ProblemCode.SPLIT_TOKEN && grammar.lexing().longestMatch());
    }
    return problems.stream().map(Problem::code).toList();
  }

  private static String shape(Node node) {
    return node.children().stream()
        .map(RandomSettingsTest::shape)
        .collect(
            Collectors.joining(
                " ", node.rule() + node.span().start() + "-" + node.span().end() + "(", ")"));
  }

  private static String grammar(Random random) {
    String settings = pick(SETTINGS, random);
    boolean lines = settings.equals("@indentation");
    String operators =
        random.nextInt(3) > 0
            ? ""
            : pick(
                    List.of("<s> ('+' <s>)", "<s> %above(1, <s>)", "%above(1, <s>) '++' <s>"),
                    random)
                + " %left 1 | '+' <s> %prec 2 | ";
    return "<s> ::= "
        + operators
        + alternatives(random, lines ? " %newline" : "")
        + "\n<t> ::= "
        + alternatives(random, "")
        + (lines ? " | 'b' %newline %indent <s>+ %dedent" : "")
        + "\n@token <k> ::= "
        + pick(TOKENS, random)
        + (random.nextBoolean() ? " @skip ' '" : "")
        + " @imported "
        + settings;
  }

  private static String alternatives(Random random, String ending) {
    List<String> alternatives = new ArrayList<>();
    for (int a = random.nextInt(3); a >= 0; a--) {
      alternatives.add(items(random, 2) + ending);
    }
    return String.join(" | ", alternatives);
  }

  private static String items(Random random, int depth) {
    StringBuilder items = new StringBuilder(item(random, depth));
    for (int i = random.nextInt(3); i > 0; i--) {
      items.append(random.nextInt(10) == 0 ? " ~ " : " ").append(item(random, depth));
    }
    return items.toString();
  }

  private static String item(Random random, int depth) {
    int kind = random.nextInt(60);
    if (kind == 0) {
      return pick(List.of("$n", "%dedent", "%above(1, <s>)", "!'a'"), random);
    }
    String item =
        kind < 9 && depth > 0
            ? "%skip("
                + pick(List.of("''", "'_'", "<k>"), random)
                + ", "
                + items(random, depth - 1)
                + ")"
            : pick(TERMINALS, random);
    return item + pick(List.of("", "", "", "", "", "?", "*", "+"), random);
  }

  private static String pick(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }
}
