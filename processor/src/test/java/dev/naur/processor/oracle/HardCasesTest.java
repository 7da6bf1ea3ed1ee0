package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Completion;
import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.Recovery;
import dev.naur.processor.oracle.Reference.SyntaxError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small cases that are easy to get wrong, on every engine. */
class HardCasesTest {
  private static final String SKIP = "@Skip(\"' '\")";

  private static final String LONGEST = "@Grammar(longestMatch = true)";

  enum Case {
    EXCLUDED_TEXT_FAILS_AT_ITS_START(
        SKIP + rule("<s> ::= '(' . - ')' ')'"), "( ))", error("UNEXPECTED", 2)),
    EXCLUDED_KEYWORD_IGNORES_WHAT_FOLLOWS_THE_TEXT(
        SKIP + rule("<s> ::= <w> - <r> [0-9]; <r> ::= 'if'") + "@Token(\"<w> ::= [a-z]+\")",
        "if1",
        error("UNEXPECTED", 0)),
    EXCLUDED_TEXT_AFTER_A_TILDE_FAILS_AT_ITS_START(
        SKIP + rule("<s> ::= '!' ~ <r> - . '?'; <r> ::= ."), "!   ?", error("UNEXPECTED", 1)),
    AN_EXCLUDED_EMPTY_MATCH_AFTER_A_TILDE_SKIPS_NOTHING(
        SKIP + rule("<s> ::= '!' ~ <r> - '' '?'; <r> ::= '=' | ''"),
        "! ?",
        error("UNEXPECTED", 1, "'='")),
    AN_EMPTY_ITERATION_AFTER_EXCLUDED_TEXT_IS_PROGRESS(
        rule("<s> ::= <t>* - <t>") + "@Token(\"<t> ::= 'end' | ''\")",
        "end",
        error("UNEXPECTED_EOF", 3)),
    PROGRESS_OF_ANOTHER_ALTERNATIVE_COUNTS_IN_AN_EXCLUDED_TOKEN(
        rule("<s> ::= <w>") + "@Token(\"<w> ::= [ab]+ - 'a' | [ab]+ - 'a' '!'\")",
        "a-",
        error("UNEXPECTED", 1, "[ab]")),
    A_TEST_THAT_HIDES_RECURSION_IS_MADE_LATE(
        rule("<s> ::= &'x' <p> '!' | 'x'; <p> ::= <s> '?' | 'a' 'b'"),
        "ac",
        error("UNEXPECTED", 1, "'b'")),
    KEYWORD_BEFORE_A_TILDE_IS_STILL_A_KEYWORD(
        SKIP
            + rule("<s> ::= 'x' ~ [0-9] | <w> '!'")
            + "@Token(value = \"<w> ::= [a-z]+\", notKeyword = true)",
        "x!",
        error("UNEXPECTED", 1, "[0-9]")),
    ELSE_JOINS_THE_NEAREST_IF_AMONG_LEVELS(
        rule("<s> ::= 'i' <s> 'e' <s> %prec 1 | 'i' <s> %prec 1 | <s> '+' <s> %left 2 | 'x'"),
        "iixex",
        "(s 0 5 (s 1 5 (s 2 3) (s 4 5)))"),
    WHAT_A_DIFFERENCE_EXCLUDES_IS_NOT_BARRED(
        LONGEST + rule("<s> ::= [a-c] - 'a' . | 'aa' '!'"),
        "aa",
        error("UNEXPECTED_EOF", 2, "'!'")),
    AN_EMPTY_TOKEN_IS_NOT_BARRED(
        LONGEST + rule("<s> ::= <n> ';'") + token("<n> ::= [0-9]*"), ";", "(s 0 1 (n 0 0))"),
    AN_OPERATOR_MAY_BEGIN_WITH_A_RESTRICTED_OPERAND(
        rule("<s> ::= ';' | ';' <s> %prec 4 | <s> <s> %left 3 | %above(2, <s>) 'a' %nonassoc 2"),
        ";a",
        "(s 0 2 (s 0 1))"),
    AN_EMPTY_LOCAL_SKIP_LEAVES_THE_OUTER_TEXT_UNREAD(
        SKIP + rule("<s> ::= <p> '<'; <p> ::= 'd' %skip(';', <r> <r>); <r> ::= '' | 'x'"),
        "d <",
        "(s 0 3 (p 0 1 (r 1 1) (r 1 1)))"),
    A_LABEL_OF_ONE_NEIGHBOUR_IS_NOT_SET_BY_THE_OTHER(
        rule("<s> ::= <t>") + token("<t> ::= (m:[^a] | [^a] 'a' $m)+ $m"),
        "xa22",
        "(s 0 4 (t 0 4))"),
    PROGRESS_COUNTS_IN_NESTED_BACK_REFERENCES(
        rule("<s> ::= <t>; <h> ::= m:[b+]* $m") + token("<t> ::= (m:<h>)+ !$m"),
        "+",
        error("UNEXPECTED_EOF", 1, "'+'", "[b+]")),
    A_LABEL_MAY_HOLD_A_RULE_WITH_LABELS(
        rule("<s> ::= <t>; <h> ::= m:[b+]* $m") + token("<t> ::= (m:<h>)+ !$m"),
        "++",
        "(s 0 2 (t 0 2))"),
    A_REPEATED_LABEL_THAT_MAY_BE_EMPTY_IS_RECALLED(
        rule("<s> ::= <t>") + token("<t> ::= (m:'a'*)+ !$m"), "a", "(s 0 1 (t 0 1))"),
    PROGRESS_COUNTS_THOUGH_AN_EMPTY_LABEL_BARS_THE_END(
        rule("<s> ::= <t>") + token("<t> ::= m:'-'? [0-9]+ !$m"),
        "12",
        error("UNEXPECTED_EOF", 2, "[0-9]")),
    LEADING_BLANKS_ARE_SKIPPED_WHATEVER_TOOK_THE_LINE_BREAK(
        "@Skip(\"[ \\n]+\") @Indentation"
            + rule("<s> ::= 'a' %newline %indent 'b' %newline %dedent"),
        "a\n\n\tb",
        "(s 0 5)"),
    A_FIRST_LINE_OF_BLANKS_DOES_NOT_COUNT(
        SKIP + "@Indentation" + rule("<s> ::= ('a' %newline)*"), "\t\na", "(s 2 3)"),
    A_LOOKAHEAD_AT_THE_END_OF_A_LINE_SAYS_WHAT_IT_EXPECTS(
        "@Indentation" + rule("<s> ::= <t> %newline") + token("<t> ::= 'a' &[b\\n]"),
        "a",
        error("UNEXPECTED_EOF", 1, "[b\\n]")),
    AN_EMPTY_ITERATION_DOES_NOT_STAND_FOR_A_NAME(
        "@Expected(rule = \"c\", as = \"some c\")" + rule("<s> ::= <c>; <c> ::= (!'+')+"),
        "(",
        error("EXPECTED_EOF", 0, "end of input")),
    A_DIFFERENCE_DOES_NOT_BEGIN_WITH_A_LOCAL_SKIP(
        rule("<s> ::= %skip(' ', <e>) - 'a'; <e> ::= '?'"), " ", error("UNEXPECTED", 0, "'?'")),
    A_BRACKET_COUNTS_IN_THE_MIDDLE_OF_A_LITERAL(
        "@Indentation" + rule("<s> ::= 'a(b'i ')' %newline"), "A(b\n)", "(s 0 5)"),
    A_TILDE_DOES_NOT_JOIN_THE_ITERATIONS_IN_A_LOCAL_SKIP(
        rule("<s> ::= '@' ~ %skip('_', '!'+)"), "@!_!", "(s 0 4)"),
    A_BLOCK_HOLDS_A_LINE_BREAK_THAT_ITS_CHILD_READS(
        "@Indentation"
            + rule("<s> ::= 'a' %newline <b>; <b> ::= %indent <c> %newline %dedent")
            + rule("<c> ::= 'c'* ~ [^a] ~ ' ' 'a'"),
        "a\n a",
        "(s 0 4 (b 1 4 (c 1 4)))"),
    A_STRING_UNDER_A_LOCAL_SKIP_HIDES_ITS_BRACKETS(
        "@Indentation"
            + rule("<s> ::= (%skip('_', <r>) %newline)+; <r> ::= %skip('', '\"' [(]* '\"')"),
        "\"(\"\n\"\"",
        "(s 0 6 (r 0 3) (r 4 6))"),
    A_CONTINUATION_NEEDS_A_LINE_BREAK(
        SKIP + "@Indentation(continuation = \"^\")" + rule("<s> ::= 'a'+ %newline"),
        "a^a",
        error("UNEXPECTED", 2, "end of line"));

