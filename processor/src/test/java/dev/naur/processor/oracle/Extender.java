package dev.naur.processor.oracle;

import static dev.naur.processor.oracle.Stock.alt;
import static dev.naur.processor.oracle.Stock.either;
import static dev.naur.processor.oracle.Stock.plus;
import static dev.naur.processor.oracle.Stock.sequence;
import static dev.naur.processor.oracle.Stock.star;
import static dev.naur.processor.oracle.Stock.text;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Works a {@link Construct} into a grammar. The result may lack it after all, or be invalid. */
final class Extender {
  private static final List<Indentation> INDENTATIONS =
      List.of(
          Indentation.DEFAULT,
          new Indentation("()", "\\"),
          new Indentation("()<>", "^^"),
          new Indentation("", "\\"));

  private final Dice dice;

  Extender(Dice dice) {
    this.dice = dice;
  }

  Bnf add(Construct construct, Bnf grammar) {
    Settings settings = grammar.settings();
    return switch (construct) {
      case GROUPED_OPERAND -> grammar.with(settings.withGroupsOperands(true));
      case ABOVE -> eachRule(grammar, rule -> rule.hasLevels() ? above(rule) : rule);
      case BACK_REFERENCE -> backReferences(grammar);
      case LOCAL_SKIP -> eachRule(grammar, this::localSkips);
      case INDENTATION -> indentation(grammar);
      case IGNORE_CASE -> ignoreCase(grammar);
      case LONGEST_MATCH -> longestMatch(grammar);
      case CONTEXTUAL -> contextual(settings.hasContest() ? grammar : longestMatch(grammar));
      case EXPECTED -> expected(grammar);
    };
  }

  /** Only the rule's own levels are named, so items that are written differently also differ. */
  private Rule above(Rule rule) {
    List<Integer> levels = rule.alts().stream().map(Alt::level).filter(level -> level > 0).toList();
    Ref self = new Ref(rule.name());
    return eachTerm(
        rule,
        term ->
            term.equals(self) && dice.percent(30) ? new Ref(rule.name(), dice.pick(levels)) : term);
  }

  private Bnf backReferences(Bnf grammar) {
    if (!grammar.skip().isEmpty() && dice.percent(15)) {
      return grammar.withSkip(
          List.of(new Rule("gap", Kind.RULE, List.of(alt(text(" ")), alt(Stock.fenced())))));
    }
    return eachRule(
        grammar,
        rule -> {
          if (grammar.uses().isOutside(rule) || dice.percent(25)) {
            return rule;
          }
          return dice.percent(40)
              ? rule.with(Stock.recalling(dice, rule.name()))
              : rule.with(rule.alts().stream().map(this::recalling).toList());
        });
  }

  /** Labels a few terms at any depth, and puts back-references after them. */
  private Alt recalling(Alt alt) {
    List<String> labels = new ArrayList<>();
    List<Term> items = new ArrayList<>();
    alt.items().forEach(item -> items.add(recalling(item, labels)));
    if (!labels.isEmpty() && dice.percent(70)) {
      Term again = new Recall(dice.pick(labels));
      items.add(dice.pick(List.of(again, again, again, star(again), new Lookahead(false, again))));
    }
    List<Term> all = new Group(List.of(items)).all();
    UnaryOperator<Term> unlabel =
        term ->
            term instanceof Labelled label && !all.contains(new Recall(label.label()))
                ? label.item()
                : term;
    return alt.with(items.stream().map(item -> eachTerm(item, unlabel)).toList());
  }

  private Term recalling(Term term, List<String> labels) {
    if (term instanceof Tight || term.equals(Stock.NOTHING)) {
      return term;
    } else if (!labels.isEmpty() && term.parts().isEmpty() && dice.percent(30)) {
      return new Recall(dice.pick(labels));
    }
    Term changed = term.map(part -> recalling(part, labels));
    if (labels.size() < 2
        && !(term instanceof Lookahead)
        && dice.percent(term instanceof Literal ? 15 : 50)) {
      labels.add("m" + labels.size());
      Term item = changed instanceof Labelled ? sequence(changed) : changed;
      return new Labelled(labels.get(labels.size() - 1), Capture.RECALLED, item);
    }
    return changed;
  }

  /** Puts a {@code %skip} around single terms, and around stretches of alternatives. */
  private Rule localSkips(Rule rule) {
    if (rule.isToken() && dice.percent(90)) {
      return rule;
    }
    List<Alt> alts = new ArrayList<>();
    for (Alt alt :
        eachTerm(rule, term -> dice.percent(term instanceof Ref ? 10 : 5) ? skipping(term) : term)
            .alts()) {
      List<Term> items = new ArrayList<>(alt.items());
      int from = dice.below(items.size() + 1);
      int to = dice.percent(50) ? items.size() : dice.between(from, items.size());
      if (to - from > 1 && !(items.get(from) instanceof Tight)) {
        Term stretch = new Group(List.of(List.copyOf(items.subList(from, to))));
        items.subList(from, to).clear();
        items.add(from, skipping(stretch));
      }
      alts.add(alt.with(items));
    }
    return rule.with(alts);
  }

  private Term skipping(Term item) {
    return item instanceof Tight ? item : new Skipping(item, Stock.localSkip(dice));
  }

