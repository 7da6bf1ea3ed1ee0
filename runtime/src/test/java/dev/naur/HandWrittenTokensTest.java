package dev.naur;

import static dev.naur.Parsers.digit;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.letter;
import static dev.naur.Parsers.string;
import static net.jqwik.api.EdgeCasesMode.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Modelled.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** An atomic parser that has run often takes a short cut, which must change no answer. */
class HandWrittenTokensTest {
  private static final int OFTEN = 60;

  @Provide
  Arbitrary<Modelled> parsers() {
    return Modelled.upToDepth(4);
  }

  @Property(edgeCases = NONE, seed = "1960", tries = 2000)
  void tokensAgreeWithTheModel(@ForAll("parsers") Modelled modelled) {
    Parser<String> token = modelled.parser().text().atomic();
    List<String> inputs = texts(4, "a", "b");
    // Without values, as here, the short cut is also open to parsers with actions.
    Parser<String> silent = modelled.parser().atomic();
    for (int round = 0; round < 5; round++) {
      for (String input : inputs) {
        List<Reading> first = modelled.model().first().read(input, 0);
        assertEquals(
            first.stream().map(reading -> input.substring(0, reading.end())).findFirst(),
            token.parsePrefix(input).toOptional());
        assertEquals(
            first.stream().anyMatch(reading -> reading.end() == input.length()),
            silent.matches(input));
      }
    }
  }

  @Test
  void aFirstPathThatFailsIsLeftToTheSearch() {
    assertAlikeWhenWarm(() -> string("ab").or(is('a')).then(is('c').optional()), "a", "b", "c");
    assertAlikeWhenWarm(() -> string("ab").otherwise(is('a')).then(is('b')), "a", "b");
    assertAlikeWhenWarm(() -> is('a').many().then(string("ab")), "a", "b");
    assertAlikeWhenWarm(() -> is('a').many().atomic().then(is('a').or(is('b'))), "a", "b");
    assertAlikeWhenWarm(() -> digit().many1().sepBy(is('.')).named("version"), "1", ".", "x");
    assertAlikeWhenWarm(() -> is('a').many().then(is('b')).many(), "a", "b", "c");
  }

  @Test
  void aSurrogatePairIsOneCodePoint() {
    String[] pieces = {"\u00e9", "\uD835", "\uDC00", "1"};
    assertAlikeWhenWarm(() -> letter().many1().then(digit().optional()), pieces);
    assertAlikeWhenWarm(() -> string("\uD835").or(string("\uD835\uDC00")).many(), pieces);
  }

  /** Compares values, errors and streams with those of a parser that has never run. */
  private static void assertAlikeWhenWarm(Supplier<Parser<?>> form, String... pieces) {
    Parser<String> warm = form.get().text().atomic();
    for (int i = 0; i < OFTEN; i++) {
      warm.parsePrefix("");
    }
    for (String input : texts(4, pieces)) {
      assertEquals(answers(form.get().text().atomic(), input), answers(warm, input));
    }
  }

  private static List<Object> answers(Parser<String> parser, String input) {
    return List.of(
        parser.parse(input).toString(),
        parser.parsePrefix(input).toString(),
        streamed(parser, input));
  }

  private static Object streamed(Parser<String> parser, String input) {
    try {
      return parser.stream(new Trickle(input, 1)).toList();
    } catch (ParseException e) {
      return e.error().toString();
    }
  }

  private static List<String> texts(int longest, String... pieces) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < longest; i++) {
      for (String piece : pieces) {
        texts.add(texts.get(i) + piece);
      }
    }
    return texts;
  }
}