    final String annotations;
    final String input;
    final String expected;

    Case(String annotations, String input, String expected) {
      this.annotations = annotations;
      this.input = input;
      this.expected = expected;
    }
  }

  private static Batch batch;

  @BeforeAll
  static void compile() {
    Map<String, String> sources = new HashMap<>();
    for (Case c : Case.values()) {
      String source = "%s %s public interface %s { Parser<Node> s(); }";
      String plain = c.annotations.contains("@Grammar") ? "" : "@Grammar";
      sources.put(c.name(), source.formatted(plain, c.annotations, c.name()));
    }
    sources.put(
        "Unfinished",
        """
        @Grammar @Rule("<s> ::= '1'? <n>") @Token("<n> ::= [0-9]+ '!'")
        @SuppressWarnings("naur:ambiguous") public interface Unfinished { Parser<Node> s(); }
        """);
    sources.put(
        "Misspelt",
        """
        @Grammar @Rule("<s> ::= <u> | 'a' | 'ab'") @Token("<u> ::= [b+] 'b'")
        public interface Misspelt { Parser<Node> s(); }
        """);
    sources.put(
        "Pieces",
        """
        @Grammar @Token("<digit> ::= [0-9]") public interface Pieces {
          Parser<String> s();
          @Rule("<s> ::= 'x1' '!'") static String literal() { return "literal"; }
          @Rule("<s> ::= _:[x-z] <digit>") static String token(String digit) { return digit; }
        }
        """);
    sources.put(
        "Reserved",
        """
        @Grammar @Skip("' '") public interface Reserved {
          Parser<String> s();
          @Rule("<s> ::= <name> '!'") static String named(String name) { return name; }
          @Rule("<s> ::= 'a'") static String keyword() { return "keyword"; }
          @Token(value = "<name> ::= [a-z]", notKeyword = true)
          static String name(String text) { throw new AssertionError(text); }
        }
        """);
    sources.put(
        "Excluded",
        """
        @Grammar @Skip("' '") @Rule("<s> ::= <e> - ('a' .*); <e> ::= [a?] '?' 'a'")
        public interface Excluded { Parser<Node> s(); }
        """);
    sources.put(
        "Anything",
        """
        @Grammar @Rule("<s> ::= .* 'a' | <t> <s> 'c'") @Token("<t> ::= ''")
        @SuppressWarnings("naur:ambiguous") public interface Anything { Parser<Node> s(); }
        """);
    sources.put(
        "Looped",
        """
        @Grammar @Rule("<q> ::= ''; <p> ::= <t>") @Token("<t> ::= ''")
        @Rule("<s> ::= (<q> ++ '-' <q>)* | (<q> ++ '-' <q>)* 'b' | <p> <s> ** 'b' 'b' | .")
        @SuppressWarnings("naur:ambiguous") public interface Looped { Parser<Node> s(); }
        """);
    sources.put(
        "Unread",
        """
        @Grammar @Skip("' '") public interface Unread {
          Parser<String> s();
          @Rule("<s> ::= '(' %skip('_', '!'? inner:'a'*) ')'")
          static String s(Span inner) { return inner.start() + ".." + inner.end(); }
        }
        """);
    sources.put(
        "Continued",
        """
        @Grammar @Skip("' '") @Indentation(continuation = "\\\\")
        @Rule("<s> ::= <l>*; <l> ::= <c> %newline | <c> %newline <b>; <b> ::= %indent <l>+ %dedent")
        @Rule("<c> ::= <t> | %skip([ \\n], 'a' %skip('_', <c>) %skip('', 'c')) | <c> 'c' <c> %left 2")
        @Token("<t> ::= [a ]* | !. !('+' 'a'i)")
        @SuppressWarnings("naur:ambiguous")
        public interface Continued { Parser<Node> s(); }
        """);
    batch = new Batch(sources, true);
  }

