package dev.naur.grammar.internal.notation.ebnf;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.bnf.SyntaxHints;
import dev.naur.grammar.internal.notation.bnf.TerminalReader;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Directives;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the EBNF of XML 1.0, section 6, which the W3C's specifications share. */
public final class W3cReader {
  private final Cursor in;
  private final W3cLayout layout;
  private final RuleList rules = new RuleList();
  private int depth;

  /** Where the last thing read ended, before the layout after it. */
  private int end;

  private W3cReader(RuleText text) {
    this.in = new Cursor(text);
    this.layout = new W3cLayout(in);
  }

  public static Reading read(RuleText text) {
    return new W3cReader(text).rules();
  }

  private Reading rules() {
    int terminalsAt = Integer.MAX_VALUE;
    while (!in.atEnd()) {
      if (take(W3cLayout.TERMINALS)) {
        terminalsAt = Math.min(terminalsAt, end);
      } else {
        rule();
      }
    }
    Set<String> terminals = new HashSet<>();
    for (Definition definition : rules.definitions()) {
      if (definition.place().start() >= terminalsAt) {
        terminals.add(String.valueOf(definition.name()));
      }
    }
    return new Reading(
        rules.definitions(), rules.problems(), new Directives(List.of(), List.of(), terminals));
  }

  private void rule() {
    layout.skipNumber();
    int start = in.at;
    String name = layout.name();
    Place head = in.from(start);
    layout.skip();
    depth = 0;
    try {
      if (name.isEmpty() || !take("::=")) {
        throw SyntaxHints.error(
            in,
            "a rule of the W3C's notation begins with its name and ::=, as in: Digits ::= [0-9]+");
      }
      int body = end;
      List<Expr> bodies = branches(true);
      if (!layout.atEndOfRule()) {
        throw unexpected();
      }
      rules.add(name, head, RuleList.orProse(bodies, in, body, in.at));
    } catch (SyntaxError error) {
      rules.addBroken(name, head, error);
      in.at = start;
      do {
        in.restOfLine();
        layout.skip();
      } while (!layout.atEndOfRule());
    }
  }

  private List<Expr> branches(boolean outermost) {
    List<Expr> branches = new ArrayList<>();
    do {
      int start = in.at;
      List<Expr> items = new ArrayList<>();
      while (!atEndOfSequence()) {
        items.add(difference());
      }
      Expr branch = Groups.sequence(items, since(start));
      boolean oneGroup = outermost && items.size() == 1 && in.text.startsWith("(", start);
      branches.add(oneGroup ? Groups.alternative(branch, since(start)) : branch);
    } while (take("|"));
    return branches;
  }

  private boolean atEndOfSequence() {
    return in.seesAnyOf("|)") || layout.atEndOfRule();
  }

  private Expr difference() {
    int start = in.at;
    Expr expr = suffixed();
    while (take("-")) {
      if (atEndOfSequence()) {
        throw in.error(in.place(end - 1, end), "an item must follow -");
      }
      expr = new Expr.Difference(expr, suffixed(), since(start));
    }
    return in.text.startsWith("(", start) ? Groups.item(expr, since(start)) : expr;
  }

  private Expr suffixed() {
    int start = in.at;
    Expr expr = primary();
    while (true) {
      if (take("?")) {
        expr = new Expr.Option(expr, since(start));
      } else if (take("*")) {
        expr = new Expr.Repeat(expr, 0, Expr.UNBOUNDED, since(start));
      } else if (take("+")) {
        expr = new Expr.Repeat(expr, 1, Expr.UNBOUNDED, since(start));
      } else {
        return expr;
      }
    }
  }

  private Expr primary() {
    int start = in.at;
    if (in.sees("(")) {
      return group();
    } else if (in.seesAnyOf("\"'")) {
      return done(literal());
    } else if (in.sees("[")) {
      return done(characterClass());
    } else if (TerminalReader.seesCodePoint(in)) {
      return done(TerminalReader.single(member(), in.from(start)));
    }
    String name = layout.name();
    if (name.isEmpty()) {
      throw unexpected();
    }
    return done(new Expr.Ref(name, List.of(), in.from(start)));
  }

  private Expr group() {
    int start = in.at;
    Place opener = in.place(start, start + 1);
    take("(");
    TextLimits.checkDepth(++depth, opener);
    int inside = in.at;
    Expr choice = Groups.choice(branches(false), since(inside));
    depth--;
    if (!take(")")) {
      throw in.error(opener, "this ( is not closed; add )");
    }
    return choice;
  }

  private Expr literal() {
    int start = in.at;
    int quote = in.next();
    String text = in.takeWhile(c -> c != quote && !Cursor.isLineBreak(c));
    if (!in.take(Character.toString(quote))) {
      throw in.error(
          start,
          "this literal is not closed on its line; add the closing "
              + Character.toString(quote)
              + " (the W3C's notation has no escapes)");
    }
    return RuleList.literal(text, in.from(start));
  }

  private Expr characterClass() {
    int start = in.at;
    in.next();
    boolean negated = in.take("^");
    IntStream.Builder ranges = IntStream.builder();
    while (!in.take("]")) {
      if (endsLine(in.peek())) {
        throw in.error(in.place(start, start + 1), "this class is not closed on its line; add ]");
      }
      int from = in.at;
      int first = member();
      boolean range = in.peek(1) != ']' && !endsLine(in.peek(1)) && in.take("-");
      int last = range ? member() : first;
      if (last < first) {
        throw in.error(
            from,
            "this range runs backwards; put the smaller end first, or write #x2D for a hyphen");
      }
      ranges.add(first).add(last);
    }
    CodePointSet members = CodePointSet.ofRanges(ranges.build().toArray());
    CodePointSet set = negated ? members.complement() : members;
    if (members.isEmpty()) {
      throw in.error(start, "this class is empty; write #x5D for a bracket inside a class");
    } else if (set.isEmpty()) {
      throw in.error(start, "this class excludes every character, so it never matches");
    }
    return TerminalReader.chars(set, in.from(start));
  }

  private static boolean endsLine(int c) {
    return c == Cursor.END || Cursor.isLineBreak(c);
  }

  private int member() {
    return TerminalReader.seesCodePoint(in) ? TerminalReader.codePoint(in) : in.next();
  }

  private SyntaxError unexpected() {
    if (in.sees("/*")) {
      return in.error("this comment is not closed; end it with */");
    }
    String advice =
        switch (in.peek()) {
          case ')', ']', '}' -> "it closes nothing";
          case '*', '+', '?' -> "it must follow the item that it applies to";
          case '-' -> "a difference needs an item on both sides";
          case '{' -> "the W3C's notation repeats only with * and +";
          case '<' -> "names stand without angle brackets";
          case '#', '/' -> "a comment is written /* ... */, and a code point #x41";
          case ';', '.' -> "a rule ends where the next begins, and any character is [#x0-#x10FFFF]";
          case '=', ':' -> "a rule begins with its name and ::=";
          case '@' -> "the only such line is " + W3cLayout.TERMINALS;
          default -> "to match this character, put it in quotes";
        };
    return SyntaxHints.error(
        in, "unexpected " + Printer.quote(Character.toString(in.peek())) + ": " + advice);
  }

  private boolean take(String symbol) {
    boolean taken = in.take(symbol);
    if (taken) {
      end = in.at;
      layout.skip();
    }
    return taken;
  }

  private Expr done(Expr expr) {
    end = in.at;
    layout.skip();
    return expr;
  }

  private Place since(int start) {
    return in.place(start, Math.max(start, end));
  }
}
