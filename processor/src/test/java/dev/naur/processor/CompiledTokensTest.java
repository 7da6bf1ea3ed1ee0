package dev.naur.processor;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import dev.naur.processor.emit.java.JavaText;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiled code gives the answers of backtracking for contests, local skips, back-references and
 * {@code %above}. Each grammar is tried on every short string of the pieces that could mislead it.
 */
class CompiledTokensTest {
  private static final int MAX_INPUTS = Integer.getInteger("naur.inputs", 1500);
  private static final Limits BACKTRACKING = Limits.defaults().withMaxSteps(20_000_000);

  private static final String PLAIN = "@Grammar";
  private static final String LONGEST = "@Grammar(longestMatch = true)";
  private static final String SKIP = "@Skip(\"' '\")";
  private static final String TREE = "Parser<Node> s();";

  private static final String LONG_BRACKET = "'[' n:'='* '[' (!(']' $n ']') .)* ']' $n ']'";

  /** Whether compiled code must finish every valid input by itself. */
  enum Finishes {
    ALWAYS,
    MOSTLY
  }

  enum Case {
    OPERATORS(
        Finishes.ALWAYS,
        LONGEST
            + SKIP
            + rule("<s> ::= <s> '<' <s> %left 1 | <s> '<<' <s> %left 2 | <s> '<<=' <s> %right 3")
            + rule("<s> ::= <s> '=' <s> %nonassoc 4 | <s> '==' %prec 5 | 'x'"),
        "x",
        "<",
        "=",
        " "),
    WITHOUT_SKIP(
        Finishes.ALWAYS,
        LONGEST + rule("<s> ::= ('a' | 'b' | 'abc' | 'c' 'c' | 'Ab'i '!' | 'c\\u0000')*"),
        "a",
        "b",
        "c",
        "!",
        "\0"),
    NUMBERS(
        Finishes.ALWAYS,
        LONGEST
            + SKIP
            + rule("<s> ::= (<int> | '.' <name> | '..' | <float>)*")
            + token("<int> ::= [0-9]+  <name> ::= [a-z]+")
            + token("<float> ::= [0-9]* '.' [0-9]+ ('e' [0-9])? | [0-9]+ 'e' [0-9]"),
        "1",
        ".",
        "e",
        " "),
    KEYWORDS(
        Finishes.ALWAYS,
        LONGEST
            + SKIP
            + rule("<s> ::= (<name> | 'as'i <name> | 'as-a' '-' | '-')*")
            + "@Token(value = \"<name> ::= [a-s] [a-s\\\\p{M}-]*\", notKeyword = true)",
        "as",
        "a",
        "-",
        " ",
        "\u0301",
        "\u017F"),
    EXCLUDED_RIVAL(
        Finishes.MOSTLY,
        LONGEST
            + SKIP
            + rule("<s> ::= ('+' '!' | <op> | <op> - '+!' '?' | !'+' '!' '!')*")
            + token("<op> ::= [+!]+ - '++'"),
        "+",
        "!",
        "?",
        " "),
    NESTED_RIVAL(
        Finishes.ALWAYS,
        LONGEST
            + rule("<s> ::= ('(' | ')' '!' | <group>)*")
            + token("<group> ::= '(' <group>* ')'"),
        "(",
        ")",
        "!"),
    RIVAL_THAT_GIVES_UP(
        Finishes.MOSTLY,
        LONGEST + rule("<s> ::= ('a' | 'b' | '!' <t>)*") + token("<t> ::= q:'a'+ [ab]* 'b' $q"),
        "a",
        "b",
        "!"),
    EMPTY_TOKEN(
        Finishes.MOSTLY,
        LONGEST
            + SKIP
            + rule("<s> ::= (<digits> '!' | '?' <digits> | '1!')* <digits>")
            + token("<digits> ::= [0-9]*"),
        "1",
        "!",
        "?",
        " "),
    GLUED(
        Finishes.MOSTLY,
        LONGEST + SKIP + rule("<s> ::= ('!' ~ <r> | <r> | '>>' '?')*  <r> ::= '>' '>'?"),
        ">",
        "!",
        "?",
        " "),
    CONTEXTUAL(
        Finishes.MOSTLY,
        "@Grammar(longestMatch = true, contextual = \"'>>'\")"
            + SKIP
            + rule("<s> ::= ('>' '>' '!' | '>>' | '>=' | '>>=' '!')*"),
        ">",
        "=",
        "!",
        " "),
    HOLES(
        Finishes.ALWAYS,
        LONGEST
            + SKIP
            + rule("<s> ::= (<name> | %skip('', '\"' (<text> | %skip(' ', '{' <s> '}'))* '`'))*")
            + token("<name> ::= [a-z]+  <text> ::= [a-z ]+"),
        "\"",
        "`",
        "\"{",
        "}`",
        "a",
        " "),
    LINES(
        Finishes.ALWAYS,
        PLAIN
            + SKIP
            + rule("<s> ::= <e> ++ '_'  <e> ::= 'x' | %skip([ _] | '#' 'x', '(' <e>* ')')"),
        "x",
        "_",
        "(",
        ")",
        " ",
        "#"),
    OUTER_SKIP_FIRST(
        Finishes.ALWAYS,
        LONGEST + SKIP + rule("<s> ::= (%skip('_', <r>) '!' | '<<')*  <r> ::= '<'? '>' '>'?"),
        "<",
        ">",
        "!",
        "_",
        " "),
    EMPTY_REGION(
        Finishes.MOSTLY,
        PLAIN
            + SKIP
            + rule(
                "<s> ::= %skip('_', <r>) %skip('_', '+'*) '!'? %skip('', <r>) '_'?  <r> ::= '-'*"),
        "-",
        "+",
        "!",
        "_",
        " "),
    SKIPS_THAT_MEET(
        Finishes.MOSTLY,
        PLAIN
            + SKIP
            + rule(
                "<s> ::= (%skip('_', '(' <r>* !'_') '_'? ')'?)*  <r> ::= ' ' | '!' | &')'  ')' '!'"),
        "(",
        ")",
        "!",
        "_",
        " "),
    NO_OUTER_SKIP(
        Finishes.ALWAYS,
        LONGEST + rule("<s> ::= ('!' %skip(' ', <r>))*  <r> ::= '+' '+'? | '++' '?'"),
        "!",
        "+",
        "?",
        " "),
    SPANS(
        Finishes.MOSTLY,
        PLAIN + SKIP,
        "Parser<Object> s();"
            + rule("<s> ::= a:'('? %skip('_', b:'+'* c:<r> d:'!'?) e:')'*")
            + "static Object all(Span a, Span b, Object c, Span d, Span e, Span whole) {"
            + "  return Arrays.asList(a, b, c, d, e, whole).toString(); }"
            + rule("<r> ::= '-'?")
            + "static Object r(Span whole) { return whole.start() + \"-\" + whole.end(); }",
        new String[] {"(", ")", "+", "-", "!", "_", " "}),
    LONG_BRACKETS(
        Finishes.ALWAYS,
        LONGEST + rule("<s> ::= (<long> | '[' | '=')*") + token("<long> ::= " + LONG_BRACKET),
        "[",
        "[=[",
        "]",
        "=",
        "]=]"),
    LONG_COMMENTS(
        Finishes.ALWAYS,
        PLAIN
            + "@Skip(\"<comment>\")"
            + rule("<s> ::= [\\[\\]=;]*")
            + rule(
                "<comment> ::= '-' (<long> | !('[' '='* '[') [^;]*)  <long> ::= " + LONG_BRACKET),
        "-",
        "-[[",
        "[",
        "]",
        "=",
        ";"),
    CAPTURED_BODY(
        Finishes.ALWAYS,
        LONGEST + rule("<s> ::= <long>*"),
        "Parser<List<String>> s();"
            + token("<long> ::= '[' n:'='* '[' body:(!(']' $n ']') .)* ']' $n ']'")
            + "static String body(String body) { return body; }",
        new String[] {"[[", "[=[", "]", "=", "]=]"}),
    RAW_STRINGS(
        Finishes.ALWAYS,
        PLAIN
            + rule("<s> ::= (<raw> | '#')*")
            + token("<raw> ::= 'r' h:'#'* '\"' (!('\"' $h) .)* '\"' $h"),
        "r\"",
        "r#\"",
        "\"",
        "#"),
    QUOTES(
        Finishes.ALWAYS,
        PLAIN + rule("<s> ::= <t>*") + token("<t> ::= q:[ab] ('!' . | [a-c] - $q)* $q"),
        "a",
        "b",
        "c",
        "!"),
    FORGOTTEN_LABEL(
        Finishes.MOSTLY,
        PLAIN
            + rule("<s> ::= (<t> | [ab])*")
            + token("<t> ::= '<' (q:[ab] '!')* (&(r:[ab] $r))? $q '>' | <t> (p:'a' '!')? $p '>'"),
        "<",
        ">",
        "a",
        "b",
        "!"),
    OWN_LABEL_IN_RECURSION(
        Finishes.MOSTLY,
        PLAIN + rule("<s> ::= <t>*") + token("<t> ::= (q:'a')? '<' $q <t>? | r:[b] <t> $r"),
        "a",
        "b",
        "<"),
    HALF_A_PAIR(
        Finishes.MOSTLY,
        PLAIN + rule("<s> ::= <t> .*") + token("<t> ::= q:. '!' $q"),
        "\uD83D",
        "\uDE00",
        "!",
        "a"),
    TRIPLE_QUOTES(
        Finishes.ALWAYS,
        LONGEST
            + rule("<s> ::= (<t> | '!')*")
            + token("<t> ::= 'r'? ('qq' (!'qq' .)* 'qq' | 'q' [^q]* 'q')"),
        "q",
        "r",
        "!"),
    BETWEEN(
        Finishes.ALWAYS,
        PLAIN
            + rule(
                "<s> ::= <s> '&' <s> %left 1 | <s> '?' %above(1, <s>) '&' <s> %left 2 | <s> '+' <s> %left 3 | 'x'"),
        "x",
        "&x",
        "?x",
        "+x"),
    APPLICATION(
        Finishes.ALWAYS,
        PLAIN
            + rule("<s> ::= <s> '-' <s> %left 1 | '-' <s> %prec 2 | <s> %above(3, <s>) %left 3")
            + rule("<s> ::= <s> '!' %prec 4 | 'x' | '(' <s> ')'"),
        "x",
        "-",
        "!",
        "(x",
        ")"),
    RESTRICTED_LEFT_OPERAND(
        Finishes.MOSTLY,
        PLAIN
            + rule(
                "<s> ::= ';' | ';' <s> %prec 4 | <s> <s> %left 3 | %above(2, <s>) 'a' %nonassoc 2"),
        ";",
        "a"),
    INDENTATION(
        Finishes.ALWAYS,
        "@Grammar @Indentation"
            + SKIP
            + rule(
                "<s> ::= <line>*  <line> ::= (<name> | 'if' <name>) (%newline | ':' %newline %indent <line>+ %dedent)")
            + "@Token(value = \"<name> ::= [\\\\p{L}]+\", notKeyword = true)",
        "if",
        "\u00e9",
        ":\n ",
        "\n",
        " ");

