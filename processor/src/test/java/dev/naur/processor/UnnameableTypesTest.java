package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A type that generated code cannot name is told on the grammar, and not inside that code. */
class UnnameableTypesTest {
  @TempDir Path folder;

  @Test
  void aMemberThatHidesATypeOfTheDefaultPackageIsRefused() {
    String grammars =
        """
        @Grammar interface G {
          int G = 2;
          Parser<Integer> s();
          @Rule("<s> ::= [0-9]") static int twice(int x) { return x * G; }
        }
        record Point(int x) {}
        @Grammar interface Base {
          Parser<Object> s();
          @Rule("<s> ::= [a-z]") record Sum(String s) {}
          @Rule("<s> ::= [0-9]") static Point at(int x) { return new Point(x); }
        }
        @Grammar interface Sum extends Base {}
        @Grammar interface Shapes extends Base { class Point {} }
        """;
    assertEquals(
        """
        error at @Grammar interface G {
        [naur:bad-member] the generated parser cannot name the type G, because G.G hides it
          Rename one of the two, or move the type out of the default package.
        error at @Grammar interface Sum extends Base {}
        [naur:bad-member] the generated parser cannot name the type Sum, because Base.Sum hides it
          Rename one of the two, or move the type out of the default package.
        error at @Grammar interface Shapes extends Base { class Poi
        [naur:bad-member] the generated parser cannot name the type Point, because Shapes.Point hides it
          Rename one of the two, or move the type out of the default package.
        """,
        Javac.said(new Javac().source("G", grammars).compile().errors()));
  }

  @Test
  void aNamesakeThatHidesNothingNeededIsAllowed() throws Exception {
    String grammar =
        """
        @Grammar interface G {
          int G = 2;
          Parser<Object> G();
          @Rule("<G> ::= [0-9]") default int twice(int x) { return x * G; }
          @Rule("<G> ::= [a-z]") record Name(String s) {}
        }
        """;
    try (URLClassLoader loader = Javac.loader(new Javac().source("G", grammar).compileTo(folder))) {
      assertEquals("6", Results.of(loader, "GParser", "G", "3"));
    }
  }

  @Test
  void aGrammarInACompactSourceFileIsRefused() {
    assumeTrue(Runtime.version().feature() >= 25, "compact source files came with Java 25");
    String source =
        """
        @Grammar interface Word { @Rule("[a-z]+") Parser<String> word(); }
        void main() {}
        """;
    assertEquals(
        """
        error at @Grammar interface Word { @Rule("[a-z]+") Parser<S
        [naur:bad-member] the generated parser cannot implement Word, because no other file can \
        name what a compact source file declares
          Move it to a file of its own, Word.java.
        """,
        Javac.said(new Javac().source("App", source).compile().errors()));
  }
}
