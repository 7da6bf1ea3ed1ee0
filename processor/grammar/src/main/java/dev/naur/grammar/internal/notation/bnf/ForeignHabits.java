package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/** Warns of text that can be read, but means something else here than where it came from. */
public final class ForeignHabits {
  private static final CodePointSet QUOTES = CodePointSet.ofRanges('"', '"', '\'', '\'', '`', '`');
  private static final CodePointSet LINE_BREAKS = CodePointSet.ofRanges('\n', '\n', '\r', '\r');

  private final List<Problem> problems = new ArrayList<>();

  private ForeignHabits() {}

  /** The warnings for one text in Naur's notation. */
  public static List<Problem> check(Reading reading) {
    ForeignHabits habits = new ForeignHabits();
    List<Definition> definitions =
        reading.definitions().stream().filter(rule -> !rule.alternatives().isEmpty()).toList();
    List<Expr> bodies = new ArrayList<>(reading.directives().skips());
    definitions.forEach(rule -> rule.alternatives().forEach(each -> bodies.add(each.body())));
    bodies.forEach(body -> Exprs.written(body).forEach(habits::check));
    habits.fullStops(definitions);
    habits.ruleNumbers(definitions);
    habits.problems.addAll(UnquotedSigns.check(definitions));
    return habits.problems;
  }

  private void check(Expr expr) {
    if (expr instanceof Expr.Option option && option.item() instanceof Expr.Repeat repeat) {
      lazyLoop(option, repeat);
    } else if (expr instanceof Expr.Difference e) {
      SyntaxHints.range(e.item(), e.excluded())
          .ifPresent(
              range ->
                  warn(
                      e.place(),
                      "this is a difference, which matches only "
                          + Printer.print(e.item())
                          + "; write "
                          + range
                          + " for a range"));
    } else if (expr instanceof Expr.Chars chars
        && PercentItems.WORDS.stream().anyMatch(word -> chars.shown().startsWith("[" + word))) {
      warn(
          chars.place(),
          "this is a class of characters; for an option, put a space inside each bracket, or write ( ... )?");
    } else if (expr instanceof Expr.Sequence sequence) {
      List<Expr> items = sequence.items();
      for (int i = 0; i < items.size(); i++) {
        ellipsis(items, i);
        if (i > 0 && items.get(i) instanceof Expr.Glued glued) {
          negation(items.get(i - 1), glued);
        }
      }
    }
  }

  private void lazyLoop(Expr.Option option, Expr.Repeat repeat) {
    String written = written(option.place());
    if (written.endsWith("*?") || written.endsWith("+?")) {
      warn(
          option.place(),
          written.substring(written.length() - 2)
              + " is not lazy: it is an option of a loop, which takes as much as it can; say where the loop stops, as in (!'*/' .)*, or write "
              + Printer.print(new Expr.Repeat(repeat.item(), 0, Expr.UNBOUNDED, repeat.place()))
              + " for any number");
    }
  }

  private void ellipsis(List<Expr> items, int first) {
    if (first + 3 > items.size()
        || !items.subList(first, first + 3).stream().allMatch(ForeignHabits::isDot)) {
      return;
    }
    Place start = items.get(first).place();
    String text = start.source().text();
    if (text.startsWith("...", start.start())
        && !text.startsWith("....", start.start())
        && !text.startsWith(".", start.start() - 1)) {
      warn(
          new Place(start.source(), start.start(), start.start() + 3),
          "... is any three characters; write a+ to repeat an item, [a-z] for a range, or .{3} if that was meant");
    }
  }

  /** ANTLR's {@code '"' ~["]*} and {@code '//' ~[\r\n]*}. Glued, neither is of any use. */
  private void negation(Expr before, Expr.Glued glued) {
    if (!(Exprs.bare(before) instanceof Expr.Literal opener)
        || !(glued.item() instanceof Expr.Repeat repeat)
        || repeat.max() != Expr.UNBOUNDED) {
      return;
    }
    CodePointSet set = characters(repeat.item());
    int last = opener.text().codePointBefore(opener.text().length());
    boolean string =
        QUOTES.contains(last)
            && set.contains(last)
            && set.minus(QUOTES).minus(LINE_BREAKS).minus(CodePointSet.of('\\')).isEmpty();
    boolean comment =
        !set.isEmpty()
            && set.minus(LINE_BREAKS).isEmpty()
            && !LINE_BREAKS.contains(last)
            && before.place().end() < glued.place().start()
            && repeat.place().start() == glued.place().start() + 1;
    if (string || comment) {
      warn(
          glued.place(),
          "~ does not negate: it only forbids skipping; write "
              + Printer.print(set.complement())
              + " for any other character");
    }
  }

