package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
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
import java.util.Arrays;
import java.util.List;

/** Tokens and skip rules of the kinds that people write. */
final class Stock {
  static final String ROCKET = "\uD83D\uDE80";

  private Stock() {}

  static List<Rule> skip(Dice dice) {
    Alt space = alt(text(" "));
    return switch (dice.below(10)) {
      case 0 -> gap(alt(set("[ \\n]")), alt(text("#"), star(set("[^\\n]"))));
      case 1 -> gap(space, alt(text("--"), star(set("[^;]")), text(";")));
      case 2 -> gap(space, alt(text("#"), star(until("#;")), text("#;")));
      case 3 ->
          List.of(
              new Rule("gap", Kind.RULE, List.of(space, alt(new Ref("note")))),
              new Rule("note", Kind.RULE, List.of(nested("note", "{", "}"))));
      case 4 -> gap(alt(plus(set("[ \\n]"))));
      default -> gap(space);
    };
  }

  /** The alternatives of a token with the given name. */
  static List<Alt> token(Dice dice, String name) {
    Term digits = plus(set("[0-9]"));
    Term word = plus(set("[a-z]"));
    Term fraction = new Option(sequence(text("."), digits));
    Term unreserved = new Difference(word, either(text("if"), text("a")));
    return switch (dice.below(14)) {
      case 0, 1 -> List.of(alt(digits));
      case 2, 3 -> List.of(alt(word));
      case 4 -> List.of(alt(set("[\\p{L}_]"), star(set("[\\p{L}0-9_]"))));
      case 5 -> List.of(alt(new Option(text("-")), digits, fraction));
      case 6 -> List.of(alt(digits), alt(star(set("[0-9]")), text("."), digits));
      case 7 -> List.of(alt(text("$"), star(either(set("[^$/]"), text("/$"))), text("$")));
      case 8 -> List.of(alt(unreserved));
      case 9 -> List.of(nested(name, "<", ">"));
      case 10 -> List.of(alt(star(set("[0-9]"))));
      case 11 -> List.of(alt(unreserved), alt(new Ref(name), text("."), word));
      case 12 -> List.of(alt(new Ref(name), set("[0-9x]")), alt(digits));
      default -> List.of(alt(text("<")), alt(text("<=")), alt(text("<=>>")), alt(text("=")));
    };
  }

  private static Alt nested(String name, String open, String close) {
    Term inside = either(new Ref(name), set("[^" + open + close + "]"));
    return alt(text(open), star(inside), text(close));
  }

  private static Term until(String end) {
    return sequence(new Lookahead(false, text(end)), set("."));
  }

  private static List<Rule> gap(Alt... alts) {
    return List.of(new Rule("gap", Kind.RULE, List.of(alts)));
  }

  static Alt alt(Term... items) {
    return Alt.of(List.of(items));
  }

  static Term text(String text) {
    return new Literal(text, false);
  }

  static Term set(String written) {
    return new CharClass(written);
  }

  static Term star(Term item) {
    return new Repeat(item, 0, Term.UNBOUNDED);
  }

  static Term plus(Term item) {
    return new Repeat(item, 1, Term.UNBOUNDED);
  }

  static Term sequence(Term... items) {
    return new Group(List.of(List.of(items)));
  }

  static Term either(Term... items) {
    return new Group(Arrays.stream(items).map(List::of).toList());
  }
}
