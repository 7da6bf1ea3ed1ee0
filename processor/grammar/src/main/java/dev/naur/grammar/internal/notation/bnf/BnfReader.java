package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads rules in Naur's own notation. */
public final class BnfReader {
  private final Cursor in;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private BnfReader(RuleText text) {
    this.in = new Cursor(text);
  }

  /** Reads any number of rules. Text without a head gives one definition without a name. */
  public static Reading read(RuleText text) {
    return new BnfReader(text).rules();
  }

  private Reading rules() {
    DirectiveReader directives = new DirectiveReader(in);
    Layout.skip(in);
    while (!in.atEnd() || mayLackHead()) {
      if (DirectiveReader.seesDirective(in)) {
        directive(directives);
      } else {
        rule();
      }
    }
    return new Reading(List.copyOf(definitions), List.copyOf(problems), directives.directives());
  }

  private void directive(DirectiveReader directives) {
    int start = in.at;
    try {
      directives.read();
    } catch (SyntaxError error) {
      problems.add(error.problem());
      in.at = start;
      recover(start);
    }
  }

  private boolean atEndOfRules() {
    return in.atEnd() || DirectiveReader.seesDirective(in);
  }

  private void rule() {
    int start = in.at;
    Head head = Head.at(in);
    int body = head == null ? start : head.signPlace().end();
    ExpressionReader expressions = new ExpressionReader(in);
    try {
      if (head != null) {
        check(head);
      } else if (!mayLackHead()) {
        throw missingHead(start);
      }
      in.at = body;
      List<Alternative> alternatives = alternatives(expressions);
      finish(head, alternatives, start);
      definitions.add(definition(head, alternatives, start));
    } catch (SyntaxError error) {
      List<Place> literals = expressions.literals();
      Problem problem =
          runawayLiteral(literals).or(() -> missingQuote(literals, error)).orElse(error).problem();
      problems.add(problem);
      if (head == null) {
        brokenWithoutHead(start).ifPresent(definitions::add);
      } else {
        definitions.add(definition(head, List.of(), start));
      }
      in.at = Math.max(body, problem.place().start());
      recover(start);
    }
  }

  private void check(Head head) {
    if (head.isForeign()) {
      throw in.error(
          head.signPlace(),
          "write ::= after the name of a rule (or |= to add to one), not " + head.sign());
    } else if (Set.copyOf(head.parameters()).size() < head.parameters().size()) {
      throw in.error(
          head.place(), "two parameters of this template have the same name; rename one");
    }
  }

  private List<Alternative> alternatives(ExpressionReader expressions) {
    Layout.skip(in);
    in.take("|");
    List<Alternative> alternatives = new ArrayList<>();
    do {
      Expr body = expressions.alternative();
      alternatives.add(new Alternative(body, in.sees("%") ? level() : null, null));
    } while (in.take("|"));
    return List.copyOf(alternatives);
  }

  private Level level() {
    int start = in.at;
    in.next();
    String word = in.takeWhile(Cursor::isAsciiLetter);
    Level.Kind kind = levelKind(word, start);
    in.takeWhile(Cursor::isBlank);
    String digits = in.takeWhile(Cursor::isDigit);
    if (digits.isEmpty() || digits.length() > 9) {
      throw in.error(
          start,
          "%"
              + word
              + " takes a whole number of up to nine digits, as in %"
              + word
              + " 1; a higher one binds tighter");
    }
    Level level = new Level(kind, Integer.parseInt(digits), in.from(start));
    Layout.skip(in);
    if (!atEndOfRules() && !in.seesAnyOf("|;") && Head.at(in) == null) {
      throw in.error("a level ends its alternative; put | before the next one");
    }
    return level;
  }

  private Level.Kind levelKind(String word, int start) {
    for (Level.Kind kind : Level.Kind.values()) {
      if (word.equals(kind.name().toLowerCase(Locale.ROOT))) {
        return kind;
      }
    }
    in.at = start;
    throw SyntaxHints.unknownPercent(in);
  }

  /** Checks that the rule ends properly, and passes its {@code ;}. */
  private void finish(@Nullable Head head, List<Alternative> alternatives, int start) {
    boolean closed = in.take(";");
    Layout.skip(in);
    Head next = Head.at(in);
    if (!closed && next == null && !atEndOfRules()) {
      throw SyntaxHints.unexpected(in);
    } else if (head == null) {
      if (next != null && mayBeLabel(next)) {
        throw in.error(next.signPlace(), "this = would begin a new rule; " + labelAdvice(next));
      } else if (!in.atEnd()) {
        throw missingHead(start);
      }
      return;
    }
    if (!closed
        && next != null
        && next.sign().equals("=")
        && !head.sign().equals("=")
        && isJustAfter(head)) {
      throw in.error(
          next.signPlace(),
          "this = would begin a new rule and leave <"
              + head.name()
              + "> empty; "
              + (mayBeLabel(next) ? labelAdvice(next) : "to match it, put it in quotes"));
    }
    if (!head.parameters().isEmpty()) {
      alternatives.forEach(alternative -> checkClasses(alternative.body(), head.parameters()));
    }
  }

