package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Directives;
import dev.naur.grammar.internal.notation.scan.Directives.Setting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads the lines of a grammar file that begin with {@code @}, such as {@code @tokens a b c}. */
final class DirectiveReader {
  private static final List<String> WORDS =
      List.of(
          "@tokens",
          "@skip",
          "@longestMatch",
          "@contextual",
          "@ignoreCase",
          "@indentation",
          "@expected");

  private final Cursor in;
  private final List<Expr.Ref> tokens = new ArrayList<>();
  private final List<Expr> skips = new ArrayList<>();
  private final Set<Setting> settings = EnumSet.noneOf(Setting.class);
  private final List<Expr> contextuals = new ArrayList<>();
  private final List<Directives.Expected> expected = new ArrayList<>();

  DirectiveReader(Cursor in) {
    this.in = in;
  }

  static boolean seesDirective(Cursor in) {
    return in.sees("@") && in.source.file() != null && in.beginsLine(in.at);
  }

  Directives directives() {
    return new Directives(
        List.copyOf(tokens),
        List.copyOf(skips),
        Set.of(),
        Set.copyOf(settings),
        List.copyOf(contextuals),
        List.copyOf(expected));
  }

  /** Reads one, and the layout after it. */
  void read() {
    int start = in.at;
    in.next();
    String word = "@" + Head.bareName(in);
    Place place = in.from(start);
    switch (word) {
      case "@tokens" -> tokens(place);
      case "@skip" -> skips.addAll(alternatives(place, "@skip [ \\t\\r\\n] | <comment>"));
      case "@contextual" -> contextuals.addAll(alternatives(place, "@contextual '>>' | <regex>"));
      case "@longestMatch" -> setting(word, Setting.LONGEST_MATCH);
      case "@ignoreCase" -> setting(word, Setting.IGNORE_CASE);
      case "@indentation" -> setting(word, Setting.INDENTATION);
      case "@expected" -> expected(place);
      default -> throw in.error(place, unknown(word));
    }
  }

  private static String unknown(String word) {
    if (word.equals("@terminals")) {
      return "this is the W3C's notation; set notation = Grammar.Notation.W3C on @Grammar";
    }
    return RuleNames.nearest(word, WORDS)
        .map(nearest -> "there is no " + word + "; did you mean " + nearest + "?")
        .orElse(
            "a line may begin with " + String.join(", ", WORDS) + "; to match @, put it in quotes");
  }

  private void setting(String word, Setting setting) {
    endLine(
        word
            + " stands alone on its line"
            + (setting == Setting.INDENTATION
                ? "; set brackets and continuation with @Indentation on the interface"
                : ""));
    settings.add(setting);
  }

  private void tokens(Place directive) {
    int before = tokens.size();
    while (goesOnInLine()) {
      tokens.add(
          name("@tokens takes names with spaces between them, as in @tokens name <long name>"));
    }
    if (tokens.size() == before) {
      throw in.error(directive, "the names of the tokens must follow on this line");
    }
  }

  private void expected(Place directive) {
    String form =
        "@expected takes a rule and a text in quotes, as in @expected expr \"an expression\"";
    if (!goesOnInLine()) {
      throw in.error(directive, form);
    }
    Expr.Ref rule = name(form);
    if (!goesOnInLine()) {
      throw in.error(directive, form);
    } else if (!in.seesAnyOf("\"'")) {
      throw in.error(form);
    }
    String text = new TerminalReader(in).literal() instanceof Expr.Literal e ? e.text() : "";
    endLine(form);
    expected.add(new Directives.Expected(rule, text));
  }

  private Expr.Ref name(String form) {
    int start = in.at;
    boolean angled = in.take("<");
    String name = angled ? Head.spacedName(in) : Head.bareName(in);
    if (name.isEmpty() || (angled && !in.take(">"))) {
      in.at = start;
      throw in.error(form);
    }
    return new Expr.Ref(name, List.of(), in.from(start));
  }

  private void endLine(String form) {
    if (goesOnInLine() && (!in.take(";") || goesOnInLine())) {
      throw in.error(form);
    }
  }

  private boolean goesOnInLine() {
    int start = in.at;
    Layout.skip(in);
    return !in.atEnd() && in.isOnLineOf(start);
  }

  private List<Expr> alternatives(Place directive, String example) {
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
      throw in.error(directive, "an expression must follow, as in " + example);
    }
    return alternatives;
  }
}
