package dev.naur.grammar.internal.notation.ebnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.bnf.SyntaxHints;
import dev.naur.grammar.internal.notation.bnf.TerminalReader;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the EBNF of ISO 14977, and Wirth's, which has no commas. */
public final class EbnfReader {
  private static final Pattern HEAD_LINE =
      Pattern.compile("(?m)^[ \\t]*+[\\p{L}_][\\p{L}\\p{N}_ \\t-]*+\\s*+=");

  private final Cursor in;
  private final EbnfScanner scanner;
  private final RuleList rules = new RuleList();

  /** Whether words in a row are one name. */
  private final Predicate<List<String>> isOneName;

  private boolean hasCommas;
  private int depth;

  /** Up to here, words in a row are known to be names of their own. */
  private int separateUntil;

  private EbnfReader(RuleText text, Predicate<List<String>> isOneName) {
    this.in = new Cursor(text);
    this.scanner = new EbnfScanner(in);
    this.isOneName = isOneName;
  }

  /**
   * Reads a file twice, as only the whole of it tells whether {@code area code} is one name. It is
   * if a rule has that name, or if the file has commas and one of the words names no rule.
   */
  public static Reading read(RuleText text) {
    EbnfReader first = new EbnfReader(text, words -> true);
    Set<String> names = new HashSet<>();
    first.rules().definitions().forEach(rule -> names.add(String.valueOf(rule.name())));
    Predicate<List<String>> isOneName =
        words ->
            names.contains(String.join(" ", words))
                || (first.hasCommas && !names.containsAll(words));
    return new EbnfReader(text, isOneName).rules();
  }

  private Reading rules() {
    scanner.skipLayout();
    while (!in.atEnd()) {
      rule();
    }
    return new Reading(rules.definitions(), rules.problems());
  }

  private void rule() {
    int start = in.at;
    String name = String.join(" ", scanner.words());
    Place head = scanner.since(start);
    depth = 0;
    separateUntil = 0;
    try {
      if (name.isEmpty() || !scanner.take("=")) {
        throw SyntaxHints.error(
            in, "a rule of EBNF begins with its name and =, as in: digits = digit { digit } .");
      }
      int body = scanner.end();
      List<Expr> bodies = RuleList.orProse(branches(true), in, body, in.at);
      if (in.atEnd()) {
        throw in.error(head, "this rule does not end; add . or ; after it");
      } else if (!seesTerminator()) {
        throw scanner.unexpected();
      }
      rules.add(name, head, bodies);
      in.next();
      scanner.done();
    } catch (SyntaxError error) {
      rules.addBroken(name, head, error);
      Matcher next = HEAD_LINE.matcher(in.text);
      in.at = next.find(Math.max(head.end(), start + 1)) ? next.start() : in.text.length();
      scanner.skipLayout();
    }
  }

  private boolean seesTerminator() {
    return in.seesAnyOf(".;") && !in.sees("..");
  }

  private List<Expr> branches(boolean outermost) {
    List<Expr> branches = new ArrayList<>();
    do {
      int start = in.at;
      List<Expr> items = items();
      Expr branch = Groups.sequence(items, scanner.since(start));
      boolean oneGroup = outermost && items.size() == 1 && in.text.startsWith("(", start);
      branches.add(oneGroup ? Groups.alternative(branch, scanner.since(start)) : branch);
    } while (seesBar() && scanner.take(Character.toString(in.peek())));
    return branches;
  }

  private boolean seesBar() {
    return in.seesAnyOf("|/!") && !in.sees("/)") && !in.sees("/*");
  }

  private List<Expr> items() {
    List<Expr> items = new ArrayList<>();
    while (!atEndOfSequence()) {
      if (scanner.take(",")) {
        hasCommas = true;
      } else {
        items.add(exception());
      }
    }
    return items;
  }

  private boolean atEndOfSequence() {
    return in.atEnd() || in.seesAnyOf("|/!)]}") || in.sees(":)") || seesTerminator();
  }

