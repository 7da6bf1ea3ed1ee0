package dev.naur.internal.parser;

import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The parsed lines of some blocks of a file. It splits by blocks before it has read anything, so
 * each thread of a parallel stream holds one line at a time.
 */
final class FileLineStream<T extends @Nullable Object> implements Spliterator<ParseResult<T>> {
  private final GraphParser<T> parser;
  private final BlockFile file;
  private final String name;

  /** How many parts of the file have not come to their end. The last one closes it. */
  private final AtomicInteger unfinished;

  private int from;
  private final int to;
  private @Nullable LineStream<T> lines;
  private boolean finished;

  private FileLineStream(
      GraphParser<T> parser,
      BlockFile file,
      String name,
      AtomicInteger unfinished,
      int from,
      int to) {
    this.parser = parser;
    this.file = file;
    this.name = name;
    this.unfinished = unfinished;
    this.from = from;
    this.to = to;
  }

  static <T extends @Nullable Object> Stream<ParseResult<T>> of(GraphParser<T> parser, Path path)
      throws IOException {
    // A pipe, or an entry of a zip file, can only be read from its start.
    if (!path.getFileSystem().equals(FileSystems.getDefault()) || !Files.isRegularFile(path)) {
      DecodingReader reader = new DecodingReader(Files.newInputStream(path));
      LineStream<T> lines = new LineStream<>(parser, reader, path.toString(), 0);
      return StreamSupport.stream(lines, false).onClose(lines::close);
    }
    BlockFile file = new BlockFile(path);
    FileLineStream<T> all =
        new FileLineStream<>(parser, file, path.toString(), new AtomicInteger(1), 0, file.blocks);
    return StreamSupport.stream(all, false).onClose(all::close);
  }

  @Override
  public @Nullable Spliterator<ParseResult<T>> trySplit() {
    if (lines != null || to - from < 2) {
      return null;
    }
    int start = from;
    from = (from + to) / 2;
    unfinished.incrementAndGet();
    return new FileLineStream<>(parser, file, name, unfinished, start, from);
  }

  @Override
  public boolean tryAdvance(Consumer<? super ParseResult<T>> action) {
    try {
      if (!finished && !lines().tryAdvance(action)) {
        finished = true;
        if (unfinished.decrementAndGet() == 0) {
          close();
        }
      }
      return !finished;
    } catch (ParseException e) {
      stopOthersIfInterrupted(e);
      throw e;
    }
  }

  private LineStream<T> lines() {
    if (lines == null) {
      try {
        lines = new LineStream<>(parser, file.lines(from, to), name, file.linesBefore(from));
      } catch (IOException e) {
        throw Interrupts.unchecked(e, new Source("", name));
      }
    }
    return lines;
  }

  private void stopOthersIfInterrupted(ParseException cause) {
    try {
      if (Thread.currentThread().isInterrupted()) {
        file.interrupt();
      }
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  /** Its bytes, which are at least as many as its lines. */
  @Override
  public long estimateSize() {
    return (to - from) * file.blockSize;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }

  private void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
