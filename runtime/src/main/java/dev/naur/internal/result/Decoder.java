package dev.naur.internal.result;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads a file or a stream as text, and refuses bytes that are not valid in its charset. */
public final class Decoder {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** No charset takes more bytes for a char, even with its shift sequences. */
  private static final long MAX_BYTES_PER_CHAR = 8;

  /** The most bytes for a char, and for the mark, in the charsets that a mark can tell. */
  public static final int MAX_UNICODE_BYTES = 4;

  private static final int BUFFER = 8192;
  private static final int MAX_ANNOUNCED = 1 << 24;

  /** Stands in the text for bytes that are not valid. */
  public static final char REPLACEMENT = 0xFFFD;

  private Decoder() {}

  /**
   * Reads a file and drops its byte order mark, unless its size alone shows that it has more than
   * {@code maxLength} chars. The caller still checks the length of what was read.
   *
   * @param charset null for UTF-8, or what the mark says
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
    return decode(bytes, bytes.length, charset == null ? charsetOf(bytes) : charset, name);
  }

  /** Reads a stream as a file is read, but stops once it has more than {@code maxLength} chars. */
  public static ParseResult<Source> read(InputStream in, int maxLength) throws IOException {
    int most = (int) Math.min(MAX_UNICODE_BYTES * (maxLength + 2L), MAX_ARRAY);
    try {
      byte[] bytes = new byte[Math.min(BUFFER, most)];
      int size = 0;
      for (int count; size < most && (count = in.read(bytes, size, bytes.length - size)) >= 0; ) {
        size += count;
        if (size == bytes.length) {
          if (Thread.currentThread().isInterrupted()) {
            return new FailureImpl<>(Errors.interrupted(new Source("", null), 0));
          }
          long room = Math.max(size, announced(in) + 1);
          bytes = Arrays.copyOf(bytes, (int) Math.min(size + room, most));
        }
      }
      if (size == MAX_ARRAY) {
        String message = "the stream is longer than one parse can hold; read it with parseLines";
        return new FailureImpl<>(Errors.limit(new Source("", null), 0, message));
      }
      Charset charset = charsetOf(Arrays.copyOf(bytes, Math.min(size, MAX_UNICODE_BYTES)));
      // A stream that was cut off may end within a char. Its length is what is wrong with it.
      return size == most
          ? success(lenient(bytes, size, charset, ""))
          : decode(bytes, size, charset, "");
    } catch (OutOfMemoryError e) {
      return new FailureImpl<>(Errors.outOfMemory(new Source("", null), 0));
    }
  }

  /** How much a stream says is left. A zip file may overstate that, and a pipe refuse to say. */
  private static int announced(InputStream in) {
    try {
      return Math.min(in.available(), MAX_ANNOUNCED);
    } catch (IOException e) {
      return 0;
    }
  }

  /** Reads all that a reader gives, but stops once it has more than {@code maxLength} chars. */
  public static ParseResult<Source> read(Reader reader, int maxLength) throws IOException {
    try {
      StringBuilder text = new StringBuilder();
      char[] chars = new char[BUFFER];
      for (long room; (room = maxLength + 1L - text.length()) > 0; ) {
        int count = reader.read(chars, 0, (int) Math.min(room, BUFFER));
        if (count < 0) {
          break;
        } else if (text.length() >= BUFFER && Thread.currentThread().isInterrupted()) {
          return new FailureImpl<>(Errors.interrupted(new Source("", null), 0));
        }
        text.append(chars, 0, count);
      }
      return success(new Source(text.toString(), null));
    } catch (OutOfMemoryError e) {
      return new FailureImpl<>(Errors.outOfMemory(new Source("", null), 0));
    }
  }

  private static ParseResult<Source> success(Source source) {
    return new SuccessImpl<>(source, source, source.text().length());
  }

  private static ParseResult<Source> tooLong(String name, long size, String than) {
    String message = "the file has " + size + " bytes, more than " + than;
    return new FailureImpl<>(Errors.limit(new Source("", name), 0, message));
  }

  /** Returns the charset that the first four bytes of a file stand for. */
  public static Charset charsetOf(byte[] head) {
    int first = head.length < MAX_UNICODE_BYTES ? 0 : ByteBuffer.wrap(head).getInt();
    if (first == 0x0000FEFF || first == 0xFFFE0000) {
      return Charset.forName(first > 0 ? "UTF-32BE" : "UTF-32LE");
    }
    return markLength(head, UTF_16BE) > 0
        ? UTF_16BE
        : markLength(head, UTF_16LE) > 0 ? UTF_16LE : UTF_8;
  }

  /** Returns the bytes of a code unit of a charset that a mark can tell, or else 0. */
  public static int unitLength(Charset charset) {
    return switch (charset.name()) {
      case "UTF-8" -> 1;
      case "UTF-16BE", "UTF-16LE" -> 2;
      case "UTF-32BE", "UTF-32LE" -> 4;
      default -> 0;
    };
  }

  /**
   * Returns the length of the byte order mark at the head of a file. For charsets such as {@code
   * UTF-16}, whose decoder drops the mark itself, it is 0.
   */
  public static int markLength(byte[] head, Charset charset) {
    if (unitLength(charset) == 0) {
      return 0;
    }
    byte[] mark = "\uFEFF".getBytes(charset);
    int length = Math.min(mark.length, head.length);
    return Arrays.equals(mark, Arrays.copyOf(head, length)) ? length : 0;
  }

  /** The JDK's fastest decoding. It replaces bad bytes without a word. */
  private static Source lenient(byte[] bytes, int size, Charset charset, String name) {
    int start = markLength(bytes, charset);
    return new Source(new String(bytes, start, size - start, charset), name);
  }

  private static ParseResult<Source> decode(byte[] bytes, int size, Charset charset, String name) {
    if (size > BUFFER && charset.equals(UTF_8)) {
      String text = Utf8.decode(bytes, markLength(bytes, charset), size);
      if (text != null) {
        return success(new Source(text, name));
      }
    }
    Source source = lenient(bytes, size, charset, name);
    boolean suspect = source.text().indexOf(REPLACEMENT) >= 0;
    ParseError error = suspect ? firstMalformed(Arrays.copyOf(bytes, size), charset, source) : null;
    return error != null ? new FailureImpl<>(error) : success(source);
  }

  private static @Nullable ParseError firstMalformed(byte[] bytes, Charset charset, Source source) {
    int start = markLength(bytes, charset);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(BUFFER);
    int offset = 0;
    CoderResult result;
    do {
      ((Buffer) out).clear(); // On Android's API 26, only Buffer has this method.
      result = decoder.decode(in, out, true);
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
    StringJoiner hex = new StringJoiner(" ");
    for (int i = at; i < at + count; i++) {
      int value = bytes[i] & 0xFF;
      hex.add((value < 0x10 ? "0x0" : "0x") + Integer.toHexString(value).toUpperCase(Locale.ROOT));
    }
    String what = count == 1 ? "byte " + hex + " is" : "bytes " + hex + " are";
    return what + " not valid " + charset + "; the file may be in another charset";
  }
}
