package dev.naur.processor.notation;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Definition;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.RuleText;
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
public final class Abnf {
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

  private Abnf(RuleText text) {
    this.in = new Cursor(text);
    learnSpellings(new Cursor(text));
    learnSpellings(new Cursor(CORE));
  }

  /** Reads a file. Each reference is spelt as the rule's definition in it, or as the core rule. */
  public static Notation.Reading read(RuleText text) {
    return new Abnf(text).rules();
  }

  /** The core rules, made anew on each call. They refer to each other in upper case. */
  public static List<Definition> coreRules() {
    return read(CORE).definitions();
  }

  private void learnSpellings(Cursor text) {
    for (AbnfElements.skipLayout(text); !text.atEnd(); nextHead(text)) {
      if (AbnfElements.seesHead(text)) {
        String name = AbnfElements.name(text);
        spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      }
    }
  }

  private String respell(String name) {
    return spellings.getOrDefault(name.toLowerCase(Locale.ROOT), name);
  }

  private Notation.Reading rules() {
    AbnfElements.skipLayout(in);
    while (!in.atEnd()) {
      int start = in.at;
      try {
        rule();
      } catch (SyntaxError error) {
        problems.add(error.problem());
        in.at = start;
        String name = AbnfElements.name(in);
        if (!name.isEmpty()) {
          definitions.add(
              new Definition(respell(name), List.of(), false, List.of(), in.from(start)));
        }
        nextHead(in);
      }
    }
    return new Notation.Reading(List.copyOf(definitions), List.copyOf(problems));
  }

  private void rule() {
    int start = in.at;
    String name = respell(AbnfElements.name(in));
    Place place = in.from(start);
    AbnfElements.skipLayout(in);
    if (name.isEmpty() || !in.take("=")) {
      throw Slips.pasted(in)
          .orElseGet(
              () -> in.error("a rule of ABNF begins with its name and =, as in: digits = 1*DIGIT"));
    }
    boolean adds = in.take("/");
    List<Alternative> alternatives = new ArrayList<>();
    for (Expr body : new AbnfElements(in, this::respell).alternatives()) {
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
      text.takeWhile(c -> !Cursor.isLineBreak(c));
      AbnfElements.skipLayout(text);
    } while (!text.atEnd() && !AbnfElements.seesHead(text));
  }
}
