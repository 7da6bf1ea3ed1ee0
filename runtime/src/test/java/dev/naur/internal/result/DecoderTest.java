package dev.naur.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.ParseError;
import dev.naur.ParseError.Kind;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.internal.text.Source;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static final String TEXT = "é\r\n🚀\uFFFD\uFEFF";
  private static final int ANY_LENGTH = Integer.MAX_VALUE;

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("in.txt"), bytes);
  }

  private String text(byte[] bytes, Charset charset) throws IOException {
    Source source = Decoder.read(file(bytes), charset, ANY_LENGTH).orElseThrow();
    assertEquals(folder.resolve("in.txt").toString(), source.name());
    return source.text();
  }

  private static ParseError error(ParseResult<Source> result) {
    return assertThrows(ParseException.class, result::orElseThrow).error();
  }

  private ParseError malformed(String hex, Charset charset) throws IOException {
    ParseError error = error(Decoder.read(file(HexFormat.of().parseHex(hex)), charset, ANY_LENGTH));
    assertEquals(Kind.MALFORMED_INPUT, error.kind());
    return error;
  }

  @Test
  void withoutAMarkAFileIsUtf8() throws IOException {
    assertEquals(TEXT, text(TEXT.getBytes(StandardCharsets.UTF_8), null));
    assertEquals("", text(new byte[0], null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE"})
  void oneMarkIsDroppedAndChoosesTheCharset(Charset charset) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(charset);
    assertEquals(TEXT, text(bytes, null));
    assertEquals(TEXT, text(bytes, charset));
    assertEquals("\uFEFF", text("\uFEFF\uFEFF".getBytes(charset), null));
  }

  @Test
  void aGivenCharsetIsObeyed() throws IOException {
    assertEquals("þÿ", text(new byte[] {-2, -1}, StandardCharsets.ISO_8859_1));
    assertEquals(TEXT, text(TEXT.getBytes(StandardCharsets.UTF_16), StandardCharsets.UTF_16));
    assertEquals(0, malformed("FFFE6100", StandardCharsets.UTF_8).offset());
    assertEquals(1, malformed("61E9", StandardCharsets.US_ASCII).offset());
    assertEquals(1, malformed("6181", Charset.forName("windows-1252")).offset());
  }

  @Test
  void badBytesAreNamedAtTheirPlace() throws IOException {
    assertEquals(
        folder.resolve("in.txt")
            + ":2:2: byte 0xE9 is not valid UTF-8; the file may be in another charset\n"
            + "  2 | é\uFFFDa\n    |  ^",
        malformed("EFBBBF610AC3A9E961", null).render());
  }

  @ParameterizedTest
  @CsvSource({
    "61E282, 1",
    "C080, 0",
    "EDA080, 0",
    "F4908080, 0",
    "EFBFBD80, 1",
    "FFFE610062, 1",
    "FEFF0061D8000061, 1"
  })
  void cutOverlongAndSurrogateSequencesAreMalformed(String hex, int offset) throws IOException {
    assertEquals(offset, malformed(hex, null).offset());
  }

  @Test
  void badBytesAreFoundFarIntoAFile() throws IOException {
    assertEquals(40_001, malformed("61" + "F09F9A80".repeat(20_000) + "FF", null).offset());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 20_000, Integer.MAX_VALUE})
  void aLongStreamIsReadWhateverItSaysIsLeft(int left) throws IOException {
    String text = "ASCII é🚀".repeat(3001);
    InputStream in =
        new FilterInputStream(
            new ByteArrayInputStream(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8))) {
          @Override
          public int available() throws IOException {
            if (left < 0) {
              throw new IOException("Illegal seek");
            }
            return left;
          }
        };
    assertEquals(text, Decoder.read(in, ANY_LENGTH).orElseThrow().text());
  }

  @Test
  void aLongFileMayHoldTheReplacementChar() throws IOException {
    String text = TEXT.repeat(3000);
    assertEquals(text, text(text.getBytes(StandardCharsets.UTF_8), null));
  }

  @Test
  void aFileFarOverTheLimitIsNotRead() throws IOException {
    ParseError error = error(Decoder.read(file(new byte[1000]), null, 10));
    assertEquals(Kind.LIMIT_EXCEEDED, error.kind());
    assertTrue(error.message().contains("Limits.withMaxLength"), error.message());
    Path justFits = file("\uFEFF日本".getBytes(StandardCharsets.UTF_8));
    assertEquals("日本", Decoder.read(justFits, null, 2).orElseThrow().text());
  }

  @Test
  void aMissingFileThrows() {
    assertThrows(
        NoSuchFileException.class, () -> Decoder.read(folder.resolve("none"), null, ANY_LENGTH));
  }
}
