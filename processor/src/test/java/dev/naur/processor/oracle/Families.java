package dev.naur.processor.oracle;

import static dev.naur.processor.oracle.Stock.alt;
import static dev.naur.processor.oracle.Stock.either;
import static dev.naur.processor.oracle.Stock.plus;
import static dev.naur.processor.oracle.Stock.set;
import static dev.naur.processor.oracle.Stock.star;
import static dev.naur.processor.oracle.Stock.text;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes grammars around a family of neighbours that begin alike, with items that can match in
 * several ways at one place. Only these show whether neighbours count as one or are tried apart,
 * and {@link Generator} seldom hits on them.
 */
final class Families {
  private static final Ref SELF = new Ref("e");
  private static final Term A = text("a");
  private static final Term MARK = text("?");
  private static final List<Term> ITEMS =
      List.of(
          A,
          MARK,
          MARK,
          text(":"),
          set("[a?]"),
          new Ref("p"),
          new Option(MARK),
          plus(A),
          plus(either(A, MARK)),
          new Group(List.of(List.of(MARK), List.of(MARK, A))),
          new Group(List.of(List.of(A), List.of(A, MARK))),
          new Group(List.of(List.of(A, MARK), List.of(MARK), List.of(MARK, MARK))),
          either(MARK, new Ref("t")));

  private Families() {}

  /** The grammar may be invalid, and have rules that it does not use. */
  static Bnf draw(Dice dice) {
    Bnf grammar = dice.percent(15) ? inToken(dice) : inRule(dice);
    List<Rule> rules = new ArrayList<>(grammar.rules());
    rules.add(0, new Rule("s", Kind.RULE, List.of(dice.percent(25) ? excluding(dice) : alt(SELF))));
    return new Bnf(rules, grammar.skip());
  }

  /** Excluded text fails at its start, so this bares failures that a later one would cover. */
  private static Alt excluding(Dice dice) {
    Term excluded = dice.pick(List.of(SELF, star(set(".")), plus(set("[^a]")), withoutRules(dice)));
    Term difference = new Difference(dice.percent(70) ? SELF : star(SELF), excluded);
    return alt(new Option(text("!")), dice.percent(30) ? new Tight(difference) : difference);
  }

  /** One alternative of the token is only a difference. */
  private static Bnf inToken(Dice dice) {
    Term difference = new Difference(withoutRules(dice), dice.percent(50) ? A : withoutRules(dice));
    Ref self = new Ref("t");
    List<Alt> alts = new ArrayList<>(List.of(alt(difference)));
    for (int count = dice.between(1, 3); count > 0; count--) {
      Term first = dice.pick(List.of(difference, difference, self, withoutRules(dice)));
      alts.add(dice.below(alts.size() + 1), alt(first, withoutRules(dice)));
    }
    Rule start = new Rule(SELF.name(), Kind.RULE, List.of(alt(self, new Option(MARK))));
    return new Bnf(List.of(start, new Rule(self.name(), Kind.TOKEN, alts)), List.of());
  }

  private static Term withoutRules(Dice dice) {
    return dice.pick(
        ITEMS.stream()
            .filter(item -> item.all().stream().noneMatch(Ref.class::isInstance))
            .toList());
  }

  private static Bnf inRule(Dice dice) {
    boolean operators = dice.percent(65);
    boolean levels = operators && dice.percent(70);
    List<Alt> alts = new ArrayList<>();
    family(dice, operators).forEach(items -> alts.add(Alt.of(items)));
    if (operators) {
      alts.add(dice.below(alts.size() + 1), alt(text("x")));
      if (dice.percent(40)) {
        alts.add(dice.percent(50) ? 0 : alts.size(), alt(SELF, text("+"), SELF));
      }
    } else if (dice.percent(40)) {
      Term group = new Group(alts.stream().map(Alt::items).toList());
      Term next = dice.pick(ITEMS);
      alts.clear();
      alts.add(alt(group, dice.percent(50) ? new Tight(next) : next));
    }
    Rule start = new Rule(SELF.name(), Kind.RULE, alts);
    return new Bnf(
        List.of(
            levels ? withLevels(start, dice) : start,
            new Rule("p", Kind.RULE, List.of(alt(MARK), alt(MARK, MARK), alt(MARK, text(":")))),
            new Rule("t", Kind.TOKEN, List.of(alt(star(text(":")))))),
        dice.percent(operators ? 40 : 90) ? Stock.skip(dice) : List.of());
  }

  /** Each takes the beginning of an earlier one, or of a common stem, and may go on. */
  private static List<List<Term>> family(Dice dice, boolean operators) {
    List<Term> stem = new ArrayList<>(operators && dice.percent(75) ? List.of(SELF) : List.of());
    stem.add(dice.pick(ITEMS));
    stem.add(operators && dice.percent(65) ? SELF : dice.pick(ITEMS));
    List<List<Term>> family = new ArrayList<>(List.of(stem));
    for (int count = dice.between(1, 3); count > 0; count--) {
      List<Term> model = dice.pick(family);
      int shared = model.size() - (dice.percent(65) || model.size() == 1 ? 0 : 1);
      List<Term> items = new ArrayList<>(model.subList(0, shared));
      for (int more = dice.between(shared == model.size() ? 1 : 0, 2); more > 0; more--) {
        Term item = operators && more == 1 && dice.percent(40) ? SELF : dice.pick(ITEMS);
        items.add(dice.percent(operators ? 10 : 35) ? new Tight(item) : item);
      }
      family.add(dice.below(family.size() + 1), items);
    }
    return family;
  }

  private static Rule withLevels(Rule rule, Dice dice) {
    List<Fixity> groupings = List.of(Fixity.LEFT, Fixity.RIGHT, Fixity.NONASSOC);
    List<Fixity> fixities = List.of(dice.pick(groupings), dice.pick(groupings));
    List<Alt> alts = new ArrayList<>();
    for (Alt alt : rule.alts()) {
      int level = dice.below(fixities.size());
      boolean isOperator = rule.begins(alt) || rule.ends(alt);
      alts.add(
          isOperator ? new Alt(alt.items(), fixities.get(level), level + 1, Action.NONE) : alt);
    }
    return new Rule(rule.name(), rule.kind(), alts);
  }
}
