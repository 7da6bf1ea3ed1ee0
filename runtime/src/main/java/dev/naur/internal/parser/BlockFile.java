package dev.naur.internal.parser;

import dev.naur.internal.result.Decoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongPredicate;

/**
 * A file of lines that several threads read, cut into blocks of equal size. A line belongs to the
 * block in which it starts, wherever it ends.
 */
final class BlockFile {
  private static final int MAX_BLOCKS = 1024;

  /** A block's size is a multiple of this, so it splits neither a byte order mark nor a char. */
  private static final int GRAIN = 4;

  private static final long END = Long.MAX_VALUE;

  final int blocks;
  final long blockSize;
  private final FileChannel channel;

  /** For each block, one more than the lines that start in it; 0 until they are counted. */
  private final AtomicLongArray counts;

  /** The first block that no thread has begun to count. */
  private final AtomicInteger uncounted = new AtomicInteger();

  private volatile boolean closed;

  BlockFile(Path file) throws IOException {
    long size = Files.size(file);
    this.blockSize = (size / MAX_BLOCKS / GRAIN + 1) * GRAIN;
    this.blocks = (int) (size / blockSize) + 1;
    this.counts = new AtomicLongArray(blocks);
    this.channel = FileChannel.open(file);
  }

  /** The text of the lines of these blocks. The last block has all that the file has grown by. */
  DecodingReader lines(int from, int to) throws IOException {
    Encoding encoding = encoding();
    long start =
        from == 0 ? encoding.mark : findLine(encoding, offset(from), offset(to), at -> true);
    long end = start == END || to == blocks ? END : findLine(encoding, offset(to), END, at -> true);
    return new DecodingReader(new Bytes(start, end), encoding.charset);
  }

  /**
   * Threads that ask at the same time share the counting, so the file is read about once for it.
   */
  long linesBefore(int block) throws IOException {
    int next;
    while ((next = uncounted.getAndUpdate(n -> n < block ? n + 1 : n)) < block) {
      count(next);
    }
    long lines = 0;
    for (int i = 0; i < block; i++) {
      lines += count(i);
    }
    return lines;
  }

  void close() throws IOException {
    closed = true;
    channel.close();
  }

  /** Has the other threads stop too, as the JDK does if an interrupt meets a thread in a read. */
  void interrupt() throws IOException {
    channel.close();
  }

  private long count(int block) throws IOException {
    if (counts.get(block) == 0) {
      long[] lines = {0};
      findLine(encoding(), offset(block), offset(block + 1), at -> ++lines[0] < 0);
      counts.set(block, lines[0] + 1);
    }
    return counts.get(block) - 1;
  }

  private long offset(int block) {
    return block == blocks ? END : block * blockSize;
  }

  /** The first offset in a range at which a line starts and that passes a test, or {@link #END}. */
  private long findLine(Encoding encoding, long from, long to, LongPredicate test)
      throws IOException {
    int width = encoding.width();
    // Whether a line starts at an offset depends on the char before it.
    boolean first = from <= encoding.mark;
    long at = first ? encoding.mark : from - width;
    int previous = first ? '\n' : 0;
    Bytes in = new Bytes(at, to);
    byte[] bytes = new byte[LineStream.BUFFER];
    ByteBuffer chars = ByteBuffer.wrap(bytes).order(encoding.order());
    for (int size; (size = in.fill(bytes)) > 0; at += size) {
      for (int i = 0; i + width <= size; i += width) {
        int c = width == 1 ? bytes[i] : width == 2 ? chars.getChar(i) : chars.getInt(i);
        if ((previous == '\n' || (previous == '\r' && c != '\n')) && test.test(at + i)) {
          return at + i;
        }
        previous = c;
      }
    }
    return END;
  }

  private Encoding encoding() throws IOException {
    byte[] head = new byte[Decoder.MAX_UNICODE_BYTES];
    head = Arrays.copyOf(head, new Bytes(0, END).fill(head));
    Charset charset = Decoder.charsetOf(head);
    return new Encoding(charset, Decoder.markLength(head, charset));
  }

  /** A charset, and the length of the byte order mark that told it. */
  private record Encoding(Charset charset, int mark) {
    /** The bytes of a line break. No other character has such a unit in it. */
    int width() {
      return Decoder.unitLength(charset);
    }

    ByteOrder order() {
      return charset.name().endsWith("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
  }

  /** A range of the file. Closing it leaves the file open. */
  private final class Bytes extends InputStream {
    private long at;
    private final long end;

    Bytes(long start, long end) {
      this.at = start;
      this.end = end;
    }

    /** Reads until the array is full or the range ends, and returns the count. */
    int fill(byte[] bytes) throws IOException {
      int size = 0;
      for (int count;
          size < bytes.length && (count = read(bytes, size, bytes.length - size)) >= 0; ) {
        size += count;
      }
      return size;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return fill(one) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (at >= end) {
        return -1;
      }
      try {
        int count =
            channel.read(ByteBuffer.wrap(bytes, offset, (int) Math.min(length, end - at)), at);
        at += Math.max(count, 0);
        return count;
      } catch (ClosedChannelException e) {
        throw closed ? e : new ClosedByInterruptException();
      }
    }
  }
}
