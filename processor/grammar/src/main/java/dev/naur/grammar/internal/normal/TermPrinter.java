package dev.naur.grammar.internal.normal;

import static java.util.stream.Collectors.joining;

import dev.naur.grammar.internal.model.Printer;
import java.util.Locale;

/**
 * Writes terms on one line, for tests and for debugging.
 *
 * <p>A dot ends an alternative, and {@code 'x'k} is a keyword. {@code ^r} is a call that is no
 * deeper, and {@code r/2} one with the floor 2. In {@code loop(state 0; state 1; …)} and {@code
 * levels(bases; tails)}, {@code @n} begins an operator of rank n, and {@code ->s<c} jumps to state
 * s under the ceiling c. {@code skip1} is the first skip that is not the grammar's, and {@code
 * r_skip1} a rule under it.
 */
public final class TermPrinter implements TermVisitor<String> {
  public static String print(Term term) {
    return new TermPrinter().visit(term);
  }

  public static String print(ProductionId key) {
    if (key.use() == ProductionId.Use.CONTEST) {
      return key.rule();
    }
    return key.rule()
        + (key.context() == ProductionId.Context.LEXICAL ? "_inside" : "")
        + (key.use() == ProductionId.Use.RULE ? "" : "_" + lower(key.use()))
        + (key.number() == 0 ? "" : key.number())
        + (key.skip() > 0 ? "_skip" + key.skip() : "")
        + (key.above() == 0 ? "" : "_above" + key.above())
        + (key.excluding() ? "_excluded" : "");
  }

  @Override
  public String literal(Term.Literal literal) {
    return "'" + literal.text() + (literal.keyword() ? "'k" : "'");
  }

  @Override
  public String chars(Term.Chars chars) {
    return chars.shown().isEmpty() ? Printer.print(chars.set()) : chars.shown();
  }

  @Override
  public String call(Term.Call call) {
    return (call.continuesList() ? "^" : "")
        + print(call.key())
        + (call.floor() == 0 ? "" : "/" + call.floor());
  }

  @Override
  public String custom(Term.Custom custom) {
    return "custom()";
  }

  @Override
  public String seq(Term.Seq seq) {
    return seq.items().isEmpty() ? "()" : parts(seq, " ");
  }

  @Override
  public String choice(Term.Choice choice) {
    return "(" + parts(choice, " | ") + ")";
  }

  @Override
  public String repeat(Term.Repeat repeat) {
    String max = repeat.max() == Term.UNBOUNDED ? "" : String.valueOf(repeat.max());
    String inside =
        repeat.separator().equals(Terms.EMPTY) ? visit(repeat.item()) : parts(repeat, "; ");
    return "(" + inside + "){" + repeat.min() + "," + max + (repeat.lazy() ? "}?" : "}");
  }

  @Override
  public String wrap(Term.Wrap wrap) {
    return around(lower(wrap.effect()) + (wrap.number() == 0 ? "" : wrap.number()), wrap);
  }

  @Override
  public String recall(Term.Recall recall) {
    return "$" + recall.slot();
  }

  @Override
  public String longest(Term.Longest longest) {
    return around("longest", longest);
  }

  @Override
  public String look(Term.Look look) {
    return around(look.negated() ? "!" : "&", look);
  }

  @Override
  public String except(Term.Except except) {
    return around("except", except);
  }

  @Override
  public String mark(Term.Mark mark) {
    return around("mark", mark);
  }

  @Override
  public String taken(Term.BranchTaken taken) {
    return "taken()";
  }

  @Override
  public String reduce(Term.Reduce reduce) {
    return ".";
  }

  @Override
  public String loop(Term.Loop loop) {
    return around(loop instanceof Term.Levels ? "levels" : "loop", loop);
  }

  @Override
  public String jump(Term.Goto jump) {
    return "->" + jump.state() + (jump.ceiling() == 0 ? "" : "<" + jump.ceiling());
  }

  @Override
  public String rank(Term.Rank rank) {
    return "@" + rank.rank();
  }

  @Override
  public String signal(Term.Signal signal) {
    return signal.name();
  }

  private String around(String word, Term term) {
    return word + "(" + parts(term, "; ") + ")";
  }

  private String parts(Term term, String separator) {
    return term.parts().stream().map(this::visit).collect(joining(separator));
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
