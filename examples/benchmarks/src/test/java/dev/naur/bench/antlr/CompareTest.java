package dev.naur.bench.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.bench.antlr.Outcome.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  private static final String SUMS =
      """
      grammar Sums;
      sum : sum '*' sum | sum '+' sum | '(' sum ')' | NUMBER ;
      all : sum EOF ;
      NUMBER : [0-9]+ ;
      BLANK : ' '* -> skip ;
      """;

  @TempDir Path root;
  @TempDir Path cache;

  @BeforeEach
  void writeGrammars() throws IOException {
    write("sums/desc.xml", "<desc/>");
    write("sums/Sums.g4", SUMS);
    write("sums/examples/a.txt", "1 + 2 * (30 + 4)");
    write("sums/examples/a.txt.tree", "not an input");
    write("sums/examples/crashes/b.txt", "left out");
    write(
        "web/tags/pom.xml",
        """
        <project><configuration>
          <entryPoint>page</entryPoint><exampleFiles>pages/</exampleFiles>
        </configuration></project>""");
    write(
        "web/tags/TagLexer.g4",
        """
        lexer grammar TagLexer;
        OPEN : '<' -> pushMode(TAG) ;
        TEXT : ~'<'+ ;
        mode TAG;
        CLOSE : '>' -> popMode ;
        NAME : [a-z]+ ;
        """);
    write(
        "web/tags/TagParser.g4",
        """
        parser grammar TagParser;
        options { tokenVocab = TagLexer; }
        tag : OPEN NAME (CLOSE | EOF) ;
        page : (TEXT | tag)* ;
        """);
    write("web/tags/pages/one", "\uD83D\uDE00 <b>bold");
    write("coded/desc.xml", "<desc/>");
    write("coded/Coded.g4", "grammar Coded; s : A ; A : ['a] {true}? ;");
    write("coded/examples/a", "a");
    write("bare/desc.xml", "<desc/>");
    write("bare/Bare.g4", "grammar Bare; s : '{' ;");
    write("fuzzing/desc.xml", "<desc/>");
    write("fuzzing/Sums.g4", SUMS);
  }

  @Test
  void findsGrammarsRulesAndExamples() throws IOException {
    assertEquals(List.of("bare", "coded", "sums", "web/tags"), Suite.names(root));
    assertEquals(
        List.of(new Input("all", "1 + 2 * (30 + 4)", "a.txt")),
        Suite.read(root, "sums").readExamples());
    assertEquals(List.of("page"), Suite.read(root, "web/tags").startRules());
    assertTrue(Suite.read(root, "coded").hasCode());
    assertFalse(Suite.read(root, "bare").hasCode());

    write("sums/desc.xml", "<desc><entry-point>sum</entry-point><inputs>**/*.g4</inputs></desc>");
    assertEquals(
        List.of(new Input("sum", SUMS, "Sums.g4")), Suite.read(root, "sums").readExamples());
  }

  @Test
  void antlrMustTakeTheWholeInputWithoutALexerError() throws IOException {
    AntlrSide antlr = sums();
    assertEquals(
        "[sum 1-2 at depth 0, NUMBER 1-2 at depth 1]", answer(antlr, " 1 ").tree().toString());
    assertEquals("1:3: unexpected 2", answer(antlr, "1 2").error());
    assertEquals("the lexer makes no progress at offset 1", answer(antlr, "1?").error());
    assertNotEquals(answer(antlr, "1+2*3").digest(), answer(antlr, "1*2+3").digest());
    assertEquals(Optional.empty(), antlr.answer(new Input("sum", "1+".repeat(99) + 1, ""), 0));
  }

  @Test
  void reportsTheSmallestInputThatDiffers() throws IOException {
    Outcome verdicts = against(SUMS.replace("| '(' sum ')'", "| '(' NUMBER ')'"));
    assertEquals(Status.VERDICTS_DIFFER, verdicts.status());
    assertTrue(
        verdicts.detail().matches(".*\"\\(\\d\\+\\d\\)\".*only rival refuses.*"), verdicts::detail);

    Outcome trees = against(SUMS.replace("sum '*' sum | sum '+' sum", "sum '+' sum | sum '*' sum"));
    assertEquals(Status.TREES_DIFFER, trees.status());
    assertTrue(trees.detail().matches(".*\"\\d[+*]\\d[+*]\\d\".*ANTLR has sum.*"), trees::detail);
  }

  @Test
  void theCacheSparesAskingAgain() throws IOException {
    Input input = new Input("sum", "1+2", "");
    Cache.Entry first = new Cache(cache, sums()).get(input, Cpu.SECOND);
    AntlrSide refusesAll = new AntlrSide(Interpreters.of(Suite.read(root, "sums"), cache));
    assertEquals(first, new Cache(cache, refusesAll).get(input, Cpu.SECOND));

    Path before = Cache.folder(cache, Suite.read(root, "sums"));
    write("sums/Sums.g4", SUMS.replace('+', '-'));
    assertNotEquals(before, Cache.folder(cache, Suite.read(root, "sums")));
  }

  @Test
  void naurAgreesWithAntlr() {
    List<String> lines = run(0, "--count", "30", root.toString());
    assertEquals(
        "Grammars: 4; without embedded code: 3; of those, with examples: 2.", lines.get(0));
    assertTrue(
        lines.contains("Every verdict is equal for 2 of 2 (100.0%), and every tree too for 2."),
        lines::toString);
  }

  @Test
  void theInterpretersAgreeWithGeneratedCodeWhichIsTimed() {
    Outcome outcome = Worker.outcome("web/tags", options("--generated"));
    assertEquals(Status.EQUAL, outcome.status(), outcome::detail);
    assertTrue(0 < outcome.accepted() && outcome.accepted() < outcome.inputs());

    Outcome timed = Worker.outcome("web/tags", options("--speed"));
    assertEquals(Status.TIMED, timed.status(), timed::detail);
    assertTrue(timed.ratio() > 0);
  }

  @Test
  void aCommandWithACapitalIsLeftToGeneratedCode() throws IOException {
    write("sums/Sums.g4", SUMS.replace("' '* -> skip", "' ' -> Skip"));
    Suite suite = Suite.read(root, "sums");
    Recognizers reference = Interpreters.of(suite, cache).orGeneratedCode(suite, cache);
    assertTrue(answer(AntlrSide.twoStage(reference), "1 + 2").accepted());
  }

  @Test
  void aBadCallGetsOneClearLine() {
    assertEquals("There is no grammar in nil.", run(2, root.toString(), "nil").get(0));
    assertEquals("--seed needs a value.", run(2, root.toString(), "--seed").get(0));
    assertEquals("Name a folder.", run(2).get(0));
  }

  /** Compares the grammar of sums with a rival that ANTLR makes of another grammar. */
  private Outcome against(String grammar) throws IOException {
    write("rival/desc.xml", "<desc/>");
    write("rival/Sums.g4", grammar);
    Suite other = Suite.read(root, "rival");
    AntlrSide rival = AntlrSide.twoStage(Interpreters.of(other, Cache.folder(cache, other)));
    return Comparison.onExamples(
        Suite.read(root, "sums"),
        options("--generated"),
        "rival",
        in -> rival.answer(in, Cpu.SECOND));
  }

  private AntlrSide sums() throws IOException {
    return AntlrSide.twoStage(Interpreters.of(Suite.read(root, "sums"), cache));
  }

  private static Answer answer(AntlrSide antlr, String text) {
    return antlr.answer(new Input("sum", text, ""), Cpu.SECOND).orElseThrow();
  }

  private Options options(String mode) {
    return Options.parse(
        List.of(mode, "--seconds", "2", "--cache", cache.toString(), root.toString()));
  }

  private List<String> run(int status, String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    List<String> all = new ArrayList<>(List.of("--cache", cache.toString()));
    all.addAll(List.of(arguments));
    assertEquals(status, Compare.run(all, out, out), () -> bytes.toString(UTF_8));
    return bytes.toString(UTF_8).lines().toList();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
