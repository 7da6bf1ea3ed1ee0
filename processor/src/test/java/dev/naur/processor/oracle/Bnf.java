package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A grammar as the reference sees it. It is for one thread at a time. */
final class Bnf {
  enum Kind {
    RULE,
    TOKEN,
    NOT_KEYWORD
  }

  enum Fixity {
    NONE,
    LEFT,
    RIGHT,
    NONASSOC,
    PREC
  }

  /** The method of {@link Actions} that an alternative's action calls. */
  enum Action {
    NONE,
    SHOW,
    SPOIL,
    RISK
  }

  record Alt(List<Term> items, Fixity fixity, int level, Action action) {
    static Alt of(List<Term> items) {
      return new Alt(items, Fixity.NONE, 0, Action.NONE);
    }

    Alt with(List<Term> others) {
      return new Alt(others, fixity, level, action);
    }

    /** Whether it is only a difference, which in a token tests the longest match. */
    boolean isDifference() {
      return items.size() == 1 && items.get(0) instanceof Term.Difference;
    }
  }

  record Rule(String name, Kind kind, List<Alt> alts) {
    boolean isToken() {
      return kind != Kind.RULE;
    }

    Rule with(List<Alt> others) {
      return new Rule(name, kind, others);
    }

    boolean hasLevels() {
      return alts.stream().anyMatch(alt -> alt.fixity() != Fixity.NONE);
    }

    boolean hasActions() {
      return alts.stream().anyMatch(alt -> alt.action() != Action.NONE);
    }

    boolean begins(Alt alt) {
      return !alt.items().isEmpty() && isSelf(alt.items().get(0));
    }

    boolean ends(Alt alt) {
      return !alt.items().isEmpty() && isSelf(alt.items().get(alt.items().size() - 1));
    }

    /** How a level groups. One that has only {@code %prec} groups to the right. */
    Fixity grouping(int level) {
      return alts.stream()
          .filter(alt -> alt.level() == level && alt.fixity() != Fixity.PREC)
          .map(Alt::fixity)
          .findFirst()
          .orElse(Fixity.RIGHT);
    }

    /** The lowest level allowed on the facing spine of an operator's left or right operand. */
    int floor(Alt operator, Fixity side) {
      return grouping(operator.level()) == side ? operator.level() : operator.level() + 1;
    }

    Group body() {
      return new Group(alts.stream().map(Alt::items).toList());
    }

    /** Every term of the rule, at any depth. */
    List<Term> terms() {
      return alts.stream().flatMap(a -> a.items().stream()).flatMap(t -> t.all().stream()).toList();
    }

    private boolean isSelf(Term term) {
      return term.core() instanceof Ref ref && ref.name().equals(name);
    }
  }

  private static final int MAX_STEPS = 500_000;

  private final List<Rule> rules;
  private final List<Rule> skip;
  private final Settings settings;
  private Shape shape;
  private Uses uses;
  private int steps;

  Bnf(List<Rule> rules, List<Rule> skip) {
    this(rules, skip, Settings.PLAIN);
  }

  private Bnf(List<Rule> rules, List<Rule> skip, Settings settings) {
    this.rules = rules;
    this.skip = skip;
    this.settings = settings;
  }

  /** The first is the start rule. */
  List<Rule> rules() {
    return rules;
  }

  /** The rules of {@code @Skip}, of which the first is skipped; empty if there is none. */
  List<Rule> skip() {
    return skip;
  }

  /**
   * Counts a step of the reference. Back-references can give a short input millions of readings.
   */
  void spend() {
    if (++steps > MAX_STEPS) {
      throw new Deriver.TooAmbiguous();
    }
  }

  void beginInput() {
    steps = 0;
  }

  Settings settings() {
    return settings;
  }

  Uses uses() {
    uses = uses == null ? new Uses(this) : uses;
    return uses;
  }

  Shape shape() {
    shape = shape == null ? new Shape(this) : shape;
    return shape;
  }

  Rule start() {
    return rules.get(0);
  }

  Rule rule(Ref ref) {
    for (List<Rule> list : List.of(rules, skip, settings.unused())) {
      for (Rule rule : list) {
        if (rule.name().equals(ref.name())) {
          return rule;
        }
      }
    }
    throw new IllegalArgumentException("no rule " + ref.name());
  }

  /** Every term of the rules, at any depth. */
  Stream<Term> terms() {
    return rules.stream().flatMap(rule -> rule.terms().stream());
  }

  Bnf with(List<Rule> others) {
    return new Bnf(others, skip, settings);
  }

  Bnf with(Settings others) {
    return new Bnf(rules, skip, others);
  }

  Bnf withSkip(List<Rule> others) {
    return new Bnf(rules, others, settings);
  }

  /** This grammar without the rules that the start rule does not reach, or what is said of them. */
  Bnf pruned() {
    List<Rule> found = new ArrayList<>(List.of(start()));
    for (int i = 0; i < found.size(); i++) {
      for (Term term : found.get(i).terms()) {
        if (term instanceof Ref ref && !found.contains(rule(ref))) {
          found.add(rule(ref));
        }
      }
    }
    Map<String, String> expected = new TreeMap<>(settings.expected());
    expected.keySet().retainAll(found.stream().map(Rule::name).toList());
    Bnf smaller = with(found);
    List<Term> contextual = new ArrayList<>(settings.contextual());
    contextual.removeIf(named -> !settings.hasContest() || !smaller.uses().competes(named));
    return smaller.with(settings.withExpected(expected).withContextual(contextual));
  }

  /** Whether the literal is a keyword where it stands outside tokens, and text is skipped. */
  static boolean isWord(Literal literal) {
    String text = literal.text();
    return Character.isLetter(text.codePointAt(0))
        && Character.isLetterOrDigit(text.codePointBefore(text.length()));
  }
}
