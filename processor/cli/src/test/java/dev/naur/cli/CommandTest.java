package dev.naur.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
  @TempDir Path folder;

  private String sums = "";

  private record Run(int status, String out, String err) {}

  @BeforeEach
  void writeGrammar() throws IOException {
    sums = file("sums.bnf", "@tokens n\n@skip [ \\n]\n<s> ::= (<n> ++ '+' ';')*\n<n> ::= [0-9]+\n");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Run run(String input, String... args) {
    return run(false, input, args);
  }

  private Run run(boolean onTerminal, String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = Main.run(new Console(in, out, err, onTerminal, onTerminal, true), args);
    String here = folder + File.separator;
    return new Run(
        status, out.toString(UTF_8).replace(here, ""), err.toString(UTF_8).replace(here, ""));
  }

  private void fails(String line, String... args) {
    assertEquals(new Run(2, "", "naur: " + line + "\n"), run("", args));
  }

  @Test
  void printsTrees() throws IOException {
    assertEquals(
        new Run(0, "s '1 + 2;'\n+- n '1'\n\\- n '2'\n", ""),
        run("1 + 2;", "parse", "-g", sums, "-"));
    assertEquals(new Run(0, "", ""), run("1;", "parse", "-g", sums, "--format", "none", "-"));
    assertEquals(
        new Run(0, "a:\nn '1'\n<stdin>:\nn '2'\n", ""),
        run("2", "parse", "-g", sums, "-r", "<n>", file("a", "1"), "-"));
  }

  @Test
  void printsJsonForAnyText() throws IOException {
    String any = file("any.bnf", "<s> ::= <c> <c> <rest>\n<c> ::= .\n<rest> ::= .*");
    assertEquals(
        """
        {"file":"<stdin>","rule":"s","start":0,"end":6,"children":[\
        {"rule":"c","start":0,"end":1,"text":"\\"","children":[]},\
        {"rule":"c","start":1,"end":2,"text":"\\u001b","children":[]},\
        {"rule":"rest","start":2,"end":6,"text":"\\\\\\n\\ud83d\\ude00","children":[]}]}
        """,
        run("\"\u001B\\\n😀", "parse", "-g", any, "--format", "json", "-").out());
  }

  @Test
  void printsJsonOfAnyDepth() throws IOException {
    String list = file("list.bnf", "<s> ::= <s> 'a' | 'a'");
    assertTrue(
        run("a".repeat(50_000), "parse", "-g", list, "--format", "json", "-")
            .out()
            .endsWith("]}".repeat(50_000) + "\n"));
  }

  @Test
  void reportsAllErrorsOfAllFiles() throws IOException {
    Run run =
        run(
            "",
            "parse",
            "-g",
            sums,
            "--format",
            "none",
            file("a", "1 +;\n2;\n3 + + 4;"),
            file("b", "1;"),
            file("c", "?"));
    assertEquals(1, run.status());
    assertEquals(
        List.of("a:1:4:", "a:3:5:", "c:1:1:"),
        run.err()
            .lines()
            .filter(line -> !line.startsWith(" "))
            .map(line -> line.split(" ", -1)[0])
            .toList());
  }

  @Test
  void goesOnAfterAFileThatCannotBeRead() throws IOException {
    Path latin = Files.write(folder.resolve("latin"), new byte[] {'1', (byte) 0xE9});
    Run run =
        run("1;", "parse", "-g", sums, folder.resolve("none").toString(), latin.toString(), "-");
    assertEquals(2, run.status());
    assertTrue(
        run.err().startsWith("naur: cannot read none: no such file or folder\nlatin:1:2: "),
        run.err());
    assertTrue(run.out().startsWith("<stdin>:\n"), run.out());
  }

  @Test
  void optionsSayWhatAForeignFileCannot() throws IOException {
    String wirth =
        file("w.txt", "s = \"let\" name (\"<\" | \"<<\") \"<\" . name = \"a\" {\"a\"} .");
    List<String> call =
        new ArrayList<>(
            List.of(
                "parse",
                "-g",
                wirth,
                "--notation",
                "ebnf",
                "--tokens",
                "name",
                "--skip",
                "' '",
                "--ignore-case",
                "-"));
    assertEquals(0, run("LET aa <<", call.toArray(String[]::new)).status());
    assertEquals(1, run("LET a a <<", call.toArray(String[]::new)).status());
    call.add("--longest-match");
    assertEquals(1, run("LET aa <<", call.toArray(String[]::new)).status());
    call.addAll(List.of("--contextual", "'<<'"));
    assertEquals(0, run("LET aa <<", call.toArray(String[]::new)).status());
  }

  @Test
  void parsesTheSampleThatIsTimed() {
    String samples = "src/test/resources/";
    assertEquals(
        new Run(0, "", ""),
        run("", "parse", "-g", samples + "pascal.bnf", "--format", "none", samples + "primes.pas"));
  }

  @Test
  void aBadCallIsOneLine() {
    fails("Unknown option: '--fast' (see naur parse --help)", "parse", "-g", sums, "--fast", "-");
    fails("Missing required option: '--grammar=GRAMMAR' (see naur check --help)", "check");
    fails("Unmatched argument at index 0: 'prase' (see naur --help)", "prase");
    fails("cannot read none.bnf: no such file or folder", "check", "-g", "none.bnf");
    fails("there is no rule <sum>. Did you mean <s>?", "check", "-g", sums, "-r", "sum");
    fails("the count cannot be negative", "generate", "-g", sums, "-n", "-1");
    fails(
        "cannot write no/page.html: no such file or folder",
        "diagram",
        "-g",
        sums,
        "-o",
        folder.resolve("no/page.html").toString());
  }

  @Test
  void aClosedPipeEndsTheWork() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), closed, err, false, false, false);
    assertEquals(2, Main.run(console, "generate", "-g", sums, "-n", "1000000000000"));
    assertEquals("naur: cannot write the output: Broken pipe\n", err.toString(UTF_8));
  }

  @Test
  void checksAGrammar() throws IOException {
    assertEquals(new Run(0, "2 rules, no errors, 0 warnings\n", ""), run("", "check", "-g", sums));
    Run warned =
        run("", "check", "-g", file("two.bnf", "<s> ::= <a> | <b>\n<a> ::= 'x'\n<b> ::= [xy]"));
    assertEquals("3 rules, no errors, 1 warning\n", warned.out());
    assertTrue(warned.err().startsWith("warning: [naur:ambiguous]"), warned.err());
    assertFalse(warned.err().contains("@SuppressWarnings"), warned.err());
    Run refused = run("", "check", "-g", file("bad.bnf", "<s> ::= <a> <b>"));
    assertEquals(2, refused.status());
    assertEquals(
        2,
        refused
            .err()
            .lines()
            .filter(line -> line.startsWith("error: [naur:undefined-rule]"))
            .count());
  }

  @Test
  void saysWhatIsLikelyWrongWithAFile() throws IOException {
    assertEquals(
        "error: [naur:unreadable-grammar] empty.bnf has no rule\n",
        run("", "check", "-g", file("empty.bnf", "")).err());
    String wirth = file("go.ebnf", "a = { b } .\nb = \"0\" … \"9\" .\n");
    assertTrue(run("", "check", "-g", wirth).err().contains("--notation"));
  }

  @Test
  void drawsAPage() throws IOException {
    Path page = folder.resolve("page.html");
    assertEquals(new Run(0, "", ""), run("", "diagram", "-g", sums, "-o", page.toString()));
    assertTrue(Files.readString(page).contains("<svg"));
  }

  @Test
  void generatesInputsThatParse() {
    Run run = run("", "generate", "-g", sums, "-n", "20", "--seed", "3");
    assertEquals(run, run("", "generate", "-g", sums, "-n", "20", "--seed", "3"));
    assertTrue(run.out().contains("+"), run.out());
    assertEquals(0, run(run.out(), "parse", "-g", sums, "-").status());
    assertEquals(20, run("", "generate", "-g", sums, "-n", "20", "--json").out().lines().count());
  }

  @Test
  void ranksTheRulesThatCostMost() throws IOException {
    String words = file("words.bnf", "<s> ::= <word> ++ ','\n<word> ::= [a-z]+");
    List<String> lines =
        run("abcdefgh,".repeat(20_000) + "z", "profile", "-g", words, "-").out().lines().toList();
    assertTrue(lines.get(0).startsWith("180,001 bytes to trees: "), lines.get(0));
    assertTrue(lines.get(3).matches(" +8\\d%  <word>  at <stdin>:1:\\d+"), lines.get(3));
    assertTrue(lines.get(4).contains("Make it a token"), lines.get(4));
  }

  @Test
  void colourAndProgressAreForATerminal() throws IOException {
    String[] call = {"parse", "-g", sums, file("a", "1;"), file("b", "?")};
    assertFalse(run(false, "", call).err().contains("\u001B"));
    assertTrue(run(true, "", call).err().contains("file 2 of 2\r\u001B[K\u001B[1;31mb:1:1: "));
    assertEquals(
        "\\u001B\n",
        run(true, "", "generate", "-n", "1", "-g", file("e.bnf", "<s> ::= '\\u001B'")).out());
  }

  @Test
  void helpsAndCompletes() {
    assertTrue(run("").out().contains("  profile "));
    assertTrue(run("", "parse", "--help").out().contains("--longest-match"));
    assertTrue(run("", "--version").out().startsWith("naur "));
    assertTrue(run("", "completion").out().contains("--longest-match"));
  }
}
