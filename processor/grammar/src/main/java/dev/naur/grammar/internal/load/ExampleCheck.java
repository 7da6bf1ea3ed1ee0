package dev.naur.grammar.internal.load;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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
    RuleUses uses = RuleUses.of(grammar);
    Map<Boolean, List<Example>> byLexical =
        examples.stream()
            .collect(Collectors.partitioningBy(e -> isLexical(grammar, uses, e.rule())));
    List<Problem> problems = new ArrayList<>();
    byLexical.forEach(
        (isLexical, some) -> {
          if (!some.isEmpty()) {
            problems.addAll(
                run(isLexical ? withinTokens(grammar, some) : withEntries(grammar, some), some));
          }
        });
    return problems;
  }

  /** Whether the rule is used only inside tokens or skipped text, or can be used nowhere else. */
  private static boolean isLexical(Grammar grammar, RuleUses uses, String name) {
    if (uses.outsideTokens().contains(name) || grammar.entryRules().contains(name)) {
      return false;
    }
    Rule rule = grammar.rule(name);
    if (!rule.is(Rule.Trait.TOKEN)) {
      return uses.insideTokens().contains(name)
          || Exprs.all(rule).stream().anyMatch(expr -> expr instanceof Expr.BackReference);
    }
    return uses.insideTokens().contains(name)
        && uses.outsideTokens().stream()
            .flatMap(user -> Exprs.refs(Exprs.all(grammar.rule(user))).stream())
            .noneMatch(ref -> ref.name().equals(name));
  }

  /** The grammar's own entries stay, since all that they reach decides what its keywords are. */
  private static NormalForm withEntries(Grammar grammar, List<Example> examples) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    examples.forEach(e -> entries.putIfAbsent(e.rule(), entry(e.rule(), e.place())));
    for (String rule : grammar.entryRules()) {
      entries.putIfAbsent(rule, entry(rule, grammar.rule(rule).place()));
    }
    NormalForm form = Normalizer.normalize(grammar, List.copyOf(entries.values()));
    if (grammar.lexing().indentation() == null) {
      return form;
    }
    // The text of an example ends its line, and an <expr> or a token has no %newline to take that.
    Term lineEnd = new Term.Chars(CodePointSet.of(Marker.NEWLINE.code()), Marker.NEWLINE.shown());
    RuleGraph uses = RuleGraph.uses(grammar);
    Map<ProductionId, Production> productions = new LinkedHashMap<>(form.productions());
    for (String rule : entries.keySet()) {
      if (!leadsTo(grammar, uses, rule, expr -> expr instanceof Expr.Layout)) {
        Production entry = form.get(NormalForm.entry(rule));
        Term body = Terms.seq(entry.body(), new Term.Repeat(lineEnd, Terms.EMPTY, 0, 1));
        productions.put(
            entry.key(), new Production(entry.key(), body, entry.valued(), entry.leaf()));
      }
    }
    return form.with(productions);
  }

  private static boolean leadsTo(
      Grammar grammar, RuleGraph uses, String rule, Predicate<Expr> item) {
    return uses.reachable(List.of(rule), any -> true).stream()
        .flatMap(used -> Exprs.all(grammar.rule(used)).stream())
        .anyMatch(item);
  }

  /**
   * Nothing is skipped, and none of the grammar's settings holds. A back-reference and a {@code
   * %skip} mean something else outside tokens, so a rule that leads to one runs as a token.
   */
  private static NormalForm withinTokens(Grammar grammar, List<Example> examples) {
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    Map<String, Entry> entries = new LinkedHashMap<>();
    RuleGraph uses = RuleGraph.uses(grammar);
    for (Example example : examples) {
      String name = example.rule();
      entries.putIfAbsent(name, entry(name, example.place()));
      if (leadsTo(
          grammar,
          uses,
          name,
          expr -> expr instanceof Expr.BackReference || expr instanceof Expr.Skipping)) {
        rules.put(name, grammar.rule(name).with(Rule.Trait.TOKEN));
      }
    }
    return Normalizer.normalize(
        new Grammar(rules, List.copyOf(entries.values()), null, Lexing.PLAIN, grammar.expected()));
  }

  private static Entry entry(String rule, Place place) {
    return new Entry(rule, new Expr.Ref(rule, List.of(), place), true, null);
  }

  private static List<Problem> run(NormalForm form, List<Example> examples) {
    GraphBuilder interpreter = new GraphBuilder(form);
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
