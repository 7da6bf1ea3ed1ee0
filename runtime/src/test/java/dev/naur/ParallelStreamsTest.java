package dev.naur;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Streams under {@code parallel()}, and under interrupts. */
class ParallelStreamsTest {
  private static final Parser<Integer> NUMBER = Parsers.integer();
  private static final Parser<Integer> ITEM = NUMBER.followedBy(Parsers.is(';'));

  /** Every line fails at its end, so that its error tells its text and its number. */
  private static final Parser<String> NOTHING = Parsers.takeWhile(c -> true).then(Parsers.is('!'));

  @TempDir Path folder;

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  /** An entry of a zip file is read from its start, and so is the reference. */
  @Test
  void thePartsOfAFileHaveItsLinesAndTheirNumbers() throws IOException {
    Random random = new Random(1);
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      for (int i = 0; i < 600; i++) {
        byte[] bytes = randomFile(random, List.of(UTF_8, UTF_16BE, UTF_16LE).get(i % 3));
        List<String> expected = inParts(Files.write(zip.getPath("lines"), bytes), random);
        assertEquals(expected, inParts(Files.write(folder.resolve("lines"), bytes), random));
      }
    }
  }

  @Test
  void aParallelStreamNumbersTheBadLines() throws IOException {
    String text =
        IntStream.rangeClosed(1, 50_000)
            .mapToObj(n -> n % 1000 == 0 ? "x" : "" + n)
            .collect(Collectors.joining("\r\n"));
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(file(text))) {
      assertEquals(
          IntStream.rangeClosed(1, 50_000).boxed().toList(),
          lines
              .parallel()
              .map(
                  line -> line.isSuccess() ? line.orElseThrow() : (int) Outcomes.error(line).line())
              .toList());
    }
  }

  @Test
  void aFileSplitsEvenlyAndParsesNothingForIt() throws IOException {
    AtomicInteger parsed = new AtomicInteger();
    Parser<Integer> counting = NUMBER.map(n -> parsed.incrementAndGet());
    try (Stream<ParseResult<Integer>> lines = counting.parseLines(file("1\n".repeat(10_000)))) {
      Spliterator<ParseResult<Integer>> half = lines.spliterator().trySplit();
      assertEquals(0, parsed.get());
      half.forEachRemaining(line -> assertTrue(line.isSuccess()));
      assertEquals(5000, parsed.get(), 20);
      assertNull(half.trySplit());
    }
  }

  @Test
  void nothingPastTheLimitIsParsed() {
    assertEquals(
        List.of(1, 2), ITEM.stream(new StringReader("1;2;?")).parallel().limit(2).toList());
    AtomicInteger parsed = new AtomicInteger();
    Parser<Integer> counting = NUMBER.map(n -> parsed.incrementAndGet());
    assertEquals(3, counting.parseLines(endless("1\n")).parallel().limit(3).toList().size());
    assertEquals(3, parsed.get());
    Parser<Integer> onlyOnce =
        Parsers.string("a").as(1).or(Parsers.string("a").map(Integer::valueOf));
    assertThrows(ParseException.class, () -> onlyOnce.parseAll("a").toList());
    assertEquals(List.of(1), onlyOnce.parseAll("a").parallel().limit(1).toList());
  }

  @Test
  void anInterruptStopsAStreamBeforeItsNextElement() throws IOException {
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(file("1\n".repeat(100)))) {
      assertStopsAfterTwo("3:1", lines.iterator());
    }
    assertStopsAfterTwo("3:1", NUMBER.parseLines(endless("1\n")).iterator());
    assertStopsAfterTwo("1:5", ITEM.stream(endless("1;")).iterator());
  }

  @Test
  void anInterruptStopsALineThatNeverEnds() {
    Reader reader =
        new StringReader("") {
          @Override
          public int read(char[] chars, int offset, int length) {
            Thread.currentThread().interrupt();
            chars[offset] = '1';
            return 1;
          }
        };
    assertStopped("1:1", () -> NUMBER.parseLines(reader).forEach(line -> {}));
  }

  @Test
  void anInterruptInOnePartOfAFileStopsTheOthers() throws IOException {
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(file("1\n".repeat(100_000)))) {
      Spliterator<ParseResult<Integer>> second = lines.spliterator();
      Spliterator<ParseResult<Integer>> first = second.trySplit();
      assertTrue(first.tryAdvance(line -> {}) && second.tryAdvance(line -> {}));
      Thread.currentThread().interrupt();
      assertStopped("2:1", () -> first.tryAdvance(line -> {}));
      ParseException stopped =
          assertThrows(ParseException.class, () -> second.forEachRemaining(line -> {}));
      assertEquals(ParseError.Kind.LIMIT_EXCEEDED, stopped.error().kind());
    }
  }

  @Test
  void aFileIsNotReadOnAnInterruptedThread() throws IOException {
    Path file = file("1\n");
    Thread.currentThread().interrupt();
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(file)) {
      assertStopped("1:1", () -> lines.forEach(line -> {}));
    }
  }

  private static void assertStopsAfterTwo(String place, Iterator<?> elements) {
    elements.next();
    elements.next();
    Thread.currentThread().interrupt();
    assertStopped(place, elements::next);
  }

  /** Also clears the flag, which must still be set. */
  private static void assertStopped(String place, Executable reading) {
    ParseError error = assertThrows(ParseException.class, reading).error();
    assertTrue(Thread.interrupted());
    assertEquals("LIMIT_EXCEEDED " + place + " @0", Outcomes.brief(error));
  }

  /** Short lines, with every line break, chars whose bytes look like one, and some bad bytes. */
  private static byte[] randomFile(Random random, Charset charset) {
    List<String> pieces =
        List.of("a", "\r", "\n", "\r\n", "\uFEFF", "\u0A0D", "\uD83D\uDE80", "long line");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        (charset.equals(UTF_8) && random.nextBoolean() ? "" : "\uFEFF").getBytes(charset));
    for (int i = random.nextInt(40); i > 0; i--) {
      out.writeBytes(
          random.nextInt(20) == 0
              ? new byte[] {(byte) 0xD8, (byte) 0xD8}
              : pieces.get(random.nextInt(pieces.size())).getBytes(charset));
    }
    out.writeBytes(new byte[random.nextInt(5) / 4]);
    return out.toByteArray();
  }

  /** Each line as its error shows it, after splitting at random and reading in any order. */
  private static List<String> inParts(Path file, Random random) throws IOException {
    try (Stream<ParseResult<String>> lines = NOTHING.parseLines(file)) {
      List<Spliterator<ParseResult<String>>> parts = new ArrayList<>(List.of(lines.spliterator()));
      for (int i = random.nextInt(40); i > 0; i--) {
        int at = random.nextInt(parts.size());
        Spliterator<ParseResult<String>> prefix = parts.get(at).trySplit();
        if (prefix != null) {
          parts.add(at, prefix);
        }
      }
      List<List<String>> shown =
          Stream.<List<String>>generate(ArrayList::new).limit(parts.size()).toList();
      List<Integer> order = new ArrayList<>(IntStream.range(0, parts.size()).boxed().toList());
      Collections.shuffle(order, random);
      for (int i : order) {
        parts
            .get(i)
            .forEachRemaining(
                line ->
                    shown
                        .get(i)
                        .add(Outcomes.error(line).render().replace(file.toString() + ":", "")));
      }
      return shown.stream().flatMap(List::stream).toList();
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("lines.txt"), text);
  }

  private static Reader endless(String unit) {
    return new StringReader("") {
      @Override
      public int read(char[] chars, int offset, int length) {
        unit.getChars(0, unit.length(), chars, offset);
        return unit.length();
      }
    };
  }
}
