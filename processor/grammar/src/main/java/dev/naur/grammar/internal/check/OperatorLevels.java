package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.EdgeReferences;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** In a rule with levels, exactly the operators have one, and each is written out in the rule. */
final class OperatorLevels {
  private final Grammar grammar;
  private final EdgeReferences edges;
  private final RuleGraph left;
  private final RuleGraph right;
  private final List<Problem> problems = new ArrayList<>();

  private OperatorLevels(Grammar grammar, EdgeReferences edges, RuleGraph left) {
    this.grammar = grammar;
    this.edges = edges;
    this.left = left;
    this.right = new RuleGraph(grammar, edges::right);
  }

  static List<Problem> check(
      Grammar grammar, EdgeReferences edges, RuleGraph left, Set<String> cyclic) {
    List<Rule> levelled =
        grammar.rules().values().stream()
            .filter(rule -> !cyclic.contains(rule.name()))
            .filter(rule -> rule.alternatives().stream().anyMatch(a -> a.level() != null))
            .toList();
    if (levelled.isEmpty()) {
      return List.of();
    }
    OperatorLevels check = new OperatorLevels(grammar, edges, left);
    levelled.forEach(check::checkRule);
    return check.problems;
  }

  private void checkRule(Rule rule) {
    String name = rule.name();
    // In <e> ::= <e> '+' <e> | <n> %left 1, the level is misplaced. That is one mistake, and the
    // operator's lack of a level is not another.
    boolean meant =
        rule.alternatives().stream()
            .anyMatch(a -> a.level() != null && ownOperands(name, a.body()) > 0);
    Map<Integer, Level> associativities = new HashMap<>();
    for (Alternative alternative : rule.alternatives()) {
      Expr body = alternative.body();
      Level level = alternative.level();
      int operands = ownOperands(name, body);
      if (grammar.lexing().lexer() != null && !needsLevel(name, alternative)) {
        // For ANTLR, the last <e> of e '?' e (':' e)? is just an enclosed operand.
        List<Expr.Ref> first = edges.leftRefs(body);
        int plain = isOwn(name, firstItem(body)) ? 1 : 0;
        reportsAny(name, first.subList(plain, first.size()), left, "begin", "first");
        continue;
      }
      if (level != null && operands == 0 && isForAnotherRule(rule, body, level, meant)) {
        continue;
      }
      if ((meant || level != null) && reportsHiddenOperand(name, body)) {
        continue;
      }
      if (level != null) {
        checkLevel(name, level, operands, associativities);
      } else if (meant && operands > 0) {
        add(
            body.place(),
            "this operator has no level, though others of "
                + Wording.name(name)
                + " do; add "
                + (operands == 2 ? "%left, %right or %nonassoc" : "%prec")
                + " and a number after it");
      }
    }
  }

  private static boolean needsLevel(String rule, Alternative alternative) {
    return alternative.level() == null && isOwn(rule, firstItem(alternative.body()));
  }

