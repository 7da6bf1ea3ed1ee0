package dev.naur.examples.recovery;

import static dev.naur.examples.recovery.Recoveries.checked;
import static dev.naur.examples.recovery.Recoveries.repairs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Custom;
import dev.naur.Grammar;
import dev.naur.Indentation;
import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseError.Kind;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.Recovery;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.python.PythonParser;
import dev.naur.examples.script.ScriptParser;
import dev.naur.examples.stress.QuotesParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which repairs are chosen, and where recovery stops. */
class RecoveryTest {
  @Grammar(longestMatch = true)
  @Skip("[ \n] | '//' [^\n]* | '/*' (!'*/' .)* '*/'")
  @Rule(
      """
      <stat> ::= 'let' <name> '=' <expr> ';' | 'print' <expr> ';' | '{' <stat>* '}'
      <expr> ::= <expr> ('+' | '/') <expr> %left 1 | '(' <expr> ')' | '[' <expr> ** ',' ']'
               | <name> | <number> | <string> | '$' ~ <name> | '<' %skip("", ('a' | 'b' | ' ')* '>')
      """)
  @Token(value = "<name> ::= [a-z]+", notKeyword = true)
  @Token("<number> ::= [0-9]+")
  @Token("<string> ::= '\"' [^\"\n]* '\"'")
  interface Blocks {
    @Rule("<stat>*")
    Parser<Node> program();
  }

  @Grammar
  @Rule("<pair> ::= [a-z]+ '=' ([0-9]+ | 'true' | '\"' [^\"]* '\"')")
  interface Scannerless {
    @Rule("'{' <pair> ** ',' '}'")
    Parser<Node> pairs();

    @Rule("&('b' 'c') [a-c] [a-c] !'0' ([0-9]+ - '1') !. ")
    Parser<Node> tested();

    /** The tables leave this one to backtracking. */
    @Rule("<hidden> ::= !'y' <hidden> 'x' | 'a'")
    Parser<Node> hidden();

    @Rule("&'a' 'b'")
    Parser<Node> never();
  }

  @Grammar
  @Skip("' '")
  interface ByHand {
    @Rule("'[' <digits> ** ',' ']'")
    Parser<List<Integer>> list();

    @Custom
    static Parser<Integer> digits() {
      return Parsers.digit().many1().text().atomic().map(text -> 100 / Integer.parseInt(text));
    }
  }

  @Grammar
  @Indentation
  @Skip("' '")
  @Token(value = "<name> ::= [a-z]+", notKeyword = true)
  @Rule("<line> ::= <name> '=' <name> %newline | 'if' <name> %newline %indent <line>+ %dedent")
  interface Indented {
    @Rule("<line>*")
    Parser<Node> lines();
  }

  private static final Parser<Node> PROGRAM = new RecoveryTest_BlocksParser().program();
  private static final Scannerless SCANNERLESS = new RecoveryTest_ScannerlessParser();

  private static void assertRepairs(Parser<?> parser, String broken, String repaired, int errors) {
    Recovery<?> recovery = checked(parser, broken);
    assertEquals(repaired, recovery.repairedText());
    assertEquals(errors, recovery.errors().size(), recovery.errors().toString());
  }

  private static List<Kind> kinds(Recovery<?> recovery) {
    return recovery.errors().stream().map(ParseError::kind).toList();
  }

  @Test
  void oneTokenIsInsertedDeletedOrReplaced() {
    assertRepairs(PROGRAM, "let a = 1\nprint (a;", "let a = 1;\nprint (a);", 2);
    assertRepairs(PROGRAM, "print [1 2];", "print [1, 2];", 1);
    assertRepairs(PROGRAM, "print [1 2 3];", "print [1, 2, 3];", 1);
    assertRepairs(PROGRAM, "print ? a;", "print  a;", 1);
    assertRepairs(PROGRAM, "print (1];", "print (1);", 1);
    assertRepairs(PROGRAM, "pirnt a;", "print a;", 1);
  }

  @Test
  void statementsAreNotJoinedOrInvented() {
    Parser<Node> script = new ScriptParser().tree();
    assertRepairs(script, "a = 1 +; f(a);", "a = 1 +x; f(a);", 1);
    assertRepairs(script, "a = 1;; f(a);", "a = 1; f(a);", 1);
  }

  @Test
  void repairsPrintThemselves() {
    assertEquals(
        "[1:8: insert ';', 2:7: delete '?', 3:9: replace ']' by ')']",
        repairs(PROGRAM.recover("print 1\nprint ?(a + b);\nprint (1];")).toString());
  }

