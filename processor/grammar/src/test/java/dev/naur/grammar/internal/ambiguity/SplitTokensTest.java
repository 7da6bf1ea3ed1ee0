package dev.naur.grammar.internal.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.rewrite.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The search under each way of cutting an input into tokens. */
class SplitTokensTest {
  private static final String AND =
      "<s> ::= <s> '&&' <s> %left 1 | <s> '&' <s> %left 2 | '&' <s> %prec 3"
          + " | <s> '--' <s> %left 1 | <s> '-' <s> %left 2 | '-' <s> %prec 3 | <n> ";
  private static final String NAMES = "@token <n> ::= [a-z]+ @skip ' ' ";

  @Test
  void warnsOnceForAGrammarAndNamesTheSetting() {
    List<Problem> problems = check(AND + NAMES);
    assertEquals(1, problems.size());
    assertEquals(
        """
        <s> can cut 'a&&a' into tokens in two ways
        This one wins: (s (s 'a') '&&' (s 'a'))
        The other is:  (s (s 'a') '&' (s '&' (s 'a')))
        Set longestMatch = true on @Grammar. Then a token does not match where a longer one does. \
        List in contextual those that may be cut, as '>>' is where it closes two brackets.
        If the winner is what you mean, add @SuppressWarnings("naur:split-token").""",
        problems.get(0).message());
  }

  @Test
  void theSettingEndsIt() {
    assertEquals(List.of(), headlines(AND + NAMES + "@imported @longestMatch"));
  }

  @Test
  void whatTheSettingDoesNotSettleIsAnAmbiguity() {
    assertEquals(
        "naur:ambiguous <s> can read 'a&&a' in two ways",
        headlines(AND + NAMES + "@imported @longestMatch\n@contextual '&&'").get(0));
    assertEquals(
        List.of(
            "naur:split-token <s> can cut 'a&&a' into tokens in two ways",
            "naur:ambiguous <s> can read 'if' in two ways"),
        headlines(AND + "| 'if' " + NAMES));
  }

  @Test
  void coversFilesButTellsNoOtherAmbiguityInThem() {
    String numbers = "<int> ::= [0-9]+\n<dec> ::= [0-9]* '.' [0-9]+\n@tokens int dec\n";
    assertEquals(
        List.of("naur:split-token <s> can cut '1.1' into tokens in two ways"),
        headlines("@imported <s> ::= (<int> | <dec>)*\n" + numbers));
    assertEquals(List.of(), headlines("@imported <s> ::= <s> '+' <s> | <int> | <dec>\n" + numbers));
  }

  @Test
  void leavesFilesWithoutTokensAlone() {
    assertEquals(List.of(), headlines("@imported <s> ::= <t>* <t> ::= 'a' | 'aa'"));
    assertEquals(List.of(), headlines("@abnf s = *t\nt = \"a\" / \"aa\"\n @skip ' '"));
  }

  @Test
  void spellsEachGapWithItsOwnSkip() {
    assertEquals(
        List.of("naur:ambiguous <s> can read 'do;a~a' in two ways"),
        headlines(
            "<s> ::= 'do' %skip('~', <a> <n>?) <a> ::= <n> <n>? @token <n> ::= [a-c]+ @skip ';'"));
  }

  @Test
  void readsThroughABackReference() {
    assertEquals(
        List.of("naur:ambiguous <s> can read '<a:a+<a:a+<a:a' in two ways"),
        headlines("<s> ::= <s> '+' <s> | <t> @token <t> ::= '<' n:[a-z]+ ':' $n"));
  }

  @Test
  void writesLayoutAsLines() {
    String settings = NAMES + "@imported @indentation";
    assertEquals(
        List.of("naur:ambiguous <s> can read ':\\n a\\n a' in two ways"),
        headlines(
            "<s> ::= ':' %newline %indent (<l> | <m>) <l> %dedent <l> ::= <n> %newline <m> ::= <l> "
                + settings));
    assertEquals(
        List.of(),
        headlines(
            "<s> ::= <l>* <l> ::= <n> (':' %newline %indent <l>+ %dedent | %newline) " + settings));
  }

  private static List<String> headlines(String grammar) {
    return check(grammar).stream()
        .map(p -> p.code().id() + " " + p.message().lines().findFirst().orElseThrow())
        .toList();
  }

  private static List<Problem> check(String text) {
    Grammar grammar = Grammars.of(text);
    assertEquals(List.of(), Grammars.show(Checks.errors(grammar)));
    return AmbiguityCheck.check(grammar, Normalizer.normalize(grammar), place -> false, List.of());
  }
}
