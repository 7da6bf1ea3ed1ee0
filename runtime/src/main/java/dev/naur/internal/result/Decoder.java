package dev.naur.internal.result;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads a file as text, and refuses bytes that are not valid in its charset. */
public final class Decoder {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** No charset takes more bytes for a char, even with its shift sequences. */
  private static final long MAX_BYTES_PER_CHAR = 8;

  /** Stands in the text for bytes that are not valid. */
  public static final char REPLACEMENT = 0xFFFD;

  private Decoder() {}

  /**
   * Reads a file and drops its byte order mark, unless its size alone shows that it has more than
   * {@code maxLength} chars. The caller still checks the length of what was read.
   *
   * @param charset null for UTF-8, or UTF-16 if the mark says so
   * @return the text, named after the path
   */
  public static ParseResult<Source> read(Path path, @Nullable Charset charset, int maxLength)
      throws IOException {
    String name = path.toString();
    long size = Files.size(path);
    if (size > MAX_ARRAY) {
      return tooLong(name, size, "one parse can hold; read it with parseLines or stream");
    }
    if (size > MAX_BYTES_PER_CHAR * (maxLength + 1L)) {
      return tooLong(
          name, size, "maxLength (" + maxLength + ") allows; raise it with Limits.withMaxLength");
    }
    byte[] bytes = Files.readAllBytes(path);
    return decode(bytes, charset == null ? charsetOf(bytes) : charset, name);
  }

  private static ParseResult<Source> tooLong(String name, long size, String than) {
    String message = "the file has " + size + " bytes, more than " + than;
    return new FailureImpl<>(Errors.limit(new Source("", name), 0, message));
  }

  /** Returns the charset that the first two bytes of a file stand for. */
  public static Charset charsetOf(byte[] head) {
    return markLength(head, UTF_16BE) > 0
        ? UTF_16BE
        : markLength(head, UTF_16LE) > 0 ? UTF_16LE : UTF_8;
  }

  /**
   * Returns the length of the byte order mark at the head of a file. For charsets such as {@code
   * UTF-16}, whose decoder drops the mark itself, it is 0.
   */
  public static int markLength(byte[] head, Charset charset) {
    if (!charset.equals(UTF_8) && !charset.equals(UTF_16BE) && !charset.equals(UTF_16LE)) {
      return 0;
    }
    byte[] mark = "\uFEFF".getBytes(charset);
    int length = Math.min(mark.length, head.length);
    return Arrays.equals(mark, 0, mark.length, head, 0, length) ? length : 0;
  }

  private static ParseResult<Source> decode(byte[] bytes, Charset charset, String name) {
    int start = markLength(bytes, charset);
    // This is the JDK's fastest decoding, but it replaces bad bytes without a word.
    Source source = new Source(new String(bytes, start, bytes.length - start, charset), name);
    boolean suspect = source.text().indexOf(REPLACEMENT) >= 0;
    ParseError error = suspect ? firstMalformed(bytes, start, charset, source) : null;
    return error != null
        ? new FailureImpl<>(error)
        : new SuccessImpl<>(source, source, source.text().length());
  }

  private static @Nullable ParseError firstMalformed(
      byte[] bytes, int start, Charset charset, Source source) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(8192);
    int offset = 0;
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      offset += out.position();
    } while (result.isOverflow());
    if (!result.isError()) {
      return null;
    }
    return Errors.malformed(
        source, offset, describe(bytes, in.position(), result.length(), charset));
  }

  /** Says which bytes are not valid. */
  public static String describe(byte[] bytes, int at, int count, Charset charset) {
    String hex =
        HexFormat.ofDelimiter(" ")
            .withPrefix("0x")
            .withUpperCase()
            .formatHex(bytes, at, at + count);
    String what = count == 1 ? "byte " + hex + " is" : "bytes " + hex + " are";
    return what + " not valid " + charset + "; the file may be in another charset";
  }
}