  /** As in {@code left=expr}, which is a label in ANTLR. */
  private boolean mayBeLabel(Head head) {
    return in.text.startsWith(head.name() + "=", head.place().start())
        && !in.beginsLine(head.place().start());
  }

  private static String labelAdvice(Head head) {
    return "write " + head.name() + ": for a label, or '=' for the character";
  }

  private boolean isJustAfter(Head head) {
    return in.text.substring(head.signPlace().end(), in.at).chars().allMatch(Cursor::isBlank);
  }

  /** Once a template is expanded, nobody knows that {@code [x]} named a parameter. */
  private void checkClasses(Expr body, List<String> parameters) {
    for (Expr expr : Exprs.written(body)) {
      if (expr instanceof Expr.Chars chars) {
        Brackets.readsBothWays(chars, parameters::contains).ifPresent(problems::add);
      }
    }
  }

  private SyntaxError missingHead(int start) {
    in.at = start;
    String name = leadingName();
    if (name.isEmpty()) {
      in.at = start;
      return SyntaxHints.error(in, "a rule must begin here, with <name> ::=");
    }
    return in.sees("<") && !in.text.startsWith("<", start)
        ? in.error(start, "the head of a template is written <" + name + "(a, b)> ::=")
        : in.error(start, "::= is missing after <" + name + ">");
  }

  private String leadingName() {
    boolean angled = in.take("<");
    String name = angled ? Head.spacedName(in) : Head.bareName(in);
    return !angled || in.take(">") ? name : "";
  }

  private Definition definition(@Nullable Head head, List<Alternative> alternatives, int start) {
    if (head == null) {
      int end = alternatives.get(alternatives.size() - 1).body().place().end();
      return new Definition(null, List.of(), false, alternatives, in.place(start, end));
    }
    return new Definition(
        head.name(), head.parameters(), head.sign().equals("|="), alternatives, head.place());
  }

  /** Among rules with heads, one without most likely lacks only its {@code ::=}. */
  private Optional<Definition> brokenWithoutHead(int start) {
    in.at = start;
    String name = leadingName();
    Place place = in.from(start);
    recover(start);
    boolean headless = mayLackHead() && (in.atEnd() || name.isEmpty());
    return headless || !name.isEmpty()
        ? Optional.of(new Definition(headless ? null : name, List.of(), false, List.of(), place))
        : Optional.empty();
  }

  /** Only the first rule of an annotation can take its name from a member. */
  private boolean mayLackHead() {
    return definitions.isEmpty() && in.source.file() == null;
  }

  /**
   * A literal may span lines, but in a broken rule one that swallowed a head is the likely cause,
   * as with {@code <a> ::= 'x} above {@code <b> ::= 'y'}.
   */
  private Optional<SyntaxError> runawayLiteral(List<Place> literals) {
    for (Place literal : literals) {
      for (in.at = literal.start() + 1; in.at < literal.end(); in.at++) {
        if (!Cursor.isBlank(in.peek()) && in.beginsLine(in.at) && Head.at(in) != null) {
          return Optional.of(new TerminalReader(in).unclosedLiteral(literal.start()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A literal on the line of an error that ends at what looks like the next one's opening quote, as
   * in {@code 'if <e> 'then'}.
   */
  private Optional<SyntaxError> missingQuote(List<Place> literals, SyntaxError error) {
    int at = error.problem().place().start();
    in.at = in.text.lastIndexOf('\n', at - 1) + 1;
    int lineStart = in.at;
    String line = in.restOfLine();
    for (Place literal : literals) {
      String text = in.text.substring(literal.start(), literal.end());
      char quote = text.charAt(0);
      if (literal.start() >= lineStart
          && literal.end() <= at
          && text.matches(".\\S.* ['\"]")
          && line.chars().filter(c -> c == quote).count() % 2 == 1
          && !Cursor.isSpace(in.text.charAt(Math.min(literal.end(), in.text.length() - 1)))) {
        return Optional.of(
            in.error(
                literal,
                "this literal runs on to the quote of the next; add its closing " + quote));
      }
    }
    return Optional.empty();
  }

  /**
   * Moves on to the next head after the one at {@code start} that is unlikely to be a part of it.
   */
  private void recover(int start) {
    boolean afterSemicolon = false;
    for (Layout.skip(in); !in.atEnd(); Layout.skip(in)) {
      if (in.at > start && DirectiveReader.seesDirective(in)) {
        return;
      }
      boolean apart = in.at > start && !Cursor.isNameChar(in.text.charAt(in.at - 1));
      Head head = apart ? Head.at(in) : null;
      if (head != null && (afterSemicolon || in.beginsLine(in.at) || head.sign().equals("::="))) {
        return;
      }
      afterSemicolon = in.sees(";");
      if (in.seesAnyOf("\"'")) {
        int quote = in.next();
        in.takeWhile(c -> c != quote && !Cursor.isLineBreak(c));
        in.next();
      } else if (in.takeWhile(Cursor::isNameChar).isEmpty()) {
        in.next();
      }
    }
  }
}
