package dev.naur.processor.oracle;

import static dev.naur.processor.oracle.Stock.ROCKET;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Makes valid grammars from a seed. A dense one draws on few letters and is highly ambiguous. A
 * tidy one mostly marks each choice with a literal of its own, as real grammars do, so that
 * compiled code gets through without the engine.
 */
final class Generator {
  /** A rule that is always text, used inside tokens and outside. */
  static final String HELPER = "h";

  private static final List<String> DENSE = List.of("a", "a", "a", "b", "b", "c", "ab", "+", "-");
  private static final List<String> DENSE_SETS =
      List.of("[ab]", "[a-c]", "[^a]", ".", "[b+]", "[a ]", "[a" + ROCKET + "]");
  private static final List<String> TIDY =
      List.of(
          "if", "(", "+", "do", ")", ",", "-", "in", "*", ";", "=", "a", "!", "<", "end", ":", "<=",
          "?", "int", ROCKET, "^", "b", "==", "@", "\u00e9", "&", ".", "x1", "++", "|");
  private static final List<String> TIDY_SETS =
      List.of("[0-9]", "[x-z]", "[*/]", "[A-C]", "[\\p{L}]", "[" + ROCKET + "@]");

  private final Dice dice;
  private final boolean tidy;
  private final boolean skips;

  /** Whether it does without {@code ~}, lookaheads and differences. */
  private final boolean plain;

  private final List<String> rules;
  private final List<String> tokens;
  private List<String> callable = List.of();
  private boolean inToken;
  private int nextLiteral;

  private Generator(Dice dice, boolean tidy, boolean skips, boolean plain, int size) {
    this.dice = dice;
    this.tidy = tidy;
    this.skips = skips;
    this.plain = plain;
    this.rules = List.of("s", "p", "q", "r").subList(0, size);
    this.tokens = List.of("t", "u", "v").subList(0, dice.between(0, skips || tidy ? 3 : 2));
    this.nextLiteral = dice.below(TIDY.size());
  }

  static Bnf grammar(long seed) {
    Dice dice = new Dice(seed);
    boolean tidy = dice.percent(55);
    boolean skips = dice.percent(55);
    boolean plain = dice.percent(35);
    int size = dice.between(1, tidy ? 4 : 3);
    int operators = dice.percent(35) ? dice.below(size) : -1;
    boolean family = seed % 10 == 4;
    Set<Construct> constructs = Construct.of(seed);
    if (constructs.contains(Construct.ABOVE) || constructs.contains(Construct.GROUPED_OPERAND)) {
      operators = Math.max(operators, 0);
    }
    while (true) {
      Bnf drawn =
          family
              ? Families.draw(dice)
              : new Generator(dice, tidy, skips, plain, size).draw(operators);
      Bnf grammar = drawn.pruned();
      if (!grammar.rules().containsAll(drawn.rules().subList(0, family ? 1 : size))) {
        continue;
      }
      for (Construct construct : constructs) {
        grammar = new Extender(dice).add(construct, grammar).pruned();
      }
      if (grammar.shape().isValid() && Construct.in(grammar).containsAll(constructs)) {
        return dice.percent(45) ? new Labeller(grammar, dice).typed() : grammar;
      }
    }
  }

