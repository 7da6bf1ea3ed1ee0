package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Tight;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where docs/meaning.md leaves the product a choice, so that several answers are right. */
final class Leeway {
  private final Bnf grammar;
  private final Shape shape;
  private final Set<String> unordered = new HashSet<>();

  Leeway(Bnf grammar) {
    this.grammar = grammar;
    this.shape = new Shape(grammar);
    Set<String> tangled = new HashSet<>();
    for (Rule rule : grammar.rules()) {
      if (shape.isTangled(rule)) {
        tangled.add(rule.name());
      }
    }
    for (Rule rule : grammar.rules()) {
      if (tangled.contains(rule.name())
          || rule.alts().stream().filter(alt -> shape.beginsWith(alt, tangled)).count() > 1
          || hasOperatorsApart(rule)
          || partsAtTilde(rule)) {
        unordered.add(rule.name());
      }
    }
  }

  /** The rules among whose derivations any may be preferred. */
  Set<String> unordered() {
    return unordered;
  }

  /** Whether a test may stand before hidden left recursion, and so be made after what it guards. */
  boolean mayTestLate() {
    return grammar.rules().stream().anyMatch(this::mayHideRecursion)
        && grammar.rules().stream().anyMatch(this::tests);
  }

  private boolean mayHideRecursion(Rule rule) {
    return shape.isLeftRecursive(rule) && (rule.isToken() || unordered.contains(rule.name()));
  }

  private boolean tests(Rule rule) {
    return (rule.isToken() && shape.isNullable(rule))
        || rule.terms().stream().anyMatch(t -> t instanceof Lookahead || t instanceof Difference);
  }

  /**
   * Operators of different levels are tried apart, which shows if they share an item that can match
   * in several ways. So are an infix operator without a level and one that continues it.
   */
  private static boolean hasOperatorsApart(Rule rule) {
    List<Alt> tails = rule.alts().stream().filter(rule::begins).toList();
    for (Alt a : tails) {
      for (Alt b : tails) {
        List<Term> shared = shared(a.items(), b.items());
        boolean continues = shared.size() == a.items().size() && shared.size() < b.items().size();
        if (rule.hasLevels()
            ? a.level() != b.level() && !shared.stream().skip(1).allMatch(Leeway::isTerminal)
            : continues && rule.ends(a)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isTerminal(Term term) {
    return term.core() instanceof Literal || term.core() instanceof CharClass;
  }

  /** Branches are tried apart if a compound item, the last they share, may change before a ~. */
  private boolean partsAtTilde(Rule rule) {
    if (grammar.skip().isEmpty() || rule.terms().stream().noneMatch(Tight.class::isInstance)) {
      return false;
    }
    for (Term term : rule.body().all()) {
      List<List<Term>> branches = term instanceof Group group ? group.alternatives() : List.of();
      for (int i = 0; i < branches.size(); i++) {
        for (List<Term> earlier : branches.subList(0, i)) {
          List<Term> shared = shared(earlier, branches.get(i));
          if (!shared.isEmpty() && holdsOneThatChanges(shared.get(shared.size() - 1).core())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean holdsOneThatChanges(Term item) {
    return item.all().stream().skip(1).anyMatch(this::changesBeforeTilde);
  }

  private boolean changesBeforeTilde(Term term) {
    return term instanceof Ref ref
        ? grammar.rule(ref).isToken() && shape.isNullable(grammar.rule(ref))
        : term instanceof Literal literal && grammar.isKeyword(literal);
  }

  /** The items that both begin with, labels and {@code ~} aside. */
  private static List<Term> shared(List<Term> a, List<Term> b) {
    int count = 0;
    while (count < Math.min(a.size(), b.size())
        && a.get(count).bare().equals(b.get(count).bare())) {
      count++;
    }
    return a.subList(0, count);
  }
}