  /** What a class, a character or a choice of them matches; empty for anything else. */
  private static CodePointSet characters(Expr expr) {
    CodePointSet set = CodePointSet.EMPTY;
    for (Expr branch : expr instanceof Expr.Choice ? expr.parts() : List.of(expr)) {
      if (branch instanceof Expr.Chars chars) {
        set = set.union(chars.set());
      } else if (branch instanceof Expr.Literal e && e.text().length() == 1) {
        set = set.union(CodePointSet.of(e.text().charAt(0)));
      } else {
        return CodePointSet.EMPTY;
      }
    }
    return set;
  }

  /**
   * One rule may well end in any character. It is a habit if nearly all of several do, or if the
   * only one has Wirth's {@code =} as well.
   */
  private void fullStops(List<Definition> definitions) {
    List<Place> stops = new ArrayList<>();
    for (Definition definition : definitions) {
      List<Expr> items = lastItems(definition);
      int last = items.size() - 1;
      if (last > 0 && isDot(items.get(last)) && !needsAnyCharacter(items.get(last - 1))) {
        stops.add(items.get(last).place());
      }
    }
    boolean habit =
        definitions.size() == 1
            ? stops.size() == 1 && hasPlainSign(definitions.get(0))
            : stops.size() > 1 && 4 * stops.size() >= 3 * definitions.size();
    if (habit) {
      warn(
          stops.get(0),
          "a full stop does not end a rule: it matches any character; "
              + remedy(stops.get(0), "EBNF", "end each rule with ; or with nothing"));
    }
  }

  /** As in {@code '\\' .}, {@code !'x' .} and {@code . .}. */
  private static boolean needsAnyCharacter(Expr before) {
    return before instanceof Expr.Lookahead
        || isDot(before)
        || (before instanceof Expr.Literal literal && literal.text().endsWith("\\"));
  }

  private static boolean hasPlainSign(Definition definition) {
    Place head = definition.place();
    return head.source().text().substring(head.end()).stripLeading().startsWith("=");
  }

  /** Once for a text, as one remedy serves all its rules. */
  private void ruleNumbers(List<Definition> definitions) {
    for (int i = 1; i < definitions.size(); i++) {
      List<Expr> items = lastItems(definitions.get(i - 1));
      if (items.size() > 1 && Exprs.bare(items.get(items.size() - 1)) instanceof Expr.Chars chars) {
        Place place = chars.place();
        Cursor in = new Cursor(place.source());
        in.at = place.end();
        in.takeWhile(Cursor::isBlank);
        if (written(place).matches("\\[\\d+[a-z]?]")
            && in.beginsLine(place.start())
            && in.at == definitions.get(i).place().start()) {
          warn(
              place,
              written(place)
                  + " does not number the next rule: it is a class that ends the rule before; "
                  + remedy(place, "W3C", "remove the numbers"));
          return;
        }
      }
    }
  }

  private static String remedy(Place place, String notation, String edit) {
    return place.source().file() == null
        ? edit
        : "set notation = Grammar.Notation." + notation + " on @Grammar, or " + edit;
  }

  private static List<Expr> lastItems(Definition definition) {
    List<Alternative> alternatives = definition.alternatives();
    return Exprs.items(alternatives.get(alternatives.size() - 1).body());
  }

  static boolean isDot(Expr expr) {
    return expr instanceof Expr.Chars chars && chars.shown().equals(Printer.ANY);
  }

  private static String written(Place place) {
    return place.source().text().substring(place.start(), place.end());
  }

  private void warn(Place place, String message) {
    problems.add(new Problem(ProblemCode.FOREIGN_NOTATION, message, place));
  }
}
