package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The short cuts of compiled code give the engine's answers. Each is tried on every short string of
 * the pieces that could mislead it, which random grammars seldom have.
 */
class FastPathsTest {
  private static final int MAX_INPUTS = 3000;
  private static final Limits ENGINE_ONLY = Limits.defaults().withMaxSteps(20_000_000);

  /** With so little depth to spare, right recursion is a loop from its second item on. */
  private static final Limits SHALLOW = Limits.defaults().withMaxDepth(100);

  private static final String NODE = "Parser<Node> s();";
  private static final String SKIP = "@Skip(\"' '\")";
  private static final String WORDS = rule("<s> ::= (<name> | 'as'i <name> | 'k'i '!')*");

  enum Case {
    RUN_PAST_NUL(rule("<s> ::= [^,;]* ++ ','"), NODE, "a", "\0", ",", ";", "\uD83D", "\uDE00"),
    RUN_OF_BLANKS(rule("<s> ::= ([ \\t]* 'a')* [ \\n]*"), NODE, " ", "    ", "\t", "\n", "a"),
    RUN_WITH_RIVAL(rule("<s> ::= [a-cx]* 'x' [a-c]?"), NODE, "a", "aaaa", "x", "y"),
    RUN_BEFORE_PAIR(rule("<s> ::= .* '\\u{1F600}' 'a'?"), NODE, "a", "\uD83D", "\uDE00", "\uDE01"),
    RUN_OF_LETTERS(rule("<s> ::= [\\p{L}]* [0-9]"), NODE, "a", "é", "\uD801\uDC00", "\uD801", "1"),
    RUN_AFTER_LOOKAHEAD(rule("<s> ::= '/*' (!'*/' .)* '*/'"), NODE, "/*", "*", "/", "a", "\0"),
    RUN_OF_DIFFERENCE(
        rule("<s> ::= (<c> - 'ab')* 'b'  <c> ::= 'a' 'b'? | [c-e]"), NODE, "a", "b", "c"),
    DOUBLED_QUOTE(
        "",
        action("<s> ::= <q>+", "List<String> all", "all")
            + "@Token(\"'q' t:([^q] | 'qq')* 'q'\") static String q(String t) { return t; }",
        "q",
        "a"),
    ASCII_NAME(
        SKIP + WORDS + nameToken("[a-zA-Z]+"), NODE, "a", "s", "ſ", "k", "\u212A", " ", "!", "1"),
    NAME_WITH_MARKS(
        SKIP + WORDS + nameToken("[\\p{L}] [\\p{L}\\p{M}]*"),
        NODE,
        "as",
        "a",
        "\u0301",
        " ",
        "k",
        "!"),
    NAME_WITH_MINUS(
        SKIP + WORDS + nameToken("[a-zA-Z] [a-zA-Z-]*"), NODE, "as", "-", " ", "k", "!"),
    NAME_SHORTER_THAN_KEYWORD(
        SKIP + WORDS + nameToken("[a-r]+ | 's'"), NODE, "a", "s", " ", "k", "!"),
    RESERVED(
        SKIP
            + rule("<s> ::= (<name> | 'if' <name> | 'in' '!')*")
            + "@Token(\"<name> ::= [a-z]+ - 'if'\")",
        NODE,
        "if",
        "in",
        "i",
        " ",
        "!"),
    SAME_NAME_TWICE(
        SKIP + nameToken("[a-z]+") + "@Token(value = \"<short> ::= [a-z]\", notKeyword = true)",
        action("<s> ::= <name> '(' | <short> '[' 'if' | (<name> ++ '.') '!'", "", "1")
            + action(
                "<s> ::= a:<short> b:<name> '?' | '' a:<name> b:<name>",
                "String a, String b",
                "a, b"),
        "a",
        "b",
        " ",
        "(",
        "?",
        "."),
    RIGHT_LIST(
        SKIP,
        action("<s> ::= l:<l> ','?", "Object l", "l")
            + action("<l> ::= [a-b] ',' <l>", "char c, Object l", "c, l")
            + action("<l> ::= 'a' | 'b' 'b'", "", "0"),
        "a",
        "b",
        ",",
        " "),
    RIGHT_OPTION(
        "",
        action(
            "<s> ::= a:[a]+ b:'b'? ('+' p:<s> | '-' m:<s>)?",
            "String a, boolean b, Optional<Object> p, Optional<Object> m",
            "a, b, p, m"),
        "a",
        "b",
        "+",
        "-"),
    RIGHT_STATEMENTS(
        SKIP + "@Token(\"<w> ::= [a-z]+\")",
        action("<s> ::= <t> <s>", "Object t, Object s", "t, s")
            + action("<s> ::= ''", "", "0")
            + action("<t> ::= <w> ';'", "String w", "w")
            + action("<t> ::= 'do' <s> 'end'", "Object s", "s"),
        "do ",
        "end ",
        ";",
        "e"),
    TWO_DEAD_ENDS(
        "",
        action("<s> ::= <counted> <s> | [ax] 'b' <s>", "", "1")
            + action("<s> ::= 'c' | 'b' 'z'", "", "0")
            + "java.util.concurrent.atomic.AtomicInteger RUNS ="
            + "    new java.util.concurrent.atomic.AtomicInteger();"
            + action("<counted> ::= 'a'", "", "RUNS.incrementAndGet()")
            + action("<runs> ::= ''", "", "RUNS.getAndSet(0)")
            + "Parser<Object> runs();",
        "a",
        "b",
        "c",
        "z"),
    NESTING_BEFORE_NOTHING(
        rule("<s> ::= 'a' <s> <none> | 'b' | 'c' <t>  <t> ::= 'b' | 'a' <t> <none>  <none> ::= ''"),
        NODE,
        "a",
        "b",
        "c"),
    TEXT_BY_RECURSION(
        rule("<s> ::= <r> <l> <o> 'a'  <r> ::= 'a' <r> | 'b' <r> | ''")
            + rule("<l> ::= <l> 'a' | <l> 'c' 'a' | 'b'  <o> ::= [ac] | [ac] 'b' <o>"),
        NODE,
        "a",
        "b",
        "c"),
    OPERATORS_THAT_OVERLAP(
        rule("<s> ::= <s> '<' <s> %left 1 | <s> '|' <s> %right 2 | <s> '<<' <s> %left 3")
            + rule("<s> ::= '<' <s> %prec 2 | <s> '|' %prec 4 | 'x'"),
        NODE,
        "x",
        "<",
        "|");

