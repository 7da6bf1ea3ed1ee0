package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the expressions of one BNF rule, with a method for each precedence, loosest first. */
final class ExpressionReader {
  private static final Pattern COUNTS =
      Pattern.compile("\\{\\s*+(\\d*+)\\s*+(?:,\\s*+(\\d*+)\\s*+)?}");

  private final Cursor in;
  private final TerminalReader terminals;
  private final List<Place> literals = new ArrayList<>();
  private int depth;

  /** Where the last thing read ended, before the layout after it. */
  private int end;

  /** What the parentheses that closed last held. */
  private @Nullable Expr lastGroup;

  /** The offset last found to hold no head. Each precedence asks about the same one. */
  private int noHeadAt = -1;

  ExpressionReader(Cursor in) {
    this.in = in;
    this.terminals = new TerminalReader(in);
  }

  /** The places of the literals read so far. */
  List<Place> literals() {
    return literals;
  }

  /** Reads the body of a top-level alternative, and the layout after it. */
  Expr alternative() {
    Layout.skip(in);
    int start = in.at;
    List<Expr> items = items();
    Expr body = Groups.sequence(items, since(start));
    TextLimits.checkDepth(body);
    boolean oneGroup = items.size() == 1 && in.text.startsWith("(", start);
    return oneGroup ? Groups.alternative(body, since(start)) : body;
  }

  Expr choice() {
    int start = in.at;
    List<Expr> branches = new ArrayList<>();
    do {
      int branch = in.at;
      branches.add(Groups.sequence(items(), since(branch)));
    } while (take("|"));
    return Groups.choice(branches, since(start));
  }

  private List<Expr> items() {
    List<Expr> items = new ArrayList<>();
    while (!atEndOfSequence()) {
      int start = in.at;
      if (take("~")) {
        if (items.isEmpty()) {
          throw in.error(
              in.place(start, start + 1),
              "~ needs an item before it; write a ~ b* or a ~ (b c)?, with ~ outside the group");
        }
        items.add(new Expr.Glued(item("~"), since(start)));
      } else {
        items.add(item(""));
      }
    }
    return items;
  }

  private boolean atEndOfSequence() {
    return in.atEnd()
        || in.seesAnyOf("|;)]},")
        || (in.sees("%") && !PercentItems.seesItem(in))
        || seesHead()
        || DirectiveReader.seesDirective(in);
  }

  private boolean seesHead() {
    if (in.at != noHeadAt && Head.at(in) != null) {
      return true;
    }
    noHeadAt = in.at;
    return false;
  }

  @SuppressWarnings("ReferenceEquality")
  private Expr item(String after) {
    int start = in.at;
    String label = label();
    if (!label.isEmpty()) {
      return new Expr.Labelled(label, difference(label + ":"), since(start));
    }
    Expr item = difference(after);
    return item == lastGroup ? Groups.item(item, since(start)) : item;
  }

  /** Reads {@code label:}, or gives "" if none stands here. */
  private String label() {
    int start = in.at;
    String label = seesHead() ? "" : Head.bareName(in);
    if (!label.isEmpty() && take(":")) {
      return label;
    }
    in.at = start;
    return "";
  }

  private Expr difference(String after) {
    int start = in.at;
    Expr expr = lookahead(after);
    while (take("-")) {
      expr = new Expr.Difference(expr, lookahead("-"), since(start));
    }
    return expr;
  }

  private Expr lookahead(String after) {
    int start = in.at;
    boolean negated = in.sees("!");
    if (!take("!") && !take("&")) {
      return separated(after);
    }
    TextLimits.checkDepth(++depth, since(start));
    Expr item = lookahead(negated ? "!" : "&");
    depth--;
    return new Expr.Lookahead(item, negated, since(start));
  }

  private Expr separated(String after) {
    int start = in.at;
    Expr expr = suffixed(after);
    while (seesSeparator()) {
      String operator = in.sees("**") ? "**" : "++";
      take(operator);
      expr = new Expr.Separated(expr, suffixed(operator), operator.equals("**"), since(start));
    }
    return expr;
  }

  /** Of three in a row, the first is a suffix. */
  private boolean seesSeparator() {
    return (in.sees("**") || in.sees("++")) && in.peek(2) != in.peek();
  }

  private Expr suffixed(String after) {
    int start = in.at;
    Expr expr = primary(after);
    while (!seesSeparator()) {
      if (take("?")) {
        expr = new Expr.Option(expr, since(start));
      } else if (take("*")) {
        expr = new Expr.Repeat(expr, 0, Expr.UNBOUNDED, since(start));
      } else if (take("+")) {
        expr = new Expr.Repeat(expr, 1, Expr.UNBOUNDED, since(start));
      } else if (in.sees("{") && counts().lookingAt()) {
        expr = counted(expr, start);
      } else {
        break;
      }
    }
    return expr;
  }

  private Matcher counts() {
    return COUNTS.matcher(in.text).region(in.at, in.text.length());
  }

