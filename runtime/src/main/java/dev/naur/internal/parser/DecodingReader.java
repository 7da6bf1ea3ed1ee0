package dev.naur.internal.parser;

import dev.naur.internal.result.Decoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file of any size. Unlike the JDK's readers, it can say where bad bytes were and go on.
 */
final class DecodingReader extends Reader {
  /** If the last read gave just a replacement character for bad bytes, what they were. */
  @Nullable String malformed;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(LineStream.BUFFER);
  private @Nullable CharsetDecoder decoder;
  private boolean ended;

  /** For a whole file, which is UTF-8 unless a byte order mark says otherwise. */
  DecodingReader(InputStream in) {
    this.in = in;
  }

  /** For a part of a file, in which a U+FEFF at the start is text. */
  DecodingReader(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = decoderPastMark(charset);
    setUnread(0, 0);
  }

  /**
   * The JDK's decoders of UTF-32 drop a U+FEFF that comes first, so they get another char first.
   */
  private static CharsetDecoder decoderPastMark(Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    decoder.decode(charset.encode(" "), CharBuffer.allocate(1), false);
    return decoder;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (decoder == null) {
      // A pipe may be slow to give a fourth byte, which only the marks of UTF-32 have.
      readHead(3);
      if (bytes.position() == 3 && (bytes.get(0) == 0 || bytes.get(2) == 0)) {
        readHead(4);
      }
      byte[] head = Arrays.copyOf(bytes.array(), bytes.position());
      Charset charset = Decoder.charsetOf(head);
      decoder = decoderPastMark(charset);
      setUnread(Decoder.markLength(head, charset), head.length);
    }
    malformed = null;
    CharBuffer out = CharBuffer.wrap(chars, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > offset) {
        return out.position() - offset;
      } else if (result.isError()) {
        Charset charset = decoder.charset();
        // UTF-16 blames the char after a lone surrogate too, which may be the line break.
        int count = Math.min(result.length(), Decoder.unitLength(charset) == 2 ? 2 : 4);
        malformed = Decoder.describe(bytes.array(), bytes.position(), count, charset);
        setUnread(bytes.position() + count, bytes.limit());
        chars[offset] = Decoder.REPLACEMENT;
        return 1;
      } else if (ended) {
        return -1;
      }
      int kept = bytes.compact().position();
      int count = in.read(bytes.array(), kept, bytes.remaining());
      ended = count < 0;
      setUnread(0, kept + Math.max(count, 0));
    }
  }

  private void readHead(int length) throws IOException {
    for (int next; bytes.position() < length && (next = in.read()) >= 0; ) {
      bytes.put((byte) next);
    }
  }

  /** The cast is for Android's API 26, where only Buffer has these methods. */
  private void setUnread(int from, int to) {
    ((Buffer) bytes).limit(to).position(from);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