  private Expr exception() {
    int start = in.at;
    Expr expr = counted();
    while (scanner.take("-")) {
      if (!atEndOfSequence() && !in.sees(",")) {
        expr = new Expr.Difference(expr, counted(), scanner.since(start));
      } else if (expr instanceof Expr.Repeat any && any.max() == Expr.UNBOUNDED) {
        // ISO writes "one or more" as {a}-, which is any number except nothing.
        expr = new Expr.Repeat(any.item(), 1, Expr.UNBOUNDED, scanner.since(start));
      } else {
        throw in.error(in.place(scanner.end() - 1, scanner.end()), "an item must follow -");
      }
    }
    return in.text.startsWith("(", start) ? Groups.item(expr, scanner.since(start)) : expr;
  }

  private Expr counted() {
    int start = in.at;
    if (!scanner.seesCount()) {
      return primary();
    }
    String count = in.takeWhile(Cursor::isDigit);
    Place place = in.from(start);
    scanner.done();
    scanner.take("*");
    if (atEndOfSequence() || in.sees(",")) {
      throw in.error(scanner.since(start), "an item must follow this count, as in 3 * digit");
    }
    Expr item = primary();
    Expr.Repeat repeat = TextLimits.repeat(item, count, count, place, scanner.since(start));
    return repeat.max() == 0 ? new Expr.Sequence(List.of(), repeat.place()) : repeat;
  }

  private Expr primary() {
    int start = in.at;
    if (in.sees("[") || (in.sees("(/") && !in.sees("(/*") && !in.sees("(//"))) {
      Expr item = in.sees("[") ? enclosed("[", "]") : enclosed("(/", "/)");
      return new Expr.Option(item, scanner.since(start));
    } else if (in.sees("{") || in.sees("(:")) {
      Expr item = in.sees("{") ? enclosed("{", "}") : enclosed("(:", ":)");
      return new Expr.Repeat(item, 0, Expr.UNBOUNDED, scanner.since(start));
    } else if (in.sees("(") && !in.sees("(*")) {
      return enclosed("(", ")");
    } else if (in.seesAnyOf("\"'`")) {
      return literalOrRange();
    } else if (in.sees("?") && !followsItemDirectly()) {
      return special();
    } else if (scanner.seesWord()) {
      return new Expr.Ref(name(), List.of(), scanner.since(start));
    }
    throw scanner.unexpected();
  }

  /** As in {@code sign?}, whose author meant an option. */
  private boolean followsItemDirectly() {
    char before = in.text.charAt(in.at - 1);
    return (before != '-' && Cursor.isNameChar(before)) || ")]}\"'".indexOf(before) >= 0;
  }

  private String name() {
    int start = in.at;
    if (start >= separateUntil) {
      List<String> words = scanner.words();
      if (isOneName.test(words)) {
        return String.join(" ", words);
      }
      separateUntil = in.at;
      in.at = start;
    }
    return scanner.word();
  }

  private Expr enclosed(String opener, String closer) {
    Place place = in.place(in.at, in.at + opener.length());
    scanner.take(opener);
    TextLimits.checkDepth(++depth, place);
    int start = in.at;
    Expr inside = Groups.choice(branches(false), scanner.since(start));
    depth--;
    if (!scanner.take(closer)) {
      throw in.error(place, "this " + opener + " is not closed; add " + closer);
    }
    return inside;
  }

  private Expr literalOrRange() {
    int start = in.at;
    Expr first = scanner.literal();
    if (!scanner.take("\u2026") && !scanner.take("...") && !scanner.take("..")) {
      return first;
    }
    int from = Exprs.onlyCodePoint(first);
    int to = in.seesAnyOf("\"'`") ? Exprs.onlyCodePoint(scanner.literal()) : -1;
    if (from < 0 || to < from) {
      throw in.error(
          scanner.since(start),
          "a range runs from one character up to another, as in \"a\" ... \"z\"");
    }
    return TerminalReader.chars(CodePointSet.range(from, to), scanner.since(start));
  }

  /** Reads {@code ? any letter ?}, which is prose. */
  private Expr special() {
    int start = in.at;
    in.next();
    String description = in.takeWhile(c -> c != '?');
    if (!scanner.take("?")) {
      throw in.error(
          in.place(start, start + 1),
          "this special sequence is not closed; add ?, or write [ a ] for an option");
    }
    return RuleList.prose(description, scanner.since(start));
  }
}
