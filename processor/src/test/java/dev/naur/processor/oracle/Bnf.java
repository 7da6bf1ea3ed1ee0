package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;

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

    /** Whether it is only a difference, which in a token tests the longest match. */
    boolean isDifference() {
      return items.size() == 1 && items.get(0) instanceof Term.Difference;
    }
  }

  record Rule(String name, Kind kind, List<Alt> alts) {
    boolean isToken() {
      return kind != Kind.RULE;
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

  private final List<Rule> rules;
  private final List<Rule> skip;
  private Shape shape;
  private List<Literal> keywords;

  Bnf(List<Rule> rules, List<Rule> skip) {
    this.rules = rules;
    this.skip = skip;
  }

  /** The first is the start rule. */
  List<Rule> rules() {
    return rules;
  }

  /** The rules of {@code @Skip}, of which the first is skipped; empty if there is none. */
  List<Rule> skip() {
    return skip;
  }

  Shape shape() {
    shape = shape == null ? new Shape(this) : shape;
    return shape;
  }

  Rule start() {
    return rules.get(0);
  }

  Rule rule(Ref ref) {
    for (List<Rule> list : List.of(rules, skip)) {
      for (Rule rule : list) {
        if (rule.name().equals(ref.name())) {
          return rule;
        }
      }
    }
    throw new IllegalArgumentException("no rule " + ref.name());
  }

  /** The rules that the start rule reaches, itself first, with or without looking into tokens. */
  List<Rule> reached(boolean intoTokens) {
    List<Rule> found = new ArrayList<>(List.of(start()));
    for (int i = 0; i < found.size(); i++) {
      if (intoTokens || !found.get(i).isToken()) {
        for (Term term : found.get(i).terms()) {
          if (term instanceof Ref ref && !found.contains(rule(ref))) {
            found.add(rule(ref));
          }
        }
      }
    }
    return found;
  }

  /** Whether the literal is a keyword where it stands outside tokens. */
  boolean isKeyword(Literal literal) {
    String text = literal.text();
    return !skip.isEmpty()
        && Character.isLetter(text.codePointAt(0))
        && Character.isLetterOrDigit(text.codePointBefore(text.length()));
  }

  List<Literal> keywords() {
    keywords = keywords == null ? findKeywords() : keywords;
    return keywords;
  }

  private List<Literal> findKeywords() {
    return reached(false).stream()
        .filter(rule -> !rule.isToken())
        .flatMap(rule -> rule.terms().stream())
        .filter(term -> term instanceof Literal literal && isKeyword(literal))
        .map(Literal.class::cast)
        .toList();
  }
}
