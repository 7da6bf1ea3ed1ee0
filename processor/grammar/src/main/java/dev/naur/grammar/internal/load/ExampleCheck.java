package dev.naur.grammar.internal.load;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.Escapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs a grammar's examples, each as an entry to its rule would. */
public final class ExampleCheck {
  private static final int MAX_TREE_LINES = 12;

  /**
   * Just under the default, so that backtracking runs. In {@code 'x' | <custom>} it never tries the
   * hand-written rule on "x", while the tables try every reading.
   */
  private static final Limits BACKTRACKING = Limits.defaults().withMaxSteps(29_999_999);

  private ExampleCheck() {}

  /** The examples that do not hold, for a grammar whose rules have no errors. */
  public static List<Problem> check(Grammar grammar, List<Example> examples) {
    if (examples.isEmpty()) {
      return List.of();
    }
    Set<String> lexical = lexicalRules(grammar);
    Map<Boolean, List<Example>> byLexical =
        examples.stream().collect(Collectors.partitioningBy(e -> lexical.contains(e.rule())));
    List<Problem> problems = new ArrayList<>();
    byLexical.forEach(
        (isLexical, some) -> {
          if (!some.isEmpty()) {
            problems.addAll(run(withEntries(grammar, some, !isLexical), some));
          }
        });
    return problems;
  }

  /** The rules that are used only inside tokens or skipped text, where nothing is skipped. */
  private static Set<String> lexicalRules(Grammar grammar) {
    if (grammar.skip() == null) {
      return Set.of();
    }
    RuleGraph uses = RuleGraph.uses(grammar);
    List<String> inside = new ArrayList<>(grammar.skipRules());
    for (Rule rule : grammar.rules().values()) {
      if (rule.is(Rule.Trait.TOKEN)) {
        uses.edges(rule.name()).forEach(ref -> inside.add(ref.name()));
      }
    }
    Set<String> lexical = new HashSet<>(uses.reachable(inside, rule -> true));
    List<String> entries = grammar.entryRules();
    entries.forEach(lexical::remove);
    for (String rule : uses.reachable(entries, name -> !grammar.rule(name).is(Rule.Trait.TOKEN))) {
      uses.edges(rule).forEach(ref -> lexical.remove(ref.name()));
    }
    return lexical;
  }

  /** The grammar's own entries stay, since all that they reach decides what its keywords are. */
  private static Grammar withEntries(Grammar grammar, List<Example> examples, boolean skips) {
    List<Expr.Ref> rules = new ArrayList<>();
    examples.forEach(e -> rules.add(new Expr.Ref(e.rule(), List.of(), e.place())));
    if (skips) {
      grammar.entries().forEach(entry -> rules.add(entry.rule()));
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    rules.forEach(
        rule -> entries.putIfAbsent(rule.name(), new Entry(rule.name(), rule, true, null)));
    return new Grammar(
        grammar.rules(), List.copyOf(entries.values()), skips ? grammar.skip() : null);
  }

  private static List<Problem> run(Grammar grammar, List<Example> examples) {
    GraphBuilder interpreter = new GraphBuilder(Normalizer.normalize(grammar));
    List<Problem> problems = new ArrayList<>();
    Set<List<Object>> blocked = new HashSet<>();
    for (Example example : examples) {
      Parser<Node> parser = interpreter.parser(NormalForm.entry(example.rule()), Output.TREE);
      ParseResult<Node> result = parser.withLimits(BACKTRACKING).parse(example.input(), "example");
      String custom = interpreter.takeCustomTried();
      if (custom == null && !holds(example, result)) {
        problems.add(new Problem(ProblemCode.EXAMPLE, failure(example, result), example.place()));
      } else if (custom != null && blocked.add(List.of(example.place(), custom))) {
        problems.add(new Problem(ProblemCode.EXAMPLE, reaches(example, custom), example.place()));
      }
    }
    return problems;
  }

  private static boolean holds(Example example, ParseResult<Node> result) {
    return result instanceof ParseResult.Failure<Node> failure
        ? !example.accepted() && failure.error().kind() != ParseError.Kind.LIMIT_EXCEEDED
        : example.accepted();
  }

  private static String failure(Example example, ParseResult<Node> result) {
    String rule = "<" + example.rule() + ">";
    if (result instanceof ParseResult.Failure<Node> failure) {
      ParseError error = failure.error();
      String shown = quoted(example) + "\n" + error.render().stripTrailing() + "\n";
      return error.kind() == ParseError.Kind.LIMIT_EXCEEDED
          ? rule
              + " meets a default limit on the example "
              + shown
              + "Shorten the example, or move it to a test."
          : rule + " does not accept the example " + shown + "Correct the rule or the example.";
    }
    List<String> tree = result.orElseThrow().pretty().lines().limit(MAX_TREE_LINES + 1).toList();
    return rule
        + " accepts "
        + quoted(example)
        + ", which the example says it rejects\nIt is read as:\n  "
        + String.join("\n  ", tree.subList(0, Math.min(tree.size(), MAX_TREE_LINES)))
        + (tree.size() > MAX_TREE_LINES ? "\n  ..." : "")
        + "\nCorrect the rule or the example.";
  }

  private static String reaches(Example example, String custom) {
    return "the example "
        + quoted(example)
        + " reaches the @Custom rule <"
        + custom
        + ">, which cannot run before it is compiled\nMove the example to a test.";
  }

  private static String quoted(Example example) {
    return Escapes.quoteShort(example.input(), 0, example.input().length());
  }
}
