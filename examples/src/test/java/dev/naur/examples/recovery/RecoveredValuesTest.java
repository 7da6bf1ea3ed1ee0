package dev.naur.examples.recovery;

import static dev.naur.examples.recovery.Recoveries.checked;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Grammar;
import dev.naur.Limits;
import dev.naur.Missing;
import dev.naur.ParseError;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.Rejection;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Span;
import dev.naur.Token;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What is built where a value is lacking or rejected. */
class RecoveredValuesTest {
  @Grammar(longestMatch = true)
  @Skip("' '")
  @Token(value = "<name> ::= [a-z]+", notKeyword = true)
  @Token("<number> ::= [0-9]+")
  @Token("<tag> ::= [A-Z]+")
  interface Forms {
    @Rule("<stat>*")
    Parser<List<String>> all();

    Parser<String> stat();

    @Rule("<stat> ::= 'print' <expr> ';'")
    static String print(String value) {
      return "print " + value;
    }

    @Rule("<stat> ::= 'map' '{' (keys:<name> '=' values:<number> ';')* '}'")
    static String map(List<String> keys, List<Byte> values) {
      return keys + "" + values;
    }

    @Rule("<stat> ::= 'var' <name> (':' <number>)? ';'")
    static String variable(String name, Optional<Integer> size) {
      return name + size;
    }

    @Rule("<stat> ::= 'first' '(' <number> ++ ',' ')' ';'")
    static String first(List<Integer> numbers) {
      return "first " + numbers.get(0);
    }

    @Rule("<stat> ::= 'rows' ('[' (cells:<number> '.' '.')* ']')* ';'")
    static String rows(List<List<Byte>> cells) {
      return cells.toString();
    }

    @Rule("<stat> ::= 'goto' <tag> ';'")
    static String jump(String tag) {
      return "goto " + tag;
    }

    @Rule("<stat> ::= 'skip' _:<name> sign:'!' ';'")
    static String skip(char sign) {
      return "skip" + sign;
    }

    @Rule("<stat> ::= 'at' word:<name> ';'")
    static String at(Span word) {
      return word.start() + word.text();
    }

    @Rule("<expr> ::= <expr> '+' <expr> %left 1")
    static String add(String left, String right) {
      return "(" + left + "+" + right + ")";
    }

    @Rule("<expr> ::= digits:<number>")
    static String number(Span digits) {
      if (digits.text().length() > 2) {
        throw new Rejection(digits, "too long");
      }
      return digits.text();
    }

    @Missing("<expr>")
    static String hole(Span where) {
      return "?" + where.start() + ":" + where.end();
    }

    @Missing("<tag>")
    String NO_TAG = "nowhere";
  }

  @Grammar
  @Token("<word> ::= [a-z]+")
  @Token("<sign> ::= [,.]")
  interface Tight {
    @Rule("('&' <word> _:<word>? ';')*")
    Parser<List<String>> words();

    @Rule("('<' <sign> ';' | '<' ',' ';' '!')*")
    Parser<List<String>> signs();
  }

  private static final Forms FORMS = new RecoveredValuesTest_FormsParser();

  private static void assertBuilds(String text, String value, Integer... errors) {
    Recovery<List<String>> recovery = checked(FORMS.all(), text);
    assertEquals(value, String.join(" | ", recovery.value().orElseThrow()), text);
    assertEquals(List.of(errors), recovery.errors().stream().map(ParseError::offset).toList());
  }

  @Test
  void theNearestStandInIsTaken() {
    assertBuilds("print 1 + ;", "print (1+?9:9)", 10);
    assertBuilds("print 100 + 2; print 300;", "print (?6:9+2) | print ?21:24", 6, 21);
    assertBuilds("goto ;", "goto nowhere", 5);
  }

  @Test
  void anIterationIsLeftOutOfAllItsLists() {
    assertBuilds(
        "map {a = 1; b = ; c = 3; = 4; d = 999; e = 999;}", "[a, c][1, 3]", 16, 25, 34, 43);
    assertBuilds("rows [1.. 999.. 3..] [999..] [4..];", "[[1, 3], [], [4]]", 10, 22);
    assertBuilds("var ; print 1;", "print 1", 4);
  }

  @Test
  void anOptionIsLeftOut() {
    assertBuilds("var a : ; var b : 2;", "aOptional.empty | bOptional[2]", 8);
    assertBuilds("var a : 99999999999;", "aOptional.empty", 8);
  }

  @Test
  void anActionThatNeedsWhatWasLeftOutIsNoSecondError() {
    assertBuilds("first (); print 1;", "print 1", 7);
  }

  @Test
  void anInsertedLiteralIsSeenAndAnUncapturedTokenIsNotMissed() {
    assertBuilds("skip a ;", "skip!", 7);
    assertBuilds("skip ! ;", "skip!", 5);
  }

  @Test
  void aTokenThatARepairHasJoinedIsLacking() {
    Recovery<List<String>> recovery =
        checked(new RecoveredValuesTest_TightParser().words(), "&a?b;&c;");
    assertEquals("&ab;&c;", recovery.repairedText());
    assertEquals(Optional.of(List.of("c")), recovery.value());
  }

  @Grammar
  interface Dotted {
    @Rule("('&' <path> ';')*")
    Parser<List<String>> paths();

    @Token("<path> ::= first:<part> '.'")
    static String path(String first) {
      return first;
    }

    @Rule("<part> ::= [a-z]+")
    static String part(Span span) {
      assertEquals(-1, span.text().indexOf('?'));
      return span.text();
    }
  }

  @Test
  void noActionRunsOnAPartOfATokenThatARepairHasJoined() {
    Recovery<List<String>> recovery =
        checked(new RecoveredValuesTest_DottedParser().paths(), "&a?b.;&c.;");
    assertEquals("&ab.;&c.;", recovery.repairedText());
    assertEquals(Optional.of(List.of("c")), recovery.value());
  }

  @Test
  void anInsertedLiteralThatIsReadAsATokenIsLacking() {
    Recovery<List<String>> recovery =
        checked(new RecoveredValuesTest_TightParser().signs(), "<;<.;");
    assertEquals("<,;<.;", recovery.repairedText());
    assertEquals(Optional.of(List.of(".")), recovery.value());
  }

  @Test
  void spansAreTheUsers() {
    assertBuilds("print 1 at ab; at ; at ? cd;", "print 1 | 11ab | 25cd", 8, 18, 23);
  }

  @Test
  void withNothingAroundItThereIsNoValue() {
    assertEquals(Optional.empty(), checked(FORMS.stat(), "var ;").value());
  }

  @Test
  void rejectionsCountTowardsTheLimit() {
    Parser<List<String>> two = FORMS.all().withLimits(Limits.defaults().withMaxErrors(2));
    List<ParseError> errors = checked(two, "print 100; print 1 print 200; print 3").errors();
    assertEquals(List.of(6, 19, 25), errors.stream().map(ParseError::offset).toList());
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, errors.get(2).kind());
  }
}
