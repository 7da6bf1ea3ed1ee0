package dev.naur.examples.python;

import static dev.naur.examples.Checks.place;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.naur.Node;
import dev.naur.Parser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonTest {
  private static final Path SAMPLE = Path.of("samples/primes.py");

  private final Parser<Node> module = new PythonParser().module();

  @Test
  void blocksNestByIndentation() throws IOException {
    Node loop = PythonFiles.parse(SAMPLE).orElseThrow().descendants("if").get(0);
    assertEquals(
        List.of("found.append(n)", "yield n"),
        loop.child("block").orElseThrow().children().stream().map(Node::text).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match = case = _ = match(x)",
        "match x, *y:\n case {'a': [1, *z], **r} | P(0, k=-1+2j) as w if w: pass",
        "try: a\nexcept* (A, B) as e: b\nfinally: c",
        "with (a as b, c as d.e,): pass",
        "with (a, b) as c: pass",
        "async def f(a, /, b=1, *c: *T, d, **e) -> x: await y ** -2",
        "lambda *, a=1: (yield)",
        "[a, *b], c[1:, ::2] = x = (y := 1), *z",
        "x: int = 1if a else 0x_fF if not b is not c else 1_0.e-3j",
        "from .... import (a as b,)",
        "s = rb'\\'' B'''a''b\n''' \\\n  b\"\"",
        "f(a, *b, c=1, *d, **e)(x for x in y if z)",
      })
  void itAccepts(String text) {
    assertTrue(module.matches(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + b = 1",
        "f() += 1",
        "del *a",
        "a == not b",
        "a or lambda: b",
        "f(a=1, b)",
        "f(**a, *b)",
        "f(x for x in y, z)",
        "def f(a=1, b): pass",
        "def f(*): pass",
        "try: a\nelse: b",
        "x = 012",
        "x = 'a' b'b'",
        "x = \"\"\"a\"",
        "x := 1",
        "class = 1",
      })
  void itRefuses(String text) {
    assertFalse(module.matches(text));
  }

  @Test
  void aWrongIndentIsAnErrorOnItsLine() {
    assertEquals("UNEXPECTED_CHAR 3:3", place(module.parse("if a:\n    b\n  c\n")));
  }

  @Test
  void aFileMayDeclareItsEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.py");
    Files.writeString(file, "#!/bin/python\n# -*- coding: latin-1 -*-\n\u00E9 = 1\n", ISO_8859_1);
    assertEquals("\u00E9 = 1", PythonFiles.parse(file).orElseThrow().text());
    Files.writeString(file, "a\n# coding: latin-1\n\u00E9 = 1\n", ISO_8859_1);
    assertEquals("MALFORMED_INPUT 3:1", place(PythonFiles.parse(file)));
    Files.writeString(file, "# coding: klingon\n");
    assertThrows(IOException.class, () -> PythonFiles.parse(file));
  }

  /** Linking this grammar and learning a file take many megabytes, and only the first one pays. */
  @Test
  void instancesOfTheClassAndItsSubclassesShareWhatIsCostly() throws IOException {
    class Subclass extends PythonParser {}
    String text = Files.readString(SAMPLE);
    Node first = new Subclass().module().parse(text).orElseThrow();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (PythonParser fresh : List.of(new PythonParser(), new Subclass())) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Node again = fresh.module().parse(text).orElseThrow();
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      assertEquals(first, again);
      assertTrue(bytes < 100_000, bytes + " bytes");
    }
  }
}