  @ParameterizedTest
  @EnumSource
  void parses(Case c) {
    for (Way way : Way.values()) {
      Parser<?> parser = way.limited(batch.entry(c.name(), "s"), c.input);
      assertEquals(c.expected, way.during(() -> Answers.parse(parser, c.input)), way.name());
    }
  }

  /** Two numbers are unfinished at the space. Backtracking meets the later one first. */
  @ParameterizedTest
  @EnumSource
  void anErrorNamesTheUnfinishedTokenThatBeganFirst(Way way) {
    Parser<?> parser = way.limited(batch.entry("Unfinished", "s"), "12 ");
    assertEquals(
        "1:3: expected '!' or [0-9] but found ' ' in the <n> that began at 1:1",
        way.during(() -> Answers.of(parser, "12 ", false)).messages().get(0));
  }

  /** The engines get differently far into the second match before they look for the error. */
  @ParameterizedTest
  @EnumSource
  void hintsComeFromTheLastEntryThatBeganBeforeTheError(Way way) {
    Parser<?> list = way.limited(batch.entry("Misspelt", "s"), "a ba").sepBy(Parsers.is(' '));
    ParseResult.Failure<?> failure = (ParseResult.Failure<?>) way.during(() -> list.parse("a ba"));
    assertEquals(List.of("ab"), failure.error().suggestions());
  }

