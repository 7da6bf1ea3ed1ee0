package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grammars of 1,500 rules with actions stay within the class file's limits and the stack's. */
class LargeGrammarTest {
  private static final int RULES = 1500;

  @TempDir Path folder;

  @Test
  void aTreeOfRules() throws Exception {
    check(
        i ->
            2 * i + 2 < RULES
                ? "'k" + i + "' (<r" + (2 * i + 1) + "> | <r" + (2 * i + 2) + ">) ';'"
                : "'k" + i + "' " + (2 * i + 1 < RULES ? "<r" + (2 * i + 1) + ">" : "<n>"),
        "k0 k2 k6 k14 k30 k62 k126 k254 k510 k1022 5 ;;;;;;;;;",
        15);
  }

  @Test
  void oneChain() throws Exception {
    check(i -> i + 1 < RULES ? "<r" + (i + 1) + ">" : "<n>", "7", RULES + 7);
  }

  @Test
  void oneLeftRecursiveCycle() throws Exception {
    check(i -> i + 1 < RULES ? "<r" + (i + 1) + ">" : "<r0> '!' | <n>", "7!", 2 * RULES + 7);
  }

  /** Each rule adds 1 to the value of the one that it uses. */
  private void check(IntFunction<String> body, String input, int expected) throws Exception {
    StringBuilder source = new StringBuilder("@Grammar @Skip(\"' '\") interface G {\n");
    source.append("@Example(accepts = \"" + input + "\") Parser<Integer> r0();\n");
    source.append("@Token(\"[0-9]+\") Parser<Integer> n();\n");
    for (int i = 0; i < RULES; i++) {
      source.append("@Rule(\"<r" + i + "> ::= " + body.apply(i) + "\")");
      source.append(" static int f" + i + "(int n) { return n + 1; }\n");
    }
    Path classes = new Javac().source("G", source + "}").compileTo(folder);
    try (URLClassLoader loader = Javac.loader(classes)) {
      assertEquals(Integer.toString(expected), Results.of(loader, "GParser", "r0", input));
    }
  }
}