  @Test
  void insertedTextStaysApartFromItsNeighbours() {
    assertRepairs(PROGRAM, "let= 1;", "let x= 1;", 1);
    assertRepairs(PROGRAM, "print?a;", "print a;", 1);
    assertRepairs(PROGRAM, "print 1 // one\nprint 2;", "print 1; // one\nprint 2;", 1);
    assertRepairs(PROGRAM, "print $ a;", "print $a;", 1);
    assertRepairs(PROGRAM, "print $;", "print $x;", 1);
    assertRepairs(PROGRAM, "print <a b;", "print <a b>;", 1);
  }

  @Test
  void tokensAndCommentsAreClosed() {
    assertRepairs(PROGRAM, "print (\"a b);\nprint 2;", "print (\"a b\");\nprint 2;", 1);
    assertRepairs(PROGRAM, "print 1; /* a b", "print 1; /* a b*/", 1);
    assertRepairs(new ScriptParser().program(), "/* a /* b", "/* a /* b*/*/", 1);
    assertRepairs(new QuotesParser().labelled(), "[==[ a ]=] b", "[==[ a ]=] b]==]", 1);
  }

  @Test
  void aBlockIsClosedWhereItsIndentationEnds() {
    assertRepairs(PROGRAM, "{\n  print 1;\nprint 2;\n", "{\n  print 1;}\nprint 2;\n", 1);
  }

  @Test
  void whatMakesNoSenseIsDropped() {
    assertRepairs(PROGRAM, "print 1;\n? ) let ] = ? ( 7 7\nprint 2;", "print 1;\n\nprint 2;", 1);
  }

  @Test
  void errorsInARowAreEachReported() {
    assertRepairs(PROGRAM, "print ; ".repeat(6), "print x ; ".repeat(6), 6);
    assertRepairs(PROGRAM, "print 1 ".repeat(6), "print 1; ".repeat(6), 6);
  }

  @Test
  void theEndIsCompleted() {
    assertRepairs(PROGRAM, "{{ print ([1 +", "{{ print ([1 +x]);}}", 1);
    assertRepairs(PROGRAM, "{".repeat(3000), "{".repeat(3000) + "}".repeat(3000), 1);
  }

  @Test
  void aGrammarWithoutTokensIsRepairedByChars() {
    assertRepairs(SCANNERLESS.pairs(), "{ab=12cd=true,e=\"f\"}", "{ab=12,cd=true,e=\"f\"}", 1);
    assertRepairs(SCANNERLESS.pairs(), "{ab=ture,cd=1,e==2}", "{ab=true,cd=1,e=2}", 2);
    assertEquals(1, checked(SCANNERLESS.tested(), "").errors().size());
    assertEquals(1, checked(SCANNERLESS.tested(), "bc1").errors().size());
    assertRepairs(SCANNERLESS.hidden(), "ax?xx", "axxx", 1);
  }

  @Test
  void anEmptyLanguageEndsAtALimit() {
    assertEquals(Kind.LIMIT_EXCEEDED, kinds(checked(SCANNERLESS.never(), "a")).get(1));
  }

  @Test
  void aHandWrittenRuleIsOneToken() {
    Parser<List<Integer>> list = new RecoveryTest_ByHandParser().list();
    Recovery<List<Integer>> recovery = checked(list, "[1 2, 4, 5, 10, 20,]");
    assertEquals(Optional.of(List.of(100, 50, 25, 20, 10, 5)), recovery.value());
    assertEquals(List.of(3, 19), recovery.errors().stream().map(ParseError::offset).toList());
    recovery = checked(list, "[0, 50, 0]");
    assertEquals(Optional.of(List.of(2)), recovery.value());
    assertEquals(List.of(Kind.REJECTED, Kind.REJECTED), kinds(recovery));
  }

  @Test
  void linesAreBrokenJoinedAndIndented() {
    Parser<Node> python = new PythonParser().module();
    assertRepairs(python, "x = (1\ny = 2\n", "x = (1)\ny = 2\n", 1);
    assertRepairs(python, "def f(a:  # f\n    pass\n", "def f(a):  # f\n    pass\n", 1);
    assertRepairs(python, "x = [1\nif y:\n  f(1))\n", "x = [1]\nif y:\n  f(1)\n", 2);
    assertRepairs(python, "if x:\na()\nb()\n", "if x:\n    a()\nb()\n", 1);
    assertRepairs(python, "a = 1\n  b = 2\n  c = 3\nd()\n", "a = 1\nb = 2\nc = 3\nd()\n", 1);
    assertRepairs(python, "if x:\n\ta()\n        b()\n", "if x:\n\ta()\n\tb()\n", 1);
    assertRepairs(python, "if x\n  a()\n  b(\n", "if x:\n  a()\n  b()\n", 2);
    String rest = "y = f(x)\n".repeat(1000);
    assertRepairs(python, "x = (1\n" + rest + "z = ]", "x = (1)\n" + rest + "z =[ ]", 2);
  }

