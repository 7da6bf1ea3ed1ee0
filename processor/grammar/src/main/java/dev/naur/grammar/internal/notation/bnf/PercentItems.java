package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.List;

/** Reads the items that begin with {@code %}. Any other word after it is a level. */
final class PercentItems {
  /** Each with its {@code %}. */
  static final List<String> WORDS = words();

  private final Cursor in;
  private final ExpressionReader expressions;

  PercentItems(Cursor in, ExpressionReader expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  private static List<String> words() {
    List<String> words = new ArrayList<>(List.of("%skip", "%above"));
    for (Marker marker : Marker.values()) {
      words.add(Printer.print(marker));
    }
    return List.copyOf(words);
  }

  static boolean seesItem(Cursor in) {
    return in.sees("%") && WORDS.contains(word(in));
  }

  /** The {@code %} at the cursor and the letters after it. The cursor stays where it is. */
  static String word(Cursor in) {
    int start = in.at;
    in.next();
    String letters = in.takeWhile(Cursor::isAsciiLetter);
    in.at = start;
    return "%" + letters;
  }

  /** Reads the item that {@link #seesItem} saw, and the layout after it. */
  Expr read() {
    int start = in.at;
    String word = word(in);
    expressions.take(word);
    for (Marker marker : Marker.values()) {
      if (word.equals(Printer.print(marker))) {
        return new Expr.Layout(marker, expressions.since(start));
      }
    }
    return word.equals("%skip") ? skipping(start) : above(start);
  }

  private Expr skipping(int start) {
    List<Expr> arguments = in.sees("(") ? expressions.arguments() : List.of();
    if (arguments.size() != 2) {
      throw in.error(
          expressions.since(start),
          "%skip takes what to skip and where, as in %skip([ \\t], <a> <b>), or %skip('', <a> <b>) to skip nothing");
    }
    return new Expr.Skipping(arguments.get(0), arguments.get(1), expressions.since(start));
  }

  private Expr above(int start) {
    String form = "%above takes a level and the rule that it stands in, as in %above(1, <expr>)";
    if (!in.sees("(")) {
      throw in.error(expressions.since(start), form);
    }
    int opener = expressions.open("(");
    int number = in.at;
    String digits = in.takeWhile(Cursor::isDigit);
    Layout.skip(in);
    if (digits.isEmpty() || digits.length() > 9 || !expressions.take(",")) {
      throw in.error(in.place(number, number + Math.max(1, digits.length())), form);
    }
    Expr operand = expressions.choice();
    if (!(operand instanceof Expr.Ref ref) || ref.above() != null || in.sees(",")) {
      throw in.error(operand.place(), form);
    }
    expressions.close(opener, ")");
    return new Expr.Ref(
        ref.name(), ref.arguments(), Integer.valueOf(digits), expressions.since(start));
  }
}