    private final Finishes finishes;
    private final String source;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<String> pieces;

    Case(Finishes finishes, String annotations, String... pieces) {
      this(finishes, annotations, TREE, pieces);
    }

    Case(Finishes finishes, String annotations, String members, String[] pieces) {
      this.finishes = finishes;
      this.source =
          "@SuppressWarnings({\"naur:ambiguous\", \"naur:missing-token\", \"naur:skipped-text\"})"
              + "%s public interface %s { %s }".formatted(annotations, name(), members);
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
    return "@Rule(" + JavaText.string(text) + ")";
  }

  private static String token(String text) {
    return "@Token(" + JavaText.string(text) + ")";
  }

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    String all = Arrays.stream(Case.values()).map(c -> c.source).collect(joining("\n"));
    loader =
        Javac.loader(new Javac().source("G", "public class G {" + all + "}").compileTo(folder));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Parser<?> parser(Case c) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + c + "Parser");
    return (Parser<?>) type.getMethod("s").invoke(type.getConstructor().newInstance());
  }

  @ParameterizedTest
  @EnumSource
  void compiledCodeAgreesWithBacktracking(Case c) throws ReflectiveOperationException {
    Parser<?> compiled = parser(c);
    Parser<?> backtracking = compiled.withLimits(BACKTRACKING);
    int accepted = 0;
    for (String input : c.inputs()) {
      ParseResult<?> expected = backtracking.parse(input);
      long handOvers = Probe.handOvers();
      assertEquals(expected.isSuccess(), compiled.matches(input), input);
      if (expected.isSuccess()) {
        accepted++;
        assertEquals(show(expected), show(compiled.parse(input)), input);
        assertTrue(
            c.finishes == Finishes.MOSTLY || handOvers == Probe.handOvers(), "gave up on " + input);
      }
      assertEquals(show(backtracking.parsePrefix(input)), show(compiled.parsePrefix(input)), input);
    }
    assertTrue(accepted > 5, "too few inputs are valid: " + accepted);
  }

  private static String show(ParseResult<?> result) {
    return result instanceof ParseResult.Success<?> success
        ? showValue(success.value()) + " to " + success.end()
        : "refused";
  }

  private static String showValue(Object value) {
    if (!(value instanceof Node node)) {
      return String.valueOf(value);
    }
    return node.rule()
        + " "
        + node.span().start()
        + " "
        + node.span().end()
        + node.children().stream().map(CompiledTokensTest::showValue).toList();
  }

  /** The first window of a prefix ends inside the rival, which must still bar the bracket. */
  @Test
  void aRivalThatEndsFarAwayCountsForAPrefix() throws ReflectiveOperationException {
    String bracket = "[=[" + "x".repeat(100_000) + "]=]";
    ParseResult<?> result = parser(Case.LONG_BRACKETS).parsePrefix(bracket + "?");
    assertEquals(bracket.length(), ((ParseResult.Success<?>) result).end());
  }

  /** Each bracket begins a rival that fails only at the end of input. */
  @Test
  void rivalsThatFailLateEndCompiledCode() throws ReflectiveOperationException {
    Parser<?> parser = parser(Case.LONG_BRACKETS);
    long handOvers = Probe.handOvers();
    assertTrue(parser.matches("[".repeat(1000)));
    assertFalse(handOvers == Probe.handOvers());
  }
}