  @Test
  void aMarkerThatIsLackingBecomesALineBreak() {
    Parser<Node> lines = new RecoveryTest_IndentedParser().lines();
    assertRepairs(lines, "a = b c = d\n", "a = b\nc = d\n", 1);
    assertRepairs(lines, "if a\r\n  b = c d = e\r\n", "if a\r\n  b = c\r\n  d = e\r\n", 1);
    assertRepairs(lines, "if a\n  if b\n", "if a\n  if b\n      x=x\n", 1);
    assertRepairs(lines, "a =\n  b\nc = d\n", "a =b\nc = d\n", 1);
    assertRepairs(lines, "if a\n  b = c\n  = d\n", "if a\n  b = c\n  x= d\n", 1);
  }

  @Test
  void errorsPastTheLimitAreOneMore() {
    Parser<Node> two = PROGRAM.withLimits(Limits.defaults().withMaxErrors(2));
    String wrong = "print 1 + 2 + 3\n";
    assertEquals(2, checked(two, wrong.repeat(2)).errors().size());
    Recovery<Node> recovery = checked(two, wrong.repeat(9));
    assertEquals(3, recovery.errors().size());
    assertTrue(recovery.errors().get(2).message().contains("withMaxErrors"));
    assertEquals(3, recovery.value().orElseThrow().children().size());
    assertEquals(101, PROGRAM.recover(wrong.repeat(200)).errors().size());
    assertThrows(IllegalArgumentException.class, () -> Limits.defaults().withMaxErrors(0));
  }

  @Test
  void aTreeIsThereAtEveryLimit() {
    Limits usual = Limits.defaults();
    for (Limits limits :
        List.of(usual.withMaxSteps(300), usual.withMaxDepth(3), usual.withMaxLength(5))) {
      Recovery<Node> recovery = checked(PROGRAM.withLimits(limits), "print ((((1 2))));");
      assertEquals(Kind.LIMIT_EXCEEDED, kinds(recovery).get(recovery.errors().size() - 1));
      assertTrue(recovery.value().isPresent(), limits.toString());
    }
  }

  @Test
  void aValueIsNotThereAtALimitOfTheParse() {
    Parser<?> shallow = new JsonParser().json().withLimits(Limits.defaults().withMaxDepth(4));
    Recovery<?> recovery = checked(shallow, "[[[[[[[[1 2]]]]]]]]");
    assertEquals(List.of(Kind.LIMIT_EXCEEDED), kinds(recovery));
    assertEquals(Optional.empty(), recovery.value());
    assertEquals(List.of(), repairs(recovery));
  }

  @Test
  void anInterruptEndsALongSearch() {
    Parser<Node> patient = PROGRAM.withLimits(Limits.defaults().withMaxErrors(10_000));
    Thread.currentThread().interrupt();
    try {
      List<ParseError> errors = patient.recover("print 1 + 2\n".repeat(2000)).errors();
      assertTrue(errors.get(errors.size() - 1).message().contains("interrupted"));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void combinatorsGiveTheErrorOfParse() {
    Recovery<?> recovery = Parsers.digit().many1().recover("1a2b");
    assertEquals(List.of(Kind.EXPECTED_EOF), kinds(recovery));
    assertEquals(Optional.empty(), recovery.value());
    assertEquals("1a2b", recovery.repairedText());
  }

  @Test
  void aFileIsReadPastBytesThatAreNotValid(@TempDir Path folder) throws IOException {
    byte[] bytes = "print \"?\";\nprint 1".getBytes(UTF_8);
    bytes[7] = (byte) 0xFF;
    Path file = Files.write(folder.resolve("a.txt"), bytes);
    Recovery<Node> recovery = PROGRAM.recover(file);
    assertEquals(List.of(Kind.MALFORMED_INPUT, Kind.UNEXPECTED_EOF), kinds(recovery));
    assertTrue(recovery.errors().get(1).message().startsWith(file + ":2:8"));
  }
}