    private final String source;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<String> pieces;

    Case(String annotations, String members, String... pieces) {
      String entry = members.equals(NODE) ? "" : "Parser<Object> s();";
      this.source =
          "@Grammar @SuppressWarnings({\"naur:ambiguous\", \"naur:missing-token\"})"
              + "%s public interface %s { %s %s }".formatted(annotations, name(), entry, members);
      this.pieces = List.of(pieces);
    }

    /** Shortest first. */
    List<String> inputs() {
      List<String> inputs = new ArrayList<>(List.of(""));
      for (int i = 0; inputs.size() < MAX_INPUTS; i++) {
        for (String piece : pieces) {
          inputs.add(inputs.get(i) + piece);
        }
      }
      return inputs;
    }
  }

  private static String rule(String text) {
    return "@Rule(" + Source.quote(text) + ")";
  }

  private static String nameToken(String text) {
    return "@Token(value = " + Source.quote("<name> ::= " + text) + ", notKeyword = true)";
  }

  /** An action whose value is the list of these expressions. */
  private static String action(String text, String parameters, String shown) {
    return "%s static Object a%d(%s) { return Arrays.<Object>asList(%s); }"
        .formatted(rule(text), Integer.toUnsignedLong(text.hashCode()), parameters, shown);
  }

  private static Batch batch;

  @BeforeAll
  static void compile() {
    Map<String, String> sources = new HashMap<>();
    for (Case c : Case.values()) {
      sources.put(c.name(), c.source);
    }
    batch = new Batch(sources, true);
  }

  @ParameterizedTest
  @EnumSource
  void compiledCodeAgreesWithTheEngine(Case c) {
    Parser<?> compiled = batch.entry(c.name(), "s");
    int accepted = 0;
    for (String input : c.inputs()) {
      Answers expected = Answers.of(compiled.withLimits(ENGINE_ONLY), input, false);
      assertEquals(expected, Answers.of(compiled, input, false), input);
      assertEquals(expected, Answers.of(compiled.withLimits(SHALLOW), input, false), input);
      accepted += expected.matches() ? 1 : 0;
    }
    assertTrue(accepted > 5, "too few inputs are valid: " + accepted);
  }

  @ParameterizedTest
  @CsvSource({"RIGHT_LIST, 'b, ', 'a,'", "RIGHT_OPTION, ab+a-, a", "RIGHT_STATEMENTS, 'e;', ''"})
  void aLongRightRecursiveListNeedsNoEngine(Case c, String item, String last) {
    Parser<?> parser = batch.entry(c.name(), "s");
    String input = item.repeat(250) + last;
    Object expected = parser.withLimits(ENGINE_ONLY).parse(input).orElseThrow();
    long before = Probe.handOvers();
    assertEquals(expected, parser.parse(input).orElseThrow());
    assertTrue(parser.parse(item.repeat(100_000) + last).isSuccess());
    assertEquals(before, Probe.handOvers());
  }

  @Test
  void aRoundWithTwoDeadEndsDoesNotTakeThemInTurns() {
    Parser<?> runs = batch.entry(Case.TWO_DEAD_ENDS.name(), "runs");
    Parser<?> parser = batch.entry(Case.TWO_DEAD_ENDS.name(), "s").withLimits(SHALLOW);
    assertTrue(runs.parse("").isSuccess());
    assertFalse(parser.parse("aab?").isSuccess());
    int count = (Integer) ((List<?>) runs.parse("").orElseThrow()).get(0);
    assertTrue(count > 0 && count < 20, "runs of the action: " + count);
  }

  @ParameterizedTest
  @CsvSource({"''", "c"})
  void recursionBeforeAnEmptyRuleCountsAsNesting(String start) {
    Parser<?> parser = batch.entry(Case.NESTING_BEFORE_NOTHING.name(), "s").withLimits(SHALLOW);
    assertTrue(parser.matches(start + "a".repeat(50) + "b"));
    ParseException tooDeep =
        assertThrows(ParseException.class, () -> parser.matches(start + "a".repeat(150) + "b"));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, tooDeep.error().kind());
  }

  @Test
  void aLargeInputLeavesNothingForTheNext() {
    Parser<?> parser = batch.entry(Case.RUN_AFTER_LOOKAHEAD.name(), "s");
    String comment = "/*" + "a".repeat(100_000) + "*/";
    for (int cut = 1; cut <= 3; cut++) {
      assertTrue(parser.matches(comment));
      assertFalse(parser.matches(comment.substring(0, comment.length() - cut)));
    }
    assertTrue(parser.matches(comment));
    assertTrue(parser.matches("/*a" + comment.substring(2)));
  }
}