  /** The old start rule becomes the content of a line, and may take items of indentation itself. */
  private Bnf indentation(Bnf grammar) {
    Term old = new Ref(grammar.start().name());
    Term content = new Ref("c");
    boolean scattered = dice.percent(25);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      Rule renamed =
          eachTerm(
              rule,
              term ->
                  term instanceof Ref ref && new Ref(ref.name()).equals(old)
                      ? new Ref("c", ref.above())
                      : term);
      if (scattered && !rule.isToken() && !rule.name().equals(Generator.HELPER)) {
        renamed = eachTerm(renamed, this::withLayout);
      }
      rules.add(new Rule(rules.isEmpty() ? "c" : rule.name(), rule.kind(), renamed.alts()));
    }
    Term line = new Ref("l");
    Term opener = dice.percent(60) ? sequence(content, text(":")) : content;
    Term brackets = sequence(text("("), star(content), text(")"));
    Alt simple = alt(dice.percent(50) ? content : either(content, brackets), Layout.NEWLINE);
    Alt block =
        switch (dice.below(3)) {
          case 0 -> alt(opener, Layout.NEWLINE, Layout.INDENT, plus(line), Layout.DEDENT);
          case 1 -> alt(opener, Layout.NEWLINE, new Ref("b"));
          default -> alt(opener, new Ref("n"), new Option(text("else")), text(";"), Layout.NEWLINE);
        };
    rules.add(0, new Rule("s", Kind.RULE, List.of(alt(dice.percent(70) ? star(line) : line))));
    rules.add(new Rule("l", Kind.RULE, List.of(simple, block)));
    rules.add(new Rule("b", Kind.RULE, List.of(alt(Layout.INDENT, plus(line), Layout.DEDENT))));
    rules.add(new Rule("n", Kind.RULE, List.of(alt(Layout.NEWLINE, new Option(new Ref("b"))))));
    List<Rule> skip = grammar.skip().isEmpty() ? Stock.skip(dice) : grammar.skip();
    return grammar
        .with(rules)
        .withSkip(skip)
        .with(grammar.settings().withIndentation(dice.pick(INDENTATIONS)));
  }

  private Term withLayout(Term term) {
    return term instanceof Literal && dice.percent(15)
        ? dice.pick(List.of(Layout.NEWLINE, Layout.NEWLINE, Layout.INDENT, Layout.DEDENT))
        : term;
  }

  /** Outside tokens no literal keeps its {@code i}, as {@code 'a'i | 'a'} would be one twice. */
  private static Bnf ignoreCase(Bnf grammar) {
    UnaryOperator<Term> plain =
        term -> term instanceof Literal literal ? text(literal.text()) : term;
    return eachRule(grammar, rule -> rule.isToken() ? rule : eachTerm(rule, plain))
        .with(grammar.settings().withIgnoreCase(true));
  }

  /** Some literals are made to begin with others, so that there is something to contest. */
  private Bnf longestMatch(Bnf grammar) {
    List<String> texts = new ArrayList<>();
    grammar
        .terms()
        .filter(Literal.class::isInstance)
        .forEach(term -> texts.add(((Literal) term).text()));
    UnaryOperator<Term> lengthen =
        term ->
            term instanceof Literal && dice.percent(15)
                ? text(dice.pick(texts) + dice.pick(texts))
                : term;
    List<Rule> unused =
        dice.percent(12) ? List.of(new Rule("w", Kind.TOKEN, Stock.token(dice, "w"))) : List.of();
    return eachRule(grammar, rule -> rule.isToken() ? rule : eachTerm(rule, lengthen))
        .with(grammar.settings().withLongestMatch(true).withUnused(unused));
  }

  private Bnf contextual(Bnf grammar) {
    List<Term> chosen = new ArrayList<>();
    for (Uses.Rival rival : grammar.uses().rivals()) {
      Term term = rival.term();
      boolean isShort = term instanceof Literal literal && literal.text().length() == 1;
      if (dice.percent(isShort ? 15 : 45)
          && chosen.stream().noneMatch(other -> Settings.names(other, term))) {
        chosen.add(term);
      }
    }
    return grammar.with(grammar.settings().withContextual(chosen));
  }

  private Bnf expected(Bnf grammar) {
    Map<String, String> names = new TreeMap<>();
    for (Rule rule : grammar.rules()) {
      // In a cycle of indirect left recursion, a text may stand for the other rules' items too.
      if (dice.percent(50) && grammar.shape().cycleOf(rule).isEmpty()) {
        names.put(rule.name(), dice.percent(20) ? "" : "some " + rule.name());
      }
    }
    return grammar.with(grammar.settings().withExpected(names));
  }

  private static Bnf eachRule(Bnf grammar, UnaryOperator<Rule> change) {
    return grammar.with(grammar.rules().stream().map(change).toList());
  }

  private static Rule eachTerm(Rule rule, UnaryOperator<Term> change) {
    List<Alt> alts = new ArrayList<>();
    for (Alt alt : rule.alts()) {
      alts.add(alt.with(alt.items().stream().map(item -> eachTerm(item, change)).toList()));
    }
    return rule.with(alts);
  }

  /** Inner terms come first. What a {@code %skip} skips stays as it is. */
  private static Term eachTerm(Term term, UnaryOperator<Term> change) {
    return change.apply(
        term instanceof Skipping skipping
            ? new Skipping(eachTerm(skipping.item(), change), skipping.skip())
            : term.map(part -> eachTerm(part, change)));
  }
}
