package dev.naur.grammar.internal.notation.ebnf;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.notation.bnf.TerminalReader;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the rules of a published grammar. */
final class RuleList {
  private final Set<String> shapes = new HashSet<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** An alternative that a rule repeats counts once, as the grammar's users cannot mend that. */
  void add(String name, Place head, List<Expr> bodies) {
    bodies.forEach(TextLimits::checkDepth);
    List<Alternative> alternatives = new ArrayList<>();
    for (Expr body : bodies) {
      if (shapes.add(name + "=" + Printer.shape(body))) {
        alternatives.add(new Alternative(body, null, null));
      }
    }
    if (!alternatives.isEmpty()) {
      definitions.add(new Definition(name, List.of(), false, List.copyOf(alternatives), head));
    }
  }

  /** Takes the error of a rule, whose name is "" if that could not be read. */
  void addBroken(String name, Place head, SyntaxError error) {
    problems.add(error.problem());
    if (!name.isEmpty()) {
      definitions.add(new Definition(name, List.of(), false, List.of(), head));
    }
  }

  List<Definition> definitions() {
    return List.copyOf(definitions);
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  static Expr prose(String description, Place place) {
    return new Expr.Ref(
        RuleNames.prose(description.strip().replaceAll("\\s+", " ")), List.of(), place);
  }

  /**
   * The bodies of a rule, or prose if all that it has is a comment in the style of C. Go's report
   * defines its letters so, and to read that as nothing would be a wrong parse.
   */
  static List<Expr> orProse(List<Expr> bodies, Cursor in, int start, int end) {
    if (bodies.size() > 1 || !Exprs.isNothing(bodies.get(0))) {
      return bodies;
    }
    String written = in.text.substring(start, end);
    int open = written.indexOf("/*");
    int close = open < 0 ? -1 : written.indexOf("*/", open + 2);
    if (close < 0 || !written.substring(0, open).isBlank()) {
      return bodies;
    }
    String comment = written.substring(open + 2, close);
    return comment.strip().matches("(?i)empty|nothing|epsilon|")
        ? bodies
        : List.of(prose(comment, in.place(start + open, start + close + 2)));
  }

  /** The literal for a text without escapes. */
  static Expr literal(String text, Place place) {
    if (text.codePoints().anyMatch(TerminalReader::isSurrogate)) {
      throw new SyntaxError(
          ProblemCode.SYNTAX,
          "this literal holds half of a surrogate pair; write the whole character",
          place);
    }
    return text.isEmpty()
        ? new Expr.Sequence(List.of(), place)
        : new Expr.Literal(text, false, place);
  }
}
