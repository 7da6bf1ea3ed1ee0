package dev.naur.examples.log;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The totals of an access log. */
public record Traffic(long hits, long bytes, SortedMap<Integer, Long> statuses, long badLines) {
  /** Reads a log of any size. A bad line is reported and passed over. */
  public static Traffic of(Path log, Consumer<ParseError> report) throws IOException {
    long hits = 0;
    long bytes = 0;
    long badLines = 0;
    SortedMap<Integer, Long> statuses = new TreeMap<>();
    try (Stream<ParseResult<AccessLog.Hit>> lines = new AccessLogParser().hit().parseLines(log)) {
      for (var each = lines.iterator(); each.hasNext(); ) {
        ParseResult<AccessLog.Hit> line = each.next();
        if (line instanceof ParseResult.Failure<?> failure) {
          badLines++;
          report.accept(failure.error());
        } else {
          AccessLog.Hit hit = line.orElseThrow();
          hits++;
          bytes += hit.bytes().orElse(0L);
          statuses.merge(hit.status(), 1L, Long::sum);
        }
      }
    }
    return new Traffic(hits, bytes, statuses, badLines);
  }
}
