package dev.naur.grammar.internal.notation.abnf;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.bnf.SyntaxHints;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads ABNF, by RFC 5234 and RFC 7405. Published grammars are indented in all manner of ways, so a
 * rule ends where a line begins with a name and {@code =}.
 */
public final class AbnfReader {
  /** The rules of RFC 5234, appendix B. */
  private static final RuleText CORE =
      new RuleText(
          RuleText.BUILT_IN,
          """
          ALPHA = %x41-5A / %x61-7A
          BIT = %x30 / %x31
          CHAR = %x01-7F
          CR = %x0D
          CRLF = CR LF
          CTL = %x00-1F / %x7F
          DIGIT = %x30-39
          DQUOTE = %x22
          HEXDIG = DIGIT / "A" / "B" / "C" / "D" / "E" / "F"
          HTAB = %x09
          LF = %x0A
          LWSP = *(WSP / CRLF WSP)
          OCTET = %x00-FF
          SP = %x20
          VCHAR = %x21-7E
          WSP = SP / HTAB
          """,
          "the core rules of ABNF");

  private final Cursor in;

  /** How each name is spelt where it is first defined, by its lower case. */
  private final Map<String, String> spellings = new HashMap<>();

  private final Set<String> shapes = new HashSet<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private AbnfReader(RuleText text) {
    this.in = new Cursor(text);
    learnSpellings(new Cursor(text));
    learnSpellings(new Cursor(CORE));
  }

  /** Reads a file. Each reference is spelt as the rule's definition in it, or as the core rule. */
  public static Reading read(RuleText text) {
    return new AbnfReader(text).rules();
  }

  /** The core rules, made anew on each call. They refer to each other in upper case. */
  public static List<Definition> coreRules() {
    return read(CORE).definitions();
  }

  private void learnSpellings(Cursor text) {
    for (AbnfElementReader.skipLayout(text); !text.atEnd(); nextHead(text)) {
      if (AbnfElementReader.seesHead(text)) {
        String name = AbnfElementReader.name(text);
        spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      }
    }
  }

  private String respell(String name) {
    return spellings.getOrDefault(name.toLowerCase(Locale.ROOT), name);
  }

  private Reading rules() {
    AbnfElementReader.skipLayout(in);
    while (!in.atEnd()) {
      int start = in.at;
      try {
        rule();
      } catch (SyntaxError error) {
        problems.add(error.problem());
        in.at = start;
        String name = AbnfElementReader.name(in);
        if (!name.isEmpty()) {
          definitions.add(
              new Definition(respell(name), List.of(), false, List.of(), in.from(start)));
        }
        nextHead(in);
      }
    }
    return new Reading(List.copyOf(definitions), List.copyOf(problems));
  }

  private void rule() {
    int start = in.at;
    String name = respell(AbnfElementReader.name(in));
    Place place = in.from(start);
    AbnfElementReader.skipLayout(in);
    if (name.isEmpty() || !in.take("=")) {
      throw SyntaxHints.error(
          in, "a rule of ABNF begins with its name and =, as in: digits = 1*DIGIT");
    }
    boolean adds = in.take("/");
    List<Alternative> alternatives = new ArrayList<>();
    HttpLists lists = new HttpLists(spellings.get("ows"));
    for (Expr body : new AbnfElementReader(in, this::respell, lists).alternatives()) {
      // Published rules say "e" / "E", which is the same twice, and their users cannot mend that.
      if (shapes.add(name + " " + Printer.shape(body))) {
        alternatives.add(new Alternative(body, null, null));
      }
    }
    if (!alternatives.isEmpty()) {
      definitions.add(new Definition(name, List.of(), adds, List.copyOf(alternatives), place));
    }
  }

  /** Moves to the next head on a later line, or to the end. */
  private static void nextHead(Cursor text) {
    do {
      text.restOfLine();
      AbnfElementReader.skipLayout(text);
    } while (!text.atEnd() && !AbnfElementReader.seesHead(text));
  }
}
