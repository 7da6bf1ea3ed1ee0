package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import java.util.Arrays;
import java.util.List;

/** Tokens and skip rules of the kinds that people write. */
final class Stock {
  static final String ROCKET = "\uD83D\uDE80";

  static final Term NOTHING = sequence();
  static final List<Rule> BLANKS = gap(alt(text(" ")));

  private Stock() {}

  /** The first argument of a {@code %skip}. */
  static Term localSkip(Dice dice) {
    return switch (dice.below(12)) {
      case 0, 1, 2, 3 -> NOTHING;
      case 4, 5 -> text("_");
      case 6 -> set("[ \\n]");
      case 7 -> plus(text(" "));
      case 8 -> star(set("[ _]"));
      case 9 -> either(text(" "), sequence(text("/"), star(set("[^/]")), text("/")));
      case 10 -> set("[;+]");
      default -> text(" ");
    };
  }

  /** The alternatives of a token with a back-reference. */
  static List<Alt> recalling(Dice dice, String name) {
    Term self = new Ref(name);
    Term again = new Recall("m");
    Term letter = set("[ab]");
    Term close = sequence(text("]"), again, text("]"));
    Term inside = star(sequence(new Lookahead(false, close), set(".")));
    return switch (dice.below(13)) {
      case 0, 1 ->
          List.of(
              alt(
                  text("["),
                  kept(star(text("="))),
                  text("["),
                  inside,
                  text("]"),
                  again,
                  text("]")));
      case 2 -> List.of(alt(kept(set("[$/]")), star(new Difference(set("."), again)), again));
      case 3 -> List.of(alt(kept(plus(letter)), again));
      case 4 -> List.of(alt(kept(letter), self, again), alt(text("c")));
      case 5 -> List.of(alt(self, kept(letter), text("-"), again), alt(letter));
      case 6 -> List.of(alt(plus(kept(letter)), text("-"), again));
      case 7 -> List.of(alt(new Option(kept(letter)), text("-"), again, new Option(self)));
      case 8 -> List.of(alt(plus(sequence(kept(letter), again))));
      case 9 -> List.of(alt(kept(letter), letter, again), alt(letter, kept(letter), again, again));
      case 10 -> List.of(alt(new Lookahead(true, sequence(kept(letter), again)), plus(letter)));
      case 11 -> List.of(alt(kept(letter), again, self), alt(text(";")));
      default -> List.of(alt(fenced()));
    };
  }

  /** A comment or string that ends with as many signs as it began with. */
  static Term fenced() {
    Term again = new Recall("m");
    return sequence(
        kept(plus(text("#"))),
        text(":"),
        star(sequence(new Lookahead(false, again), set("."))),
        again);
  }

  private static Term kept(Term item) {
    return new Labelled("m", Capture.RECALLED, item);
  }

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
