package dev.naur.bench.peers;

import dev.naur.examples.log.AccessLog.Hit;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An access-log line by one pattern, with possessive and unrolled loops. */
public final class RegexLog {
  private static final String QUOTED = "\"([^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+)\"";
  private static final String TIME =
      "(\\d\\d)/([A-Za-z]{3})/(\\d{4}):(\\d\\d):(\\d\\d):(\\d\\d) ([+-]\\d{4})";
  private static final Pattern LINE =
      Pattern.compile(
          "([^ ]++) [^ ]++ ([^ ]++) \\[%s] %s (\\d{3}) (?:(\\d++)|-)(?: %s %s)?"
              .formatted(TIME, QUOTED, QUOTED, QUOTED));
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private RegexLog() {}

  public static Hit hit(String line) {
    Matcher match = LINE.matcher(line);
    if (!match.matches()) {
      throw new IllegalArgumentException("not a log line: " + line);
    }
    int zone = number(line, match, 9);
    OffsetDateTime time =
        OffsetDateTime.of(
            number(line, match, 5),
            MONTHS.indexOf(match.group(4)) / 3 + 1,
            number(line, match, 3),
            number(line, match, 6),
            number(line, match, 7),
            number(line, match, 8),
            0,
            ZoneOffset.ofHoursMinutes(zone / 100, zone % 100));
    return new Hit(
        match.group(1),
        match.group(2),
        time,
        match.group(10),
        number(line, match, 11),
        Optional.ofNullable(match.group(12)).map(Long::valueOf),
        Optional.ofNullable(match.group(13)),
        Optional.ofNullable(match.group(14)));
  }

  private static int number(String line, Matcher match, int group) {
    return Integer.parseInt(line, match.start(group), match.end(group), 10);
  }
}
