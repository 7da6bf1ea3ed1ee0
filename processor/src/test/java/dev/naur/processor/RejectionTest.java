package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.Rejection;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RejectionTest {
  private static final String GRAMMAR =
      """
      @Grammar @Indentation @Skip("' '") @Token("<name> ::= [a-z]+")
      public interface G {
        Parser<String> s();
        @Rule("<s> ::= a:<name> %newline b:<name> %newline")
        static String two(Span a, Span b) {
          if (a.text().equals(b.text())) throw new Rejection(b, "said twice");
          return "";
        }
      }
      """;

  @Test
  void itStandsAtItsSpanOnEveryEngine(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = Javac.loader(new Javac().source("G", GRAMMAR).compileTo(folder))) {
      Class<?> type = loader.loadClass("GParser");
      Parser<?> s = (Parser<?>) type.getMethod("s").invoke(type.getConstructor().newInstance());
      for (Parser<?> parser :
          List.of(
              s,
              s.withLimits(Limits.defaults().withMaxSteps(100_000)),
              s.filter(value -> true),
              s.followedBy(Parsers.spaces()))) {
        ParseResult.Failure<?> failure =
            assertInstanceOf(ParseResult.Failure.class, parser.parse("ab\nab\n", "in"));
        ParseError error = failure.error();
        assertEquals(ParseError.Kind.REJECTED, error.kind());
        assertEquals("in:2:1: said twice", error.message());
        assertEquals("ab", error.span().text());
        assertInstanceOf(Rejection.class, error.cause().orElseThrow());
      }
    }
  }
}