  /** Whether the operator's operand is misspelt, which is told elsewhere, or its head is wrong. */
  private boolean isForAnotherRule(Rule rule, Expr body, Level level, boolean hasOperators) {
    if (Exprs.items(body).size() < 2) {
      return false;
    }
    for (Expr end : List.of(firstItem(body), lastItem(body))) {
      if (Exprs.bare(end) instanceof Expr.Ref operand) {
        if (!grammar.rules().containsKey(operand.name())) {
          return true;
        }
        boolean recursive =
            left.together(rule.name(), operand.name())
                || right.together(rule.name(), operand.name());
        if (!hasOperators && (recursive || hasWrongHead(rule, operand))) {
          add(
              level.place(),
              "this alternative belongs to %s, but its operand is %s, and levels hold only within one rule; give it the head %<s ::="
                  .formatted(Wording.name(rule.name()), Wording.name(operand.name())));
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the head was likely forgotten, or is the operand's name misspelt. */
  private boolean hasWrongHead(Rule rule, Expr.Ref operand) {
    return (rule.is(Rule.Trait.HEADLESS)
            || RuleNames.nearest(rule.name(), List.of(operand.name())).isPresent())
        && !grammar.rule(operand.name()).is(Rule.Trait.TOKEN)
        && !grammar.entryRules().contains(rule.name());
  }

  private void checkLevel(
      String rule, Level level, int operands, Map<Integer, Level> associativities) {
    if (operands == 0) {
      add(
          level.place(),
          "only an operator takes a level, and this alternative neither begins nor ends with "
              + Wording.name(rule)
              + "; remove "
              + Printer.print(level));
    } else if (level.kind() != Level.Kind.PREC) {
      Level first = associativities.putIfAbsent(level.number(), level);
      if (first != null && first.kind() != level.kind()) {
        add(
            level.place(),
            Wording.name(rule)
                + " has both "
                + Printer.print(first)
                + " and "
                + Printer.print(level)
                + "; a level has one associativity, so change the word or the number");
      }
    } else if (operands == 2) {
      add(
          level.place(),
          "%prec is for prefix and postfix operators, and this one is infix; write %left, %right or %nonassoc");
    }
  }

  /** At how many of its two ends the alternative has its own rule as a plain item. */
  private static int ownOperands(String rule, Expr body) {
    return Exprs.items(body).size() < 2
        ? 0
        : (isOwn(rule, firstItem(body)) ? 1 : 0) + (isOwn(rule, lastItem(body)) ? 1 : 0);
  }

  /** A plain group means what its items mean, so {@code (<e> '-') <e>} begins with {@code <e>}. */
  private static Expr firstItem(Expr expr) {
    return expr instanceof Expr.Sequence e && !e.items().isEmpty()
        ? firstItem(e.items().get(0))
        : expr;
  }

  private static Expr lastItem(Expr expr) {
    return expr instanceof Expr.Sequence e && !e.items().isEmpty()
        ? lastItem(e.items().get(e.items().size() - 1))
        : expr;
  }

  private static boolean isOwn(String rule, Expr item) {
    return Exprs.bare(item) instanceof Expr.Ref ref && ref.name().equals(rule);
  }

  /** Reports recursion at either end that is not a plain first or last item. */
  private boolean reportsHiddenOperand(String rule, Expr body) {
    List<Expr.Ref> first = edges.leftRefs(body);
    List<Expr.Ref> last = edges.right(body);
    int plainFirst = isOwn(rule, firstItem(body)) ? 1 : 0;
    int plainLast = isOwn(rule, lastItem(body)) ? 1 : 0;
    return reportsAny(rule, first.subList(plainFirst, first.size()), left, "begin", "first")
        || reportsAny(rule, last.subList(0, last.size() - plainLast), right, "end", "last");
  }

  private boolean reportsAny(
      String rule, List<Expr.Ref> refs, RuleGraph graph, String verb, String side) {
    String name = Wording.name(rule);
    for (Expr.Ref ref : refs) {
      if (ref.name().equals(rule)) {
        add(
            ref.place(),
            name
                + " has levels, and this alternative can "
                + verb
                + " with it, but not as its plain "
                + side
                + " item; write out each form as an alternative of its own, with no choice, option, repetition, %skip or labelled group at that end");
        return true;
      } else if (graph.together(rule, ref.name())) {
        add(
            ref.place(),
            name
                + " has levels, but can "
                + verb
                + " with itself through "
                + Wording.name(ref.name())
                + " ("
                + Wording.cycle(graph.cycle(rule, ref.name()))
                + "), where they do not apply; move that operator into "
                + name
                + " and give it a level");
        return true;
      }
    }
    return false;
  }

  private void add(Place place, String message) {
    problems.add(new Problem(ProblemCode.OPERATOR_LEVEL, message, place));
  }
}
