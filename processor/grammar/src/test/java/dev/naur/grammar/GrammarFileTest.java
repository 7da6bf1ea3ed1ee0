package dev.naur.grammar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Grammar.Notation;
import dev.naur.Node;
import dev.naur.ParseResult;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarFileTest {
  private static final String SUMS =
      """
      @tokens number
      @skip ' '
      <sum> ::= <term> ++ '+'
      <term> ::= <number> | '(' <list(sum)> ')'
      <list(x)> ::= <x> ++ ','
      <number> ::= [0-9]+
      """;

  @TempDir Path folder;

  private static GrammarFile read(String text) {
    return GrammarFile.read(text.replace('⏎', '\n'), Notation.AUTO);
  }

  private static void refuses(Class<? extends Exception> type, String words, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void theApiIsWhatTheManualLists() {
    assertEquals(
        List.of(
            "GrammarFile.load(Path[])",
            "GrammarFile.parser(String)",
            "GrammarFile.read(String, Notation)",
            "GrammarFile.rules()",
            "GrammarFile.sentences(String, long)",
            "GrammarFile.warnings()"),
        Stream.of(GrammarFile.class, GrammarException.class)
            .flatMap(
                type ->
                    Stream.concat(
                        Stream.of(type.getDeclaredMethods()),
                        Stream.of(type.getDeclaredConstructors())))
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(
                member ->
                    member.getDeclaringClass().getSimpleName()
                        + "."
                        + member.getName()
                        + "("
                        + String.join(
                            ", ",
                            Arrays.stream(member.getParameterTypes())
                                .map(Class::getSimpleName)
                                .toList())
                        + ")")
            .sorted()
            .toList());
  }

  @Test
  void parsesFromAnyRule() {
    GrammarFile sums = read(SUMS);
    assertEquals(List.of("sum", "term", "number"), sums.rules());
    assertEquals(List.of(), sums.warnings());
    assertEquals(
        3, sums.parser("sum").parse("1 + (2, 30)").orElseThrow().descendants("number").size());
    assertEquals("number", sums.parser("Number").parse("7").orElseThrow().rule());
    assertSame(sums.parser("sum"), sums.parser("sum"));
  }

  @Test
  void namesWhatIsWrongWithARuleName() {
    refuses(
        IllegalArgumentException.class,
        "no rule <trem>. Did you mean <term>?",
        () -> read(SUMS).parser("trem"));
    refuses(IllegalArgumentException.class, "is a template", () -> read(SUMS).parser("list"));
  }

  @Test
  void reportsAllErrorsWithTheirLines() throws IOException {
    Path file = Files.writeString(folder.resolve("g.bnf"), "<s> ::= <a>\r\n<t> ::= <b>\r\n");
    refuses(GrammarException.class, "g.bnf:1:\n  <s> ::= <a>", () -> GrammarFile.load(file));
    refuses(GrammarException.class, "g.bnf:2:\n  <t> ::= <b>", () -> GrammarFile.load(file));
    refuses(GrammarException.class, "has no rule", () -> read("@skip ' '"));
  }

  @Test
  void leadingBlanksAreSkippedAfterASkipThatEndsALine() {
    for (String skip : List.of("[ \\n]+", "'#' [^\\n]* '\\n' | ' '")) {
      GrammarFile blocks =
          read("@indentation⏎@skip " + skip + "⏎<s> ::= 'a' %newline %indent 'b' %newline %dedent");
      assertTrue(blocks.parser("s").matches(skip.contains("#") ? "a #\n\tb" : "a \n\n\tb"), skip);
      assertTrue(
          blocks.parser("s").matches(skip.contains("#") ? "a #\n\t b" : "a\n \n  \tb"), skip);
      assertEquals(false, blocks.parser("s").matches("a \t\n\tb"), skip);
    }
  }

  @Test
  void anUnfinishedCommentCountsAfterALookaheadThatReadsNothing() {
    ParseResult<Node> result =
        read("@skip '#' [a-z]* ';'⏎<s> ::= '1' !('<'?)").parser("s").parsePrefix("1#ab");
    assertEquals(4, ((ParseResult.Failure<Node>) result).error().offset());
  }

  @Test
  void warnsOfAmbiguity() {
    assertTrue(
        read("<s> ::= <a> | <b>⏎<a> ::= 'x'⏎<b> ::= [xy]")
            .warnings()
            .get(0)
            .startsWith("[naur:ambiguous]"));
  }

  @Test
  void loadsSeveralFilesInTheirNotationsAndEncodings() throws IOException {
    Path first = Files.writeString(folder.resolve("first.bnf"), "<s> ::= <word> 'é'", UTF_16);
    Path second =
        Files.writeString(
            folder.resolve("second.abnf"), "word = 1*ALPHA\nother = <see the text>\n");
    GrammarFile both = GrammarFile.load(first, second);
    assertEquals(List.of("s", "word", "other"), both.rules());
    assertTrue(both.parser("s").matches("abé"));
    refuses(GrammarException.class, "see the text", () -> both.parser("other"));
  }

  @Test
  void refusesFilesThatCannotBeRead() throws IOException {
    Path latin = Files.writeString(folder.resolve("latin.bnf"), "<s> ::= 'é'", ISO_8859_1);
    refuses(GrammarException.class, "latin.bnf:1:10", () -> GrammarFile.load(latin));
    assertThrows(NoSuchFileException.class, () -> GrammarFile.load(folder.resolve("none.bnf")));
    refuses(GrammarException.class, "at most 2000000 chars", () -> read(" ".repeat(2_000_001)));
  }

  @Test
  void sentencesDependOnlyOnTheSeed() {
    List<String> some = read(SUMS).sentences("sum", 1).limit(50).toList();
    assertEquals(some, read(SUMS).sentences("sum", 1).parallel().limit(50).toList());
    assertNotEquals(some, read(SUMS).sentences("sum", 2).limit(50).toList());
    assertTrue(some.stream().distinct().count() > 30, some::toString);
    assertTrue(some.stream().allMatch(text -> text.length() < 500), some::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          `<s> ::= 'a' <s> <s> <s> | 'b' | '(' <t> ')'⏎<t> ::= 'x' ++ (',' | ';')`                     → x;x
          `@skip ' ' | '#' [a-z]+ | '\\n'⏎<s> ::= 'a' 'b'`                                          → `#`
          `@skip ' '⏎<s> ::= 'x' '"' ~ p:('a' | 'b'){3} ~ '"'`                                         → `x "`
          `@skip ' '⏎<s> ::= 'x' %skip('', '"' %skip('.', '{' 'y' '}') '"')`                           → `x "{.y.}"`
          `@tokens t⏎<s> ::= <t>⏎<t> ::= n:'='{2,3} '[' $n`                                           → ==[==
          `@indentation⏎<s> ::= <b>+⏎<b> ::= 'p' %newline | 'if' %newline %indent <b>+ %dedent`        → `    p`
          `<s> ::= (!'a' [ab]){4} | !'c' 'c'`                                                         → bbbb
          `<s> ::= <s> '<' <s> %nonassoc 1 | <s> '!' %prec 2 | 'x'`                                   → <x
          """)
  void sentencesCoverEveryConstruct(String grammar, String wanted) {
    GrammarFile file = read(grammar);
    List<String> some = file.sentences("s", 7).limit(30).toList();
    assertTrue(some.stream().allMatch(file.parser("s")::matches), some::toString);
    assertTrue(some.stream().anyMatch(text -> text.contains(wanted)), some::toString);
  }

  @Test
  void saysSoIfThereIsNoSentence() {
    for (String grammar : List.of("<s> ::= !'a' 'a'", "<s> ::= ('a'{1000}){1000}")) {
      refuses(
          IllegalStateException.class,
          "found no input",
          () -> read(grammar).sentences("s", 1).findFirst().orElseThrow());
    }
  }
}
