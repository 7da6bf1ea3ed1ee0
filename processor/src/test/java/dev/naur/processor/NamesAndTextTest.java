package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever users call their types and rules, and whatever they quote, the parser compiles. */
class NamesAndTextTest {
  private static final List<String> TYPES =
      List.of(
          ("String List ArrayList Optional Object Exception RuntimeException Throwable Override"
                  + " SuppressWarnings Integer Character Boolean Long Double Math System Class"
                  + " IllegalArgumentException IllegalStateException BigDecimal Parser Node Span"
                  + " Output Values Lists Conversions Decimals Rule RuleSet Combinator Captures Generated"
                  + " CompiledRules Automaton CodePointSet Rejection StoredGrammar NaurParts"
                  + " NaurCombinators NaurCompiled")
              .split(" ", -1));

  private static final String MEMBERS =
      """
      @dev.naur.Token("[\\\\p{L}]+ | [a-z]* '0x' [0-9]") dev.naur.Parser<java.lang.String> word();
      @dev.naur.Token("[0-9]+") dev.naur.Parser<java.lang.Integer> number();
      @dev.naur.Rule("<e> ::= <e> '+' <e> %left 1") static int add(int a, int b) { return a + b; }
      @dev.naur.Rule("<e> ::= <number>") static int one(int n) { return n; }
      @dev.naur.Rule("<s> ::= 'go'i w:<word> (',' w:<word>)* (':' e:<e>)? ';' d:[0-9] ~ c:.")
      default java.lang.String all(
          java.util.List<java.lang.String> w, java.util.Optional<java.lang.Long> e,
          java.math.BigDecimal d, char c, dev.naur.Span span) throws java.lang.Exception {
        return "" + w + e + d + c + span.end();
      }
      dev.naur.Parser<java.lang.String> s();
      dev.naur.Parser<dev.naur.Node> e();
      """;

  private static final String HEAD = "@dev.naur.Grammar @dev.naur.Skip(\"' '\") interface G {\n";

  @TempDir Path folder;

  @Test
  void typesMayHaveTheNamesThatGeneratedCodeUses() throws Exception {
    String types = TYPES.stream().map(t -> "class " + t + " {}\n").collect(Collectors.joining());
    Javac javac = new Javac().source("nested.G", HEAD + types + MEMBERS + "}");
    for (String prefix : List.of("beside.", "")) {
      javac.source(prefix + "G", HEAD + MEMBERS + "}");
      TYPES.forEach(type -> javac.source(prefix + type, "class " + type + " {}"));
    }
    try (URLClassLoader loader = Javac.loader(javac.compileTo(folder))) {
      for (String prefix : List.of("nested.", "beside.", "")) {
        assertEquals(
            "\"[a, b]Optional[3]7!13\"",
            Results.of(loader, prefix + "GParser", "s", "GO a,b:1+2;7!"));
      }
    }
  }

  @Test
  void membersMayHideTypesOfTheSamePackage() throws Exception {
    String grammar =
        """
        @Grammar interface G {
          int G = 2;
          class Point {}
          Parser<hidden.Point> s();
          @Rule("<s> ::= [0-9]") static hidden.Point of(int x) { return new hidden.Point(x * G); }
        }
        """;
    Javac javac =
        new Javac().source("hidden.G", grammar).source("hidden.Point", "record Point(int x) {}");
    try (URLClassLoader loader = Javac.loader(javac.compileTo(folder))) {
      assertEquals("Point(6)", Results.of(loader, "hidden.GParser", "s", "3"));
    }
  }

  @Test
  void rulesMayHaveTheNamesOfKeywordsAndOfGeneratedMembers() throws Exception {
    List<String> names =
        List.of(
            "class", "int", "new", "null", "true", "this", "default", "var", "yield", "_", "1st",
            "a b", "a-b-", "parser", "parts", "create", "skipped", "s entry", "rule", "\u540d");
    StringBuilder members = new StringBuilder("Parser<List<Integer>> s();\n");
    for (int i = 0; i < names.size(); i++) {
      members.append(
          String.format(
              Locale.ROOT,
              "@Rule(\"<%1$s> ::= '%2$d;'\") static int f%2$d() { return %2$d; }%n"
                  + "@Rule(\"<item> ::= <%1$s>\") static int g%2$d(int n) { return -n; }%n",
              names.get(i),
              i));
    }
    members.append("@Rule(\"<s> ::= <item>*\") static List<Integer> all(List<Integer> all) {");
    String grammar = "@Grammar @Skip(\"' '\") interface G {" + members + " return all; } }";
    try (URLClassLoader loader = Javac.loader(new Javac().source("G", grammar).compileTo(folder))) {
      assertEquals("[0, -9, -19]", Results.of(loader, "GParser", "s", "0; 9; 19;"));
    }
  }

  @Test
  void anyTextInALiteralStaysText() throws Exception {
    List<String> texts =
        List.of(
            "\"",
            "'",
            "\"\"\"",
            "\\",
            "\\u",
            "\\\\u0022",
            "\\u000a",
            "$",
            "$L$>$[",
            "*/",
            "/*",
            "//",
            "\0",
            "\0" + "1",
            "\n",
            "\r",
            "\u2028",
            "\u007f",
            "\\\u00e9",
            "\ud83d\ude00",
            "{@code",
            "%s");
    StringBuilder members = new StringBuilder("Parser<Integer> s();\n");
    // Half a surrogate pair is a syntax error in a literal, but not in a comment.
    members.append("@Rule(" + java("<s> ::= 'x' // \ud800 \\u \udc00") + ") int X = 0;\n");
    for (int i = 0; i < texts.size(); i++) {
      String literal = "'" + texts.get(i).replace("\\", "\\\\").replace("'", "\\'") + "'";
      String rule = "<s> ::= " + literal + " '-' " + literal + "i '" + i + ".'";
      members.append("@Rule(" + java(rule) + ") static int f" + i + "() { return " + i + "; }\n");
    }
    Javac javac = new Javac().source("G", "@Grammar interface G {" + members + "}");
    try (URLClassLoader loader = Javac.loader(javac.compileTo(folder))) {
      for (int i = 0; i < texts.size(); i++) {
        String input = texts.get(i) + "-" + texts.get(i) + i + ".";
        assertEquals(Integer.toString(i), Results.of(loader, "GParser", "s", input), java(input));
      }
    }
  }

  private static String java(String text) {
    return Stream.of(text.chars().boxed().toArray(Integer[]::new))
        .map(c -> String.format(Locale.ROOT, c < 256 ? "\\%03o" : "\\u%04x", c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
