package dev.naur.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a text from a stream of its UTF-8. A text is encoded only once, during the warm-up. */
public final class StreamReading implements Reading {
  /** From bytes to their value. */
  public interface StreamParser {
    @Nullable Object parse(InputStream in) throws IOException;
  }

  private final IdentityHashMap<String, byte[]> encoded = new IdentityHashMap<>();
  private final StreamParser parser;

  public StreamReading(StreamParser parser) {
    this.parser = parser;
  }

  @Override
  public @Nullable Object read(String text) throws IOException {
    byte[] bytes = encoded.computeIfAbsent(text, key -> key.getBytes(UTF_8));
    return parser.parse(new ByteArrayInputStream(bytes));
  }
}
