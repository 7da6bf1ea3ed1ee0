package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Writes texts that a grammar is likely to accept. It heeds no lookahead and no difference. */
final class Sentences {
  static final List<String> CHARACTERS =
      ("aaabbcfix z012AB+-*/;_@#\n\u00e9" + Stock.ROCKET)
          .codePoints()
          .mapToObj(Character::toString)
          .toList();

  /** A sentence is given up after so many terms. */
  private static final int MOST_TERMS = 200;

  // Past these many terms a sentence leans to fewer calls and iterations, and so comes to an end.
  private static final int FEWER_CALLS = 10;
  private static final int FEWER_ITERATIONS = 20;

  private final Bnf grammar;
  private final Indentation indentation;
  private final Dice dice;
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> blocks = new ArrayDeque<>();
  private Map<String, String> memory = new HashMap<>();
  private int terms;
  private boolean lineEnded;
  private int brackets;

  Sentences(Bnf grammar, Dice dice) {
    this.grammar = grammar;
    this.indentation = grammar.settings().indentation();
    this.dice = dice;
  }

  /** Gives none if it would not end. */
  Optional<String> next() {
    out.setLength(0);
    terms = 0;
    lineEnded = false;
    brackets = 0;
    blocks.clear();
    Gap gap = Gap.of(grammar);
    write(new Ref(grammar.start().name()), false, gap, gap);
    if (lineEnded && dice.percent(50)) {
      breakLine();
    } else if (dice.percent(15)) {
      gap(gap);
    }
    return terms < MOST_TERMS ? Optional.of(out.toString()) : Optional.empty();
  }

  /** Takes what is skipped in the term, and what before it. */
  private void write(Term term, boolean inToken, Gap scope, Gap first) {
    if (++terms >= MOST_TERMS || term instanceof Lookahead) {
      return;
    }
    boolean isToken = term instanceof Ref ref && grammar.rule(ref).isToken();
    boolean isTerminal = term instanceof Literal || term instanceof CharClass;
    if ((isToken || isTerminal) && !inToken) {
      separate(first);
    }
    if (isTerminal) {
      out.append(terminal(term, inToken));
    } else if (term instanceof Recall recall) {
      out.append(memory.getOrDefault(recall.label(), ""));
    } else if (term instanceof Layout item) {
      layout(item);
    } else if (term instanceof Ref ref) {
      List<Bnf.Alt> alts = grammar.rule(ref).alts();
      List<Term> one = dice.pick(alts).items();
      List<Term> other = dice.pick(alts).items();
      boolean cheaper = terms > FEWER_CALLS && calls(other) < calls(one);
      Map<String, String> outer = memory;
      memory = new HashMap<>();
      writeAll(cheaper ? other : one, inToken || isToken, scope, first);
      memory = outer;
    } else if (term instanceof Group group) {
      writeAll(dice.pick(group.alternatives()), inToken, scope, first);
    } else if (term instanceof Skipping skipping) {
      write(skipping.item(), inToken, Gap.of(skipping), first);
    } else {
      iterate(term, inToken, scope, term instanceof Tight ? Gap.NONE : first);
    }
  }

  private void iterate(Term term, boolean inToken, Gap scope, Gap first) {
    int start = out.length();
    for (int i = 0, count = iterations(term); i < count; i++) {
      Gap gap = i == 0 || first.equals(Gap.NONE) ? first : scope;
      if (i > 0 && term instanceof Separated list) {
        write(list.separator(), inToken, scope, gap);
      }
      write(term.parts().get(0), inToken, scope, gap);
    }
    if (term instanceof Labelled label && label.isRecalled()) {
      memory.put(label.label(), out.substring(start));
    }
  }

  private static long calls(List<Term> items) {
    return items.stream()
        .flatMap(item -> item.all().stream())
        .filter(Ref.class::isInstance)
        .count();
  }

  private void writeAll(List<Term> items, boolean inToken, Gap scope, Gap first) {
    int start = out.length();
    items.forEach(item -> write(item, inToken, scope, out.length() == start ? first : scope));
  }

  private int iterations(Term term) {
    int extra = dice.below(terms > FEWER_ITERATIONS ? 2 : 3);
    if (term instanceof Repeat repeat) {
      return Math.min(repeat.max(), repeat.min() + extra);
    } else if (term instanceof Separated list) {
      return extra + (list.optional() ? 0 : 1);
    }
    return term instanceof Option ? dice.below(2) : 1;
  }

  /** Now and then it writes the grammar's own skip where another holds, or none. */
  private void separate(Gap gap) {
    boolean inWord = !out.isEmpty() && Character.isLetterOrDigit(out.charAt(out.length() - 1));
    if (lineEnded) {
      breakLine();
      out.append(String.join("", blocks));
    } else if (indentation != null && out.isEmpty()) {
      out.append(String.join("", blocks));
    } else if (dice.percent(!gap.skips() ? 5 : inWord ? 85 : 25)) {
      gap(!gap.skips() || dice.percent(5) ? Gap.of(grammar) : gap);
    }
  }

  private void gap(Gap gap) {
    if (!gap.skips()) {
      return;
    } else if (!gap.equals(Gap.of(grammar))) {
      write(gap.skip(), true, Gap.NONE, Gap.NONE);
    } else if (indentation != null && brackets > 0 && dice.percent(40)) {
      out.append(dice.pick(List.of("\n", "\n ", "\r\n\t")));
    } else if (indentation != null && !indentation.continuation().isEmpty() && dice.percent(15)) {
      out.append(indentation.continuation()).append(dice.pick(List.of("\n", "\n ", "\r\n")));
    } else if (dice.percent(75)) {
      out.append(' ');
    } else {
      write(new Ref(grammar.skip().get(0).name()), true, Gap.NONE, Gap.NONE);
    }
  }

  private void layout(Layout item) {
    switch (item) {
      case NEWLINE -> lineEnded = true;
      case INDENT -> blocks.addLast(dice.pick(List.of(" ", " ", "  ", "\t")));
      case DEDENT -> blocks.pollLast();
    }
  }

  /** Ends a line, perhaps after a comment, and perhaps adds one that has only skipped text. */
  private void breakLine() {
    lineEnded = false;
    do {
      if (dice.percent(15)) {
        gap(Gap.of(grammar));
      }
      out.append(dice.percent(85) ? "\n" : "\r\n");
    } while (dice.percent(12));
  }

  String terminal(Term term, boolean inToken) {
    if (term instanceof Literal literal) {
      String text = literal.text();
      brackets += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
      int chance = literal.blind() ? 50 : !grammar.settings().ignoreCase() ? 0 : inToken ? 10 : 50;
      return dice.percent(chance) ? text.toUpperCase(Locale.ROOT) : text;
    }
    Predicate<String> fits = Lexer.pattern((CharClass) term).asMatchPredicate();
    return dice.pick(CHARACTERS.stream().filter(fits).toList());
  }
}
