package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Directives;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the lines {@code @tokens a b c} and {@code @skip expr} of a grammar file. */
final class DirectiveReader {
  private final Cursor in;
  private final List<Expr.Ref> tokens = new ArrayList<>();
  private final List<Expr> skips = new ArrayList<>();

  DirectiveReader(Cursor in) {
    this.in = in;
  }

  static boolean seesDirective(Cursor in) {
    return in.sees("@") && in.source.file() != null && in.beginsLine(in.at);
  }

  Directives directives() {
    return new Directives(List.copyOf(tokens), List.copyOf(skips), Set.of());
  }

  /** Reads one, and the layout after it. */
  void read() {
    int start = in.at;
    in.next();
    String word = Head.bareName(in);
    Place place = in.from(start);
    switch (word) {
      case "tokens" -> tokens(place);
      case "skip" -> skip(place);
      default ->
          throw in.error(
              place,
              word.equals("terminals")
                  ? "this is the W3C's notation; set notation = Grammar.Notation.W3C on @Grammar"
                  : "a line that begins with @ is @tokens and names, or @skip and an expression");
    }
  }

  private void tokens(Place directive) {
    int before = tokens.size();
    while (goesOnInLine()) {
      int start = in.at;
      boolean angled = in.take("<");
      String name = angled ? Head.spacedName(in) : Head.bareName(in);
      if (name.isEmpty() || (angled && !in.take(">"))) {
        in.at = start;
        throw in.error(
            "@tokens takes names with spaces between them, as in @tokens name <long name>");
      }
      tokens.add(new Expr.Ref(name, List.of(), in.from(start)));
    }
    if (tokens.size() == before) {
      throw in.error(directive, "the names of the tokens must follow on this line");
    }
  }

  private boolean goesOnInLine() {
    int start = in.at;
    Layout.skip(in);
    return !in.atEnd() && in.text.substring(start, in.at).chars().noneMatch(Cursor::isLineBreak);
  }

  private void skip(Place directive) {
    ExpressionReader expressions = new ExpressionReader(in);
    List<Expr> alternatives = new ArrayList<>();
    do {
      alternatives.add(expressions.alternative());
    } while (in.take("|"));
    boolean closed = in.take(";");
    Layout.skip(in);
    if (!closed && !in.atEnd() && !seesDirective(in) && Head.at(in) == null) {
      throw SyntaxHints.unexpected(in);
    } else if (alternatives.stream().anyMatch(Exprs::isNothing)) {
      throw in.error(directive, "an expression must follow, as in @skip [ \\t\\r\\n] | <comment>");
    }
    skips.addAll(alternatives);
  }
}