  @Test
  void noActionSeesATokenThatIsPartOfAnInsertedLiteral() {
    Recovery<?> recovery = batch.entry("Pieces", "s").recover("");
    assertEquals("x1", recovery.repairedText());
    assertEquals(Optional.empty(), recovery.value());
  }

  @Test
  void noActionSeesAnInsertedKeywordAsAName() {
    Recovery<?> recovery = batch.entry("Reserved", "s").recover("");
    assertEquals(Optional.of("keyword"), recovery.value());
  }

  @Test
  void aRepairThatMakesExcludedTextGivesNoEarlierError() {
    Recovery<?> recovery = batch.entry("Excluded", "s").recover("aa?a");
    assertEquals(1, recovery.errors().get(0).offset());
  }

  /** The empty token hides left recursion, so backtracking answers. */
  @Test
  void completionOffersWhatMayFollowARunOfAnyChars() {
    List<Completion> offers = batch.entry("Anything", "s").complete("", 0);
    assertEquals(List.of("a", "s", "t"), offers.stream().map(Completion::text).toList());
  }

  /** Its alternatives end deeper in the rule's loop than the first jump. */
  @Test
  void completionNamesALargeClassAfterALeftRecursiveRule() {
    List<Completion> offers = batch.entry("Looped", "s").complete("", 0);
    assertEquals(List.of("-", "b", "s"), offers.stream().map(Completion::text).toList());
  }

  /** The repair is a line break, after which the block begins with skipped text. */
  @Test
  void skippedTextAfterARepairIsOutsideTheNodeThatFollows() {
    String input = "c\\\n c \n a a\nc cc a\\\n aa c\nc";
    Node root = (Node) batch.entry("Continued", "s").recover(input).value().orElseThrow();
    assertEquals(Optional.empty(), Leaves.fault(root, input));
  }

  @ParameterizedTest
  @EnumSource
  void aCaptureInAnEmptyLocalSkipStandsAfterTheSkippedText(Way way) {
    Parser<?> parser = way.limited(batch.entry("Unread", "s"), "( )");
    assertEquals("2..2", way.during(() -> Answers.parse(parser, "( )")));
  }

  private static String rule(String text) {
    return "@Rule(" + Source.quote(text) + ")";
  }

  private static String token(String text) {
    return "@Token(" + Source.quote(text) + ")";
  }

  private static String error(String kind, int offset, String... expected) {
    return new SyntaxError(kind, offset, List.of(expected)).toString();
  }
}
