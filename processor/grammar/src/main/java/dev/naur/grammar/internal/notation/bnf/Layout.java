package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.notation.scan.Cursor;

/** Spaces and comments in BNF. */
final class Layout {
  private Layout() {}

  /** Passes spaces and comments. It stops before a comment that is not closed. */
  static void skip(Cursor in) {
    while (true) {
      int next = in.peek();
      if (Cursor.isSpace(next)) {
        in.at++;
      } else if (next != '/' && next != '(') {
        return;
      } else if (in.sees("//")) {
        in.restOfLine();
      } else if (!skipComment(in, "(*", "*)") && !skipComment(in, "/*", "*/")) {
        return;
      }
    }
  }

  private static boolean skipComment(Cursor in, String open, String close) {
    int end = in.sees(open) ? in.text.indexOf(close, in.at + open.length()) : -1;
    if (end >= 0) {
      in.at = end + close.length();
    }
    return end >= 0;
  }
}
