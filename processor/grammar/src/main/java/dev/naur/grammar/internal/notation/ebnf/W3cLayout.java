package dev.naur.grammar.internal.notation.ebnf;

import dev.naur.grammar.internal.notation.scan.Cursor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the items of a W3C grammar: spaces, comments, notes and heads. */
final class W3cLayout {
  static final String TERMINALS = "@terminals";

  private static final Pattern NOTE =
      Pattern.compile("(?i)\\[\\s*+(?:wfc|vc|nsc)\\s*+:\\s*+[^\\]\\s][^\\]]*+]");
  private static final Pattern NUMBER = Pattern.compile("\\[\\d++[a-zA-Z]*+]");

  private final Cursor in;

  /** Whether the first rule has a number. */
  private final boolean numbered;

  /** Moves the cursor to the first rule. */
  W3cLayout(Cursor in) {
    this.in = in;
    skip();
    numbered = take(NUMBER, false);
  }

  /** Passes spaces, comments and notes. It stops before a comment that is not closed. */
  void skip() {
    while (true) {
      in.takeWhile(Cursor::isSpace);
      int close = in.sees("/*") ? in.text.indexOf("*/", in.at + 2) : -1;
      if (close >= 0) {
        in.at = close + 2;
      } else if (!take(NOTE, true)) {
        return;
      }
    }
  }

  void skipNumber() {
    take(NUMBER, true);
    skip();
  }

  String name() {
    return in.sees("-") ? "" : in.takeWhile(Cursor::isNameChar);
  }

  /** Whether the rule before the cursor ends here. */
  boolean atEndOfRule() {
    return in.atEnd() || in.sees(TERMINALS) || seesHead();
  }

  /** {@code [01]} may be the next rule's number or this one's last class. Its line tells which. */
  private boolean seesHead() {
    int start = in.at;
    boolean plausible = true;
    if (take(NUMBER, true)) {
      int end = in.at;
      skip();
      boolean sameLine = in.isOnLineOf(end);
      plausible = in.beginsLine(start) ? sameLine || numbered : sameLine && numbered;
    }
    boolean named = !name().isEmpty();
    skip();
    boolean head = plausible && named && in.sees("::=");
    in.at = start;
    return head;
  }

  private boolean take(Pattern bracketed, boolean move) {
    if (!in.sees("[")) {
      return false;
    }
    Matcher matcher = bracketed.matcher(in.text).region(in.at, in.text.length());
    boolean seen = matcher.lookingAt();
    if (seen && move) {
      in.at = matcher.end();
    }
    return seen;
  }
}
