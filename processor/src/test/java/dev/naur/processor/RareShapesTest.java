package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.support.Generated;
import dev.naur.internal.support.RuleSet;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grammars of shapes that the random tests seldom make, on both paths. */
class RareShapesTest {
  private static final String GRAMMARS =
      """
      @SuppressWarnings("naur:ambiguous")
      public class G {
        @Grammar @Rule("<n> ::= [0-9]")
        public interface DroppedList {
          Parser<Object> s();
          @Rule("<s> ::= xs:<n> ** ',' last:<n> ';'") record R(List<Integer> xs, int last) {}
        }

        @Grammar @Rule("<n> ::= [0-9]")
        public interface DroppedBranch {
          Parser<Object> s();
          @Rule("<s> ::= (xs:<n>+ 'x' | ';' | ys:<n>+ 'y')") record R(List<Integer> xs, List<Integer> ys) {}
        }

        @Grammar
        public interface LeftInGroup {
          Parser<Object> s();
          @Rule("[0-9]") record N(int n) {}
          @Rule("<s> ::= x:(<n> | <s>) 'k'") record R(Object x) {}
        }

        @Grammar
        public interface OptionAndCount {
          Parser<Object> s();
          @Rule("[0-9]") record N(int n) {}
          @Rule("<s> ::= x:<n>? 'b'") record B(Optional<N> x) {}
          @Rule("<s> ::= x:<n>{0,1} 'a'") record A(List<N> x) {}
        }

        @Grammar @Rule("<n> ::= [0-9]")
        public interface SpanOfChoice {
          Parser<String> s();
          @Rule("<s> ::= (x:('*' | <n>))? ';'") static String f(Optional<Span> x) { return x.map(Span::text).orElse("none"); }
        }

        @Grammar @Skip("' '")
        public interface BeforeTilde {
          Parser<String> s();
          @Rule("<s> ::= x:('c' | 'c' 'b') ~ [^a]*") static String f(String x) { return x; }
        }

        @Grammar @Skip("' '") @Rule("<s> ::= '-' ~ <s> %prec 1 | <s> '!' %prec 2 | ''")
        public interface GluedOperand { Parser<String> s(); }

        @Grammar @Rule("<s> ::= <t>  <t> ::= !. 'a'")
        public interface BeginsWithTest { Parser<String> s(); }

        @Grammar(files = "option.abnf") @Skip("' '") @Rule("<s> ::= <r> ~ ' a'  <r> ::= 'x' <opt>")
        public interface EmptyAbnf { Parser<String> s(); }

        @Grammar @Skip("<ws> ::= <ws> ' ' | ''") @Rule("<s> ::= 'a' '!'")
        public interface LeftSkip { Parser<String> s(); }

        @Grammar @Rule("<s> ::= ([a] - [a-b])* 'b'")
        public interface EmptyClass { Parser<String> s(); }

        @Grammar @Rule("<s> ::= 'n'")
        public interface PostfixOrInfix {
          Parser<String> s();
          @Rule("<s> ::= <s> '%' %prec 3") static String percent(String a) { return "(" + a + "%)"; }
          @Rule("<s> ::= <s> '%' <s> %left 2") static String rest(String a, String b) { return "(" + a + "%" + b + ")"; }
          @Rule("<s> ::= <s> '*' <s> %left 2") static String times(String a, String b) { return a + "*" + b; }
          @Rule("<s> ::= <s> '-' <s> %left 1") static String minus(String a, String b) { return "(" + a + "-" + b + ")"; }
          @Rule("<s> ::= '-' <s> %prec 4") static String negate(String a) { return "(-" + a + ")"; }
        }

        @Grammar @Rule("<s> ::= <r0>  CHAIN  <r40> ::= 'ab' | 'ad'")
        public interface Chain { Parser<String> s(); }

        @Grammar
        @Rule("<s> ::= <do>*  <do> ::= <var> '=' <prefix> | <call>  <prefix> ::= <var> | <call> | '(' <prefix> ')'")
        @Rule("<var> ::= [a-z] | <prefix> '.' [a-z]  <call> ::= <prefix> '(' <prefix>? ')'")
        public interface Calls { Parser<String> s(); }
      }
      """
          .replace(
              "CHAIN",
              IntStream.range(0, 40)
                  .mapToObj(
                      i -> "<r" + i + "> ::= <r" + (i + 1) + "> 'x' | 'q' | <r" + (i + 1) + "> 'y'")
                  .collect(Collectors.joining("  ")));

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("option.abnf"), "opt = [\"a\"]\n");
    loader = Javac.loader(new Javac().classPath(folder).source("G", GRAMMARS).compileTo(folder));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Parser<?> parser(String grammar) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<?>) type.getMethod("s").invoke(type.getConstructor().newInstance());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DroppedList    | 1;   | R[xs=[], last=1]",
        "DroppedBranch  | 12y  | R[xs=[], ys=[1, 2]]",
        "LeftInGroup    | 1kk  | R[x=R[x=N[n=1]]]",
        "OptionAndCount | 1a   | A[x=[N[n=1]]]",
        "OptionAndCount | 1b   | B[x=Optional[N[n=1]]]",
        "SpanOfChoice   | *;   | *",
        "BeforeTilde    | c b  | c b",
        "EmptyAbnf      | x a  | x a",
        "LeftSkip       | a  ! | a  !",
        "EmptyClass     | b    | b",
        "PostfixOrInfix | n%-n | (n%(-n))"
      })
  void gives(String grammar, String input, String value) throws Exception {
    Parser<?> engine = parser(grammar).withLimits(Limits.defaults().withMaxSteps(1_000_000));
    assertEquals(value, parser(grammar).parse(input).orElseThrow().toString());
    assertEquals(value, engine.parse(input).orElseThrow().toString());
  }

  @Test
  void aLooseOperatorBarsATighterOneThatItsOperandCouldNotTake() throws Exception {
    assertTrue(parser("GluedOperand").matches("-!"));
    assertFalse(parser("GluedOperand").matches("- !"));
  }

  @Test
  void theTableKeepsARuleApartFromTheLookaheadThatItBeginsWith() throws Exception {
    Parser<?> twice = parser("BeginsWithTest").withLimits(Limits.defaults().withMaxSteps(1000));
    Probe.alwaysMemoise(true);
    try {
      assertFalse(Parsers.choice(twice, twice, twice).filter(value -> true).matches("a"));
    } finally {
      Probe.alwaysMemoise(false);
    }
  }

  @Test
  void rulesThatFailAtTheirStartAreNotTriedWithoutEnd() throws Exception {
    assertFalse(parser("Chain").matches("ac"));
  }

  @Test
  void aStatementTakesAllTheCallsThatItCan() throws Exception {
    long before = Probe.handOvers();
    assertTrue(parser("Calls").parse("f()()".repeat(100)).isSuccess());
    assertEquals(0, Probe.handOvers() - before);
  }

  @Test
  void generatedCodeInheritsNoTypeThatCouldHideAUsers() {
    for (Class<?> base : List.of(CompiledRules.class, RuleSet.class, Generated.class)) {
      assertEquals(List.of(), List.of(base.getClasses()));
      for (Class<?> implemented : base.getInterfaces()) {
        assertEquals(List.of(), List.of(implemented.getClasses()));
      }
    }
  }
}
