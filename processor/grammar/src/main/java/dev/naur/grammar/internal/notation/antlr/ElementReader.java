package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the elements of one rule, of a lexer or of a parser. */
final class ElementReader {
  private final AntlrScanner scanner;
  private final Cursor in;
  private final AntlrFile file;
  private final boolean inLexer;
  private final boolean ignoresCase;
  private int depth;

  ElementReader(AntlrFile file, boolean inLexer, boolean ignoresCase) {
    this.file = file;
    this.scanner = file.scanner;
    this.in = scanner.in;
    this.inLexer = inLexer;
    this.ignoresCase = ignoresCase;
  }

  /** The elements of an alternative, without its actions. */
  List<Expr> elements() {
    List<Expr> items = new ArrayList<>();
    while (!in.atEnd() && !in.seesAnyOf("|;)#") && !in.sees("->")) {
      if (in.sees("{")) {
        Place action = scanner.action();
        if (scanner.take("?")) {
          file.predicates.add(action);
        }
        scanner.elementOptions();
      } else {
        items.add(element());
      }
    }
    return items;
  }

  private Expr element() {
    int start = in.at;
    String label = null;
    if (scanner.seesName()) {
      label = scanner.name("a name");
      if (!scanner.take("=") && !scanner.take("+=")) {
        label = null;
        in.at = start;
      }
    }
    Expr item = in.sees("(") ? block() : atom();
    // ANTLR's label is that of each iteration, which is how a list or an option of it is captured.
    item = label == null || inLexer ? item : new Expr.Labelled(label, item, scanner.since(start));
    if (!in.seesAnyOf("?*+")) {
      return item;
    }
    int suffix = in.next();
    scanner.passSpace();
    boolean lazy = scanner.take("?");
    return suffix == '?'
        ? new Expr.Option(item, lazy, scanner.since(start))
        : new Expr.Repeat(item, suffix == '+' ? 1 : 0, Expr.UNBOUNDED, lazy, scanner.since(start));
  }

  private Expr block() {
    int start = in.at;
    scanner.expect("(");
    TextLimits.checkDepth(++depth, scanner.since(start));
    boolean hasHead = false;
    while (scanner.options(new HashMap<>()) || scanner.namedAction()) {
      hasHead = true;
    }
    if (!scanner.take(":") && hasHead) {
      throw scanner.expected("':'");
    }
    List<Expr> branches = new ArrayList<>();
    do {
      int first = in.at;
      scanner.elementOptions();
      branches.add(Groups.sequence(elements(), scanner.since(first)));
    } while (scanner.take("|"));
    scanner.expect(")");
    depth--;
    Place place = scanner.since(start);
    Expr inside = Groups.choice(branches, place);
    return in.seesAnyOf("?*+") ? inside : Groups.item(inside, place);
  }

  private Expr atom() {
    int start = in.at;
    Expr atom;
    if (scanner.take("~")) {
      atom = allBut(negated(), start);
    } else if (scanner.take(".")) {
      atom = allBut(List.of(), start);
    } else {
      atom = terminalOrRule();
    }
    scanner.elementOptions();
    return atom;
  }

  private List<Expr> negated() {
    List<Expr> excluded = new ArrayList<>();
    boolean isGroup = scanner.take("(");
    do {
      excluded.add(terminalOrRule());
      scanner.elementOptions();
    } while (isGroup && scanner.take("|"));
    if (isGroup) {
      scanner.expect(")");
    }
    return excluded;
  }

  private Expr allBut(List<Expr> excluded, int start) {
    Place place = scanner.since(start);
    if (!inLexer) {
      for (Expr item : excluded) {
        if (item instanceof Expr.Ref ref && !AntlrScanner.isToken(ref.name())) {
          throw in.error(item.place(), "~ takes tokens and literals, and this is a parser rule");
        }
      }
      return new Expr.Ref(Wildcards.NAME, excluded, place);
    }
    List<CodePointSet> sets = new ArrayList<>(List.of(CodePointSet.EMPTY));
    for (Expr item : excluded) {
      if (item instanceof Expr.Chars chars) {
        sets.add(chars.set());
      } else if (item instanceof Expr.Literal literal) {
        int only = onlyChar(literal.text(), item.place());
        sets.add(CharSets.range(only, only, ignoresCase, item.place()));
      } else {
        throw in.error(item.place(), "in a lexer rule, ~ takes only characters, ranges and sets");
      }
    }
    return chars(CharSets.union(sets).complement(), start);
  }

  private Expr terminalOrRule() {
    int start = in.at;
    if (in.sees("'")) {
      return literalOrRange();
    } else if (inLexer && in.sees("[")) {
      return chars(CharSets.set(scanner, ignoresCase), start);
    }
    Expr.Ref ref = scanner.ref("an element, '|' or ';'");
    if (in.sees(":")) {
      throw in.error(ref.place(), "a new rule begins here, but the one before it has no ';'");
    } else if (ref.name().equals("EOF")) {
      return new Expr.Lookahead(
          new Expr.Chars(CodePointSet.ALL, ".", ref.place()), true, ref.place());
    } else if (inLexer && !AntlrScanner.isToken(ref.name())) {
      throw in.error(ref.place(), "a lexer rule cannot use a parser rule; write it in capitals");
    } else if (!inLexer && in.sees("[")) {
      if (AntlrScanner.isToken(ref.name())) {
        throw in.error("a set of characters can stand only in a lexer rule");
      }
      scanner.arguments();
    }
    return ref;
  }

  private Expr literalOrRange() {
    int start = in.at;
    String text = CharSets.literal(scanner);
    Place place = scanner.since(start);
    if (text.isEmpty()) {
      throw in.error(place, "a literal cannot be empty; leave it out");
    } else if (!scanner.take("..")) {
      return new Expr.Literal(text, inLexer && ignoresCase, place);
    } else if (!inLexer) {
      throw in.error(scanner.since(start), "a range can stand only in a lexer rule");
    } else if (!in.sees("'")) {
      throw scanner.expected("the last character of the range");
    }
    int second = in.at;
    int last = onlyChar(CharSets.literal(scanner), scanner.since(second));
    return chars(
        CharSets.range(onlyChar(text, place), last, ignoresCase, scanner.since(start)), start);
  }

  private int onlyChar(String text, Place place) {
    if (text.codePointCount(0, text.length()) != 1) {
      throw in.error(place, "only a literal of one character can stand in a range or after ~");
    }
    return text.codePointAt(0);
  }

  private Expr chars(CodePointSet set, int start) {
    Place place = scanner.since(start);
    String shown = in.text.substring(place.start(), place.end());
    return new Expr.Chars(
        set, shown.lines().map(String::strip).collect(Collectors.joining(" ")), place);
  }
}