  private Expr counted(Expr item, int start) {
    Matcher counts = counts();
    Place place = in.place(in.at, counts.lookingAt() ? counts.end() : in.at);
    String least = counts.group(1);
    if (least.isEmpty()) {
      throw in.error(place, "a count is missing; write {4}, {2,} or {0,3}");
    }
    take(counts.group());
    return TextLimits.repeat(
        item, least, counts.group(2) == null ? least : counts.group(2), place, since(start));
  }

  /** Reads an item without operators. {@code after} is the operator that needs it, if any. */
  private Expr primary(String after) {
    int start = in.at;
    if (atEndOfSequence()) {
      throw in.error(in.place(end - after.length(), end), "an item must follow " + after);
    } else if (!label().isEmpty() || in.seesAnyOf("&!")) {
      throw in.error(
          in.place(start, Math.max(end, start + 1)),
          "this cannot follow " + after + " directly; put it and its item in parentheses");
    } else if (in.seesAnyOf("\"'")) {
      return literal();
    } else if (in.sees("<")) {
      return reference();
    } else if (in.sees("(") && !in.sees("(*")) {
      lastGroup = enclosed("(", ")");
      return lastGroup;
    } else if (in.sees("%")) {
      return new PercentItems(in, this).read();
    } else if (in.sees("$") && in.peek(1) != '-' && Cursor.isNameChar(in.peek(1))) {
      in.next();
      return done(new Expr.BackReference(Head.bareName(in), in.from(start)));
    } else if (in.sees("{")) {
      return repetition();
    } else if (in.sees("[")) {
      return Brackets.opensOption(in) ? option() : done(terminals.characterClass());
    } else if (take(".")) {
      return new Expr.Chars(CodePointSet.ALL, Printer.ANY, since(start));
    } else if (TerminalReader.seesCodePoint(in)) {
      return done(TerminalReader.single(TerminalReader.codePoint(in), in.from(start)));
    }
    String name = Head.bareName(in);
    if (name.isEmpty()) {
      throw SyntaxHints.unexpected(in);
    }
    return done(new Expr.Ref(name, List.of(), in.from(start)));
  }

  private Expr literal() {
    int start = in.at;
    Expr literal = done(terminals.literal());
    literals.add(literal.place());
    int after = in.at;
    if (in.take("..")) {
      in.takeWhile(Cursor::isBlank);
      String range =
          in.seesAnyOf("\"'") ? SyntaxHints.range(literal, terminals.literal()).orElse("") : "";
      if (!range.isEmpty()) {
        throw in.error(
            start,
            "each . matches any character; write "
                + range
                + " for a range, or put a space between the dots");
      }
      in.at = after;
    }
    return literal;
  }

  private Expr reference() {
    int start = in.at;
    in.next();
    String name = Head.spacedName(in);
    if (name.isEmpty()) {
      throw in.error(
          in.place(start, start + 1),
          "a rule's name must follow <; to match this character, put it in quotes");
    }
    List<Expr> arguments = in.sees("(") ? arguments() : List.of();
    if (!in.take(">")) {
      throw in.error(
          start,
          "<" + name + " is not closed by >; a name has only letters, digits, spaces, - and _");
    }
    return done(new Expr.Ref(name, arguments, in.from(start)));
  }

  List<Expr> arguments() {
    int start = open("(");
    List<Expr> arguments = new ArrayList<>();
    do {
      if (in.seesAnyOf(",)")) {
        throw in.error("an argument is missing here; write '' to pass nothing");
      }
      arguments.add(choice());
    } while (take(","));
    close(start, ")");
    return List.copyOf(arguments);
  }

  private Expr repetition() {
    int start = in.at;
    if (counts().lookingAt()) {
      throw in.error("a count must follow the item that it repeats, as in [0-9]{4}");
    }
    return new Expr.Repeat(enclosed("{", "}"), 0, Expr.UNBOUNDED, since(start));
  }

  private Expr option() {
    int start = in.at;
    Expr item;
    try {
      item = enclosed("[", "]");
    } catch (SyntaxError error) {
      in.at = start;
      throw Brackets.explain(error, in);
    }
    if (Exprs.isNothing(item)) {
      throw in.error(
          since(start),
          "this reads as an option of nothing; for a class, write each character once");
    }
    return new Expr.Option(item, since(start));
  }

  private Expr enclosed(String opener, String closer) {
    int start = open(opener);
    Expr inside = choice();
    if (opener.equals("[")) {
      Brackets.refuseQuotedRange(inside, in.place(start, in.at + 1));
    }
    close(start, closer);
    return inside;
  }

  int open(String opener) {
    int start = in.at;
    take(opener);
    TextLimits.checkDepth(++depth, since(start));
    return start;
  }

  void close(int start, String closer) {
    depth--;
    if (!take(closer)) {
      throw SyntaxHints.unclosed(in, start, closer);
    }
  }

  boolean take(String symbol) {
    boolean taken = in.take(symbol);
    if (taken) {
      end = in.at;
      Layout.skip(in);
    }
    return taken;
  }

  private Expr done(Expr expr) {
    end = in.at;
    Layout.skip(in);
    return expr;
  }

  Place since(int start) {
    return in.place(start, Math.max(start, end));
  }
}
