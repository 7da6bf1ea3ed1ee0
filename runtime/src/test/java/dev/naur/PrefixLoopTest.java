package dev.naur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Loops of {@code parsePrefix(text, from)}, on texts that stay and on texts that change. */
class PrefixLoopTest {
  private static final Parser<Integer> LINE = Parsers.integer().followedBy(Parsers.is('\n'));

  private final StringBuilder text = new StringBuilder("1\n".repeat(10_000));

  @Test
  void askingForEachLineNumberIsLinear() {
    long few = allocatedForLines(4_000);
    assertTrue(allocatedForLines(40_000) < 13 * few);
  }

  @Test
  void aTextThatCanChangeIsNotReadWholeForEachMatch() {
    long few = charsRead(10_000);
    assertTrue(charsRead(100_000) < 11 * few);
  }

  @Test
  void aResultDoesNotChangeWithItsText() {
    match(LINE, 2);
    ParseResult.Success<Integer> result = match(LINE, 4);
    ParseError error = Outcomes.error(Parsers.is('x').parsePrefix(text, 6));
    text.replace(0, text.length(), "2".repeat(text.length()));
    assertEquals("1\n".repeat(9_997), result.rest());
    assertEquals("4:1: expected 'x' but found '1'", error.message());
  }

  @Test
  void aChangeInTheMatchIsSeen() {
    match(LINE, 2);
    text.setCharAt(4, '7');
    assertEquals(7, match(LINE, 4).value());
  }

  @Test
  void aChangeIsSeenHoweverFarTheParserLooks() {
    Parser<String> toMark = Parsers.takeWhile(c -> c != '!').followedBy(Parsers.is('!'));
    Parser<String> marked = Parsers.lookahead(toMark).as("marked").otherwise(Parsers.pure("plain"));
    assertEquals("plain", match(marked, 2).value());
    text.setCharAt(15_000, '!');
    assertEquals("marked", match(marked, 4).value());
    text.setCharAt(15_000, '1');
    assertEquals("plain", match(marked, 6).value());
  }

  @Test
  void aNewLengthOrANewLoopTakesANewCopy() {
    match(LINE, 10_000);
    text.append("end");
    assertTrue(match(LINE, 10_002).rest().endsWith("end"));
    text.setCharAt(text.length() - 1, 'D');
    assertTrue(match(LINE, 2).rest().endsWith("enD"));
  }

  @Test
  void anActionRunsOnceForEachMatch() {
    AtomicInteger runs = new AtomicInteger();
    Parser<Integer> counting = LINE.map(n -> runs.incrementAndGet());
    for (int i = 0; i < 5; i++) {
      assertEquals(i + 1, match(counting, 2 * i).value());
    }
  }

  private <T> ParseResult.Success<T> match(Parser<T> parser, int from) {
    return (ParseResult.Success<T>) parser.parsePrefix(text, from);
  }

  private static long allocatedForLines(int lines) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    String words = "a few words on each line\n".repeat(lines);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int line = 0; line < lines; line++) {
      assertEquals(line + 1, Outcomes.error(LINE.parsePrefix(words, 25 * line)).line());
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static long charsRead(int lines) {
    Metered metered = new Metered("1\n".repeat(lines));
    for (int at = 0; at < metered.length(); at += 2) {
      assertEquals(1, LINE.parsePrefix(metered, at).orElseThrow());
    }
    return metered.read;
  }

  /** Counts the chars that are taken from it. */
  private static final class Metered implements CharSequence {
    private final String text;
    long read;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      read++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      read += end - start;
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      read += text.length();
      return text;
    }
  }
}