  /** Takes the index of the rule that has operators, or -1. */
  private Bnf draw(int operators) {
    List<Rule> all = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      // Mostly later rules, or nearly every grammar would be one knot of left recursion.
      int first = dice.percent(tidy ? 50 : 60) ? 0 : i + 1;
      callable = join(rules.subList(first, rules.size()), rules.subList(i + 1, rules.size()));
      callable = join(callable, dice.percent(15) ? join(tokens, List.of(HELPER)) : tokens);
      String name = rules.get(i);
      all.add(new Rule(name, Kind.RULE, i == operators ? operators(name) : alts(name)));
    }
    inToken = true;
    for (String name : tokens) {
      callable = dice.percent(50) ? List.of() : join(tokens, List.of(HELPER));
      Kind kind = skips && dice.percent(30) ? Kind.NOT_KEYWORD : Kind.TOKEN;
      boolean stock = dice.percent(tidy ? 75 : 20);
      all.add(new Rule(name, kind, stock ? Stock.token(dice, name) : alts(name)));
    }
    callable = dice.percent(70) ? List.of() : List.of(HELPER);
    all.add(new Rule(HELPER, Kind.RULE, alts(HELPER)));
    return new Bnf(all, skips ? Stock.skip(dice) : List.of());
  }

  private List<Alt> alts(String name) {
    List<Alt> alts = new ArrayList<>();
    Ref self = new Ref(name);
    for (List<Term> items : alternatives(dice.between(1, inToken ? 2 : 3), inToken ? 1 : 2)) {
      alts.add(Alt.of(items));
    }
    while (dice.percent(inToken ? 10 : 30)) {
      List<Term> items = sequence(1);
      List<Term> recursive =
          switch (dice.below(10)) {
            case 0, 1, 2, 3 -> join(List.of(self), items);
            case 4, 5, 6 -> join(items, List.of(self));
            case 7 -> join(List.of(new Option(literal()), self), items);
            default -> join(List.of(new Ref(inToken ? name : dice.pick(rules))), items);
          };
      alts.add(dice.below(alts.size() + 1), Alt.of(recursive));
    }
    return alts;
  }

  private List<Alt> operators(String name) {
    Ref self = new Ref(name);
    boolean levels = dice.percent(80);
    List<Fixity> groupings = List.of(Fixity.LEFT, Fixity.LEFT, Fixity.RIGHT, Fixity.NONASSOC);
    List<Fixity> fixities = new ArrayList<>();
    for (int level = 0; level < 4; level++) {
      fixities.add(dice.pick(groupings));
    }
    List<Alt> alts = new ArrayList<>(List.of(Stock.alt(atom())));
    if (dice.percent(50)) {
      alts.add(dice.percent(60) ? Stock.alt(literal(), self, literal()) : Alt.of(sequence(1)));
    }
    for (int count = dice.between(1, tidy ? 5 : 3); count > 0; count--) {
      int at = dice.below(alts.size() + 1);
      int level = dice.below(fixities.size());
      boolean prec = dice.percent(75);
      for (List<Term> items : operatorForms(self)) {
        level = dice.percent(25) ? dice.below(fixities.size()) : level;
        boolean infix = items.get(0).equals(self) && items.get(items.size() - 1).equals(self);
        Fixity fixity = prec && !infix ? Fixity.PREC : fixities.get(level);
        List<Term> joined = dice.percent(25) ? tighten(items) : items;
        alts.add(
            at + (at < alts.size() ? dice.below(2) : 0),
            levels ? new Alt(joined, fixity, level + 1, Action.NONE) : Alt.of(joined));
      }
    }
    return alts;
  }

  /** One operator, or a few that begin alike. */
  private List<List<Term>> operatorForms(Ref self) {
    Term op = dice.percent(80) ? literal() : Stock.either(literal(), literal());
    Term other = literal();
    return switch (dice.below(21)) {
      case 0, 1, 2 -> List.of(List.of(op, self));
      case 3, 4 -> List.of(List.of(self, op));
      case 5 -> List.of(List.of(self, op, self, other, self));
      case 6 -> List.of(List.of(self, op, self, other));
      case 7 -> List.of(List.of(self, op, new Separated(self, literal(), true), other));
      case 8 -> List.of(List.of(op, self, other, self));
      case 9 -> List.of(dice.percent(50) ? List.of(self, self) : List.of(self, term(1), self));
      case 10 -> List.of(List.of(self, op, self), List.of(op, self));
      case 11, 12 -> List.of(List.of(op, self), List.of(op, self, other, self));
      case 13 -> List.of(List.of(self, op, self), List.of(self, op, self, other, self));
      case 14 -> List.of(List.of(self, op), List.of(self, op, self), List.of(self, op, other));
      case 15 -> List.of(List.of(op, self), List.of(op, self, other), List.of(op, self, op, self));
      default -> List.of(List.of(self, op, self));
    };
  }

  private List<List<Term>> alternatives(int count, int depth) {
    List<List<Term>> alternatives = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Term> previous = i == 0 ? List.of() : dice.pick(alternatives);
      if (count > 1 && dice.percent(8)) {
        alternatives.add(List.of());
      } else if (!previous.isEmpty() && dice.percent(25)) {
        List<Term> shared = previous.subList(0, dice.between(1, previous.size()));
        alternatives.add(dice.percent(25) ? shared : join(shared, sequence(depth - 1)));
      } else {
        alternatives.add(sequence(depth));
      }
    }
    return alternatives;
  }

  private List<Term> sequence(int depth) {
    List<Term> items = new ArrayList<>();
    if (tidy && dice.percent(65)) {
      items.add(literal());
    }
    for (int count = dice.between(1, depth > 1 ? 3 : 2); count > 0; count--) {
      items.add(term(depth));
    }
    return tighten(items);
  }

  private List<Term> tighten(List<Term> items) {
    List<Term> joined = new ArrayList<>(items);
    for (int i = 1; i < items.size(); i++) {
      if (!plain && dice.percent(skips && !inToken ? 15 : 2)) {
        joined.set(i, new Tight(items.get(i)));
      }
    }
    return joined;
  }

  private Term term(int depth) {
    if (depth <= 0 || dice.percent(55)) {
      return atom();
    }
    return switch (dice.below(plain ? 12 : 17)) {
      case 0, 1, 2 -> new Option(operand(depth));
      case 3, 4 -> Stock.star(operand(depth));
      case 5, 6 -> Stock.plus(operand(depth));
      case 7 -> counted(operand(depth));
      case 8, 9 ->
          new Separated(operand(depth), dice.percent(75) ? literal() : term(1), dice.percent(50));
      case 10, 11 -> new Group(alternatives(dice.between(2, 3), depth - 1));
      case 12, 13 -> new Lookahead(dice.percent(tidy ? 15 : 40), operand(depth));
      case 14 -> new Lookahead(false, new CharClass(dice.percent(50) ? "." : "[ab]"));
      default ->
          new Difference(
              dice.percent(50) ? Stock.plus(set()) : operand(depth),
              dice.percent(50) ? literal() : operand(depth));
    };
  }

  private Term operand(int depth) {
    if (dice.percent(55)) {
      return term(depth - 1);
    }
    List<List<Term>> alternatives = alternatives(dice.between(1, 2), depth - 1);
    boolean single = alternatives.size() == 1 && alternatives.get(0).size() == 1;
    return single ? alternatives.get(0).get(0) : new Group(alternatives);
  }

  private Term counted(Term item) {
    int min = dice.below(3);
    int max = dice.pick(List.of(2, 3, min == 2 ? Term.UNBOUNDED : 2));
    return new Repeat(item, min, max);
  }

  private Term atom() {
    if (!callable.isEmpty() && dice.percent(tidy ? 55 : 35)) {
      return new Ref(dice.pick(callable));
    }
    return dice.percent(inToken ? 45 : 20) ? set() : literal();
  }

  private Term set() {
    return new CharClass(dice.pick(tidy ? TIDY_SETS : DENSE_SETS));
  }

  private Term literal() {
    String text = dice.percent(3) ? ROCKET : dice.pick(DENSE);
    if (tidy) {
      text = dice.percent(15) ? dice.pick(TIDY) : TIDY.get(nextLiteral++ % TIDY.size());
    }
    return new Literal(text, Character.isLetter(text.charAt(0)) && dice.percent(12));
  }

  private static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
    List<T> joined = new ArrayList<>(first);
    joined.addAll(second);
    return joined;
  }
}
