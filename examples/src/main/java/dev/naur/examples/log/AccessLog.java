package dev.naur.examples.log;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Token;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/** One line of a web server's access log, in the common or the combined format. */
@Grammar
@Token("<word> ::= [^ ]+")
// A user's name may have spaces, but no lone '-': a line with a field too many is a bad line.
@Token("<user> ::= '-' | (!'- ' !'[' <word>) ++ ' '")
@Token("<quoted> ::= '\"' text:([^\"\\\\] | '\\\\' .)* '\"'")
public interface AccessLog {
  Parser<Hit> hit();

  /** Quoted text is kept as the server wrote it, escapes and all. */
  @Rule(
      """
      client:<word> ' ' <word> ' ' user:<user> ' [' time:<time> '] '
      request:<quoted> ' ' status:[0-9]{3} ' ' (bytes:[0-9]+ | '-')
      (' ' referrer:<quoted> ' ' agent:<quoted>)? [ \t]*
      """)
  record Hit(
      String client,
      String user,
      OffsetDateTime time,
      String request,
      int status,
      Optional<Long> bytes,
      Optional<String> referrer,
      Optional<String> agent) {}

  @Token("'Jan'|'Feb'|'Mar'|'Apr'|'May'|'Jun'|'Jul'|'Aug'|'Sep'|'Oct'|'Nov'|'Dec'")
  static int month(String name) {
    return "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(name) / 3 + 1;
  }

  @Rule(
      """
      [0-9]{2} '/' <month> '/' [0-9]{4} ':' [0-9]{2} ':' [0-9]{2} ':' [0-9]{2}
      ' ' ([+-] [0-9]{4})
      """)
  static OffsetDateTime time(
      int day, int month, int year, int hour, int minute, int second, int zone) {
    ZoneOffset offset = ZoneOffset.ofHoursMinutes(zone / 100, zone % 100);
    return OffsetDateTime.of(year, month, day, hour, minute, second, 0, offset);
  }
}
