package dev.naur;

import static net.jqwik.api.EdgeCasesMode.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Modelled.Reading;
import dev.naur.internal.graph.Probe;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import org.junit.jupiter.api.Test;

/** Hand-written parsers are lists of successes, and obey the functor and monad laws. */
class CombinatorLawsTest {
  private static final String SEED = "1960";
  private static final int MOST = 500;

  /** A function from a value to a parser, which depends on the value in both respects. */
  record Next(Modelled even, Modelled odd) implements Function<String, Parser<String>> {
    @Override
    public Parser<String> apply(String value) {
      return (Modelled.isEven(value) ? even : odd).parser().map(next -> value + "," + next);
    }
  }

  @Provide
  Arbitrary<Modelled> parsers() {
    return Modelled.upToDepth(2);
  }

  @Provide
  Arbitrary<Modelled> deepParsers() {
    return Modelled.upToDepth(4);
  }

  @Provide
  Arbitrary<Next> functions() {
    return Combinators.combine(parsers(), parsers()).as(Next::new);
  }

  @Provide
  Arbitrary<String> inputs() {
    return Arbitraries.of("a", "a", "b", "ab").list().ofMaxSize(5).map(l -> String.join("", l));
  }

  @AfterTry
  void restoreTheEngine() {
    Probe.alwaysMemoise(false);
  }

  @Property(edgeCases = NONE, seed = SEED, tries = 5000)
  void combinatorsAgreeWithTheModel(
      @ForAll("deepParsers") Modelled modelled, @ForAll("inputs") String input) {
    List<Reading> expected = modelled.model().read(input, 0);
    List<String> whole =
        expected.stream().filter(r -> r.end() == input.length()).map(Reading::value).toList();
    Parser<String> parser = modelled.parser();
    for (boolean memoise : List.of(false, true)) {
      Probe.alwaysMemoise(memoise);
      assertEquals(expected.stream().limit(MOST).toList(), readings(parser, input));
      assertEquals(whole, parser.parseAll(input).toList());
      assertEquals(whole.stream().findFirst(), parser.parse(input).toOptional());
      assertEquals(!whole.isEmpty(), parser.matches(input));
      assertEquals(
          expected.stream().map(Reading::value).findFirst(),
          parser.parsePrefix(input).toOptional());
    }
  }

  @Property(edgeCases = NONE, seed = SEED)
  void mappingTheIdentityChangesNothing(
      @ForAll("parsers") Modelled p, @ForAll("inputs") String input) {
    assertAlike(p.parser(), p.parser().map(value -> value), input);
  }

  @Property(edgeCases = NONE, seed = SEED)
  void mapsCompose(@ForAll("parsers") Modelled p, @ForAll("inputs") String input) {
    Function<String, String> first = Modelled::wrap;
    Function<String, String> second = value -> value + value.length();
    assertAlike(p.parser().map(first.andThen(second)), p.parser().map(first).map(second), input);
  }

  @Property(edgeCases = NONE, seed = SEED)
  void pureIsALeftIdentity(
      @ForAll("inputs") String value, @ForAll("functions") Next f, @ForAll("inputs") String input) {
    assertAlike(f.apply(value), Parsers.pure(value).flatMap(f), input);
  }

  @Property(edgeCases = NONE, seed = SEED)
  void pureIsARightIdentity(@ForAll("parsers") Modelled p, @ForAll("inputs") String input) {
    assertAlike(p.parser(), p.parser().flatMap(Parsers::pure), input);
  }

  @Property(edgeCases = NONE, seed = SEED)
  void flatMapIsAssociative(
      @ForAll("parsers") Modelled p,
      @ForAll("functions") Next f,
      @ForAll("functions") Next g,
      @ForAll("inputs") String input) {
    assertAlike(
        p.parser().flatMap(f).flatMap(g),
        p.parser().flatMap(value -> f.apply(value).flatMap(g)),
        input);
  }

  @Property(edgeCases = NONE, seed = SEED)
  void mapIsFlatMapToPure(@ForAll("parsers") Modelled p, @ForAll("inputs") String input) {
    assertAlike(
        p.parser().map(Modelled::wrap),
        p.parser().flatMap(value -> Parsers.pure(Modelled.wrap(value))),
        input);
  }

  @Test
  void theSecondSideOfOtherwiseStartsAfresh() {
    Parser<String> rule = Parsers.lazy(() -> Parsers.is('b'));
    assertEquals("b", Parsers.is('a').otherwise(rule).parse("b").orElseThrow());
    Parser<String> choice = Parsers.is('b').or(Parsers.is('c'));
    assertEquals("c", Parsers.is('a').otherwise(choice).parse("c").orElseThrow());
  }

  private static void assertAlike(Parser<String> one, Parser<String> other, String input) {
    for (boolean memoise : List.of(false, true)) {
      Probe.alwaysMemoise(memoise);
      assertEquals(readings(one, input), readings(other, input));
      assertEquals(one.parse(input).toOptional(), other.parse(input).toOptional());
    }
  }

  private static List<Reading> readings(Parser<String> parser, String input) {
    return parser
        .parsePrefixes(input)
        .limit(MOST)
        .map(s -> new Reading(s.value(), s.end()))
        .toList();
  }
}
