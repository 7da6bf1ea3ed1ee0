package dev.naur.internal.recovery;

import dev.naur.internal.recovery.Trail.Point;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Recovery under indentation. The user's text has no marker to edit, so one comes or goes only as a
 * line is broken, joined or indented, or as a bracket hides the ends of lines.
 */
final class Lines {
  private static final String DEEPER = "    ";

  /** After how many lines an open bracket may have been meant to close. */
  private static final int MAX_LINES_IN_BRACKETS = 12;

  private final Draft draft;
  private final String text;
  private final Source scanned;

  /** The indentation of each open block, innermost first, up to the offset {@link #read}. */
  private final ArrayDeque<String> blocks = new ArrayDeque<>(List.of(""));

  private int read;

  /** Takes the draft, and its text as the engines read it. */
  Lines(Draft draft, Source scanned) {
    this.draft = draft;
    this.text = draft.user.text();
    this.scanned = scanned;
  }

  private void readTo(int offset) {
    String marked = scanned.text();
    for (; read < offset; read++) {
      char c = marked.charAt(read);
      if (c == Marker.INDENT.code()) {
        blocks.push(indentationAfter(read));
      } else if (c == Marker.DEDENT.code() && blocks.size() > 1) {
        blocks.pop();
      }
    }
  }

  /** The indentation of the line that a marker stands before, which may have been repaired. */
  private String indentationAfter(int marker) {
    String marked = scanned.text();
    int start = lineStart(marked, scanned.scanned(scanned.startOf(marker) + 1) - 1);
    return marked.substring(start, blanksEnd(marked, start));
  }

  private static int blanksEnd(String text, int from) {
    int end = from;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }

  private static int lineStart(String text, int offset) {
    int start = offset;
    while (start > 0 && !Lexemes.isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && !Lexemes.isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private String lineBreak() {
    return (text.startsWith("\r\n", lineEnd(0)) ? "\r\n" : "\n") + blocks.element();
  }

  /** The user's edits for those of the marked text. A line is broken only once a word follows. */
  List<Edit> place(List<Edit> edits) {
    List<Edit> placed = new ArrayList<>();
    int done = draft.edited();
    boolean breaks = false;
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      boolean isFirst = i == 0 || edits.get(i - 1).to() < edit.from();
      boolean isLast = i + 1 == edits.size() || edits.get(i + 1).from() > edit.to();
      readTo(edit.from());
      read = edit.to();
      int at = Math.max(done, scanned.endOf(edit.from()));
      int next = Math.max(done, scanned.startOf(edit.to()));
      if (isFirst) {
        breaks = edit.from() > 0 && scanned.markerAt(edit.from() - 1) != null;
      }
      Marker marker = edit.text().length() == 1 ? Marker.of(edit.text().charAt(0)) : null;
      if (edit.from() < edit.to()) {
        int start = Math.max(done, scanned.startOf(edit.from()));
        done = Math.max(done, scanned.endOf(edit.to()));
        // Without the end of a line, the next line goes on from this one.
        boolean joins = !breaks && scanned.markerAt(edit.to() - 1) != null && next < text.length();
        start = Math.min(start, done);
        done = joins ? next : done;
        placed.add(new Edit(start, done, edit.text(), edit.isMadeUp()));
        breaks &= start == done;
      } else if (marker != null) {
        breaks = true;
        done = at;
        if (marker == Marker.INDENT) {
          blocks.push(blocks.element() + (blocks.element().endsWith("\t") ? "\t" : DEEPER));
        } else if (marker == Marker.DEDENT && blocks.size() > 1) {
          blocks.pop();
        }
      } else if (!edit.text().isEmpty()) {
        boolean leads = breaks && leadsNextLine(edits, i);
        done = leads ? Math.max(at, scanned.startOf(edit.from() - 1)) : at;
        placed.add(new Edit(done, done, breaks && !leads ? lineBreak() : "", false));
        placed.add(new Edit(done, done, edit.text(), edit.isMadeUp()));
        breaks = false;
      }
      int token = blanksEnd(text, done);
      if (isLast
          && marker != null
          && scanned.markerAt(edit.to()) == null
          && token < lineEnd(token)) {
        placed.add(new Edit(done, token, lineBreak(), false));
        done = token;
      }
    }
    return placed;
  }

  /** A whole text with line breaks and indentation for its markers. */
  static String written(String marked) {
    StringBuilder out = new StringBuilder();
    int depth = 0;
    boolean breaks = false;
    for (int i = 0; i < marked.length(); i++) {
      Marker marker = Marker.of(marked.charAt(i));
      depth += marker == Marker.INDENT ? 1 : marker == Marker.DEDENT && depth > 0 ? -1 : 0;
      if (marker == null) {
        if (breaks) {
          out.append('\n').append(String.join("", Collections.nCopies(depth, DEEPER)));
        }
        out.append(marked.charAt(i));
      }
      breaks = marker != null;
    }
    return out.toString();
  }

  /** Whether a word at the start of a line belongs to the user's next line, not to a new one. */
  private boolean leadsNextLine(List<Edit> edits, int index) {
    int at = edits.get(index).from();
    for (Edit edit : edits) {
      if (edit.from() == at
          && edit.text().length() == 1
          && Marker.of(edit.text().charAt(0)) != null) {
        return false;
      }
    }
    return scanned.markerAt(at) == null && scanned.startOf(at - 1) < text.length();
  }

  /**
   * The repairs of lines for an error, as the user's edits, the likeliest first.
   *
   * @param points those before the error, the nearest first
   */
  List<List<Edit>> repairs(int error, List<Point> points, String brackets) {
    List<List<Edit>> all = new ArrayList<>();
    closeBrackets(points, brackets, all);
    int first = error;
    while (first > 0 && scanned.markerAt(first - 1) != null) {
      first--;
    }
    readTo(first);
    int start = lineStart(text, scanned.startOf(error));
    int token = blanksEnd(text, start);
    if (start >= draft.edited() && token == scanned.startOf(error) && token < text.length()) {
      String old = text.substring(start, token);
      List<String> levels = new ArrayList<>(blocks);
      levels.add(blocks.element() + DEEPER);
      levels.remove(old);
      for (String level : levels) {
        all.add(List.of(new Edit(start, start + old.length(), level, false)));
        all.add(shifted(start, old, level));
      }
    }
    return all;
  }

  /** Indents a line anew, with those after it that are indented as far or farther. */
  private List<Edit> shifted(int first, String old, String level) {
    List<Edit> edits = new ArrayList<>();
    for (int start = first; start < text.length(); start = lineEnd(start) + 1) {
      if (blanksEnd(text, start) < lineEnd(start)) {
        if (!text.startsWith(old, start) || (old.isEmpty() && start > first)) {
          break;
        }
        edits.add(new Edit(start, start + old.length(), level, false));
      }
    }
    return edits;
  }

  /**
   * A bracket that is never closed hides the ends of all lines after it. These close the open ones
   * at the end of such a line, or one token sooner as in {@code def f(a:}, or take one away.
   */
  private void closeBrackets(List<Point> points, String brackets, List<List<Edit>> all) {
    String marked = scanned.text();
    int first = 0;
    while (first + 1 < points.size() && scanned.markerAt(points.get(first).offset() - 1) == null) {
      first++;
    }
    ArrayDeque<Integer> open = new ArrayDeque<>();
    int lines = 0;
    for (int i = first - 1; i >= 0; i--) {
      int end = points.get(i).offset();
      int before = points.get(i + 1).offset();
      boolean isOneChar = end == before + 1 || marked.charAt(end - 2) <= ' ';
      int index = isOneChar ? brackets.indexOf(marked.charAt(end - 1)) : -1;
      int at = scanned.endOf(end);
      if (index >= 0 && index % 2 == 0) {
        open.push(at - 1);
      } else if (index >= 0) {
        open.poll();
      }
      int next = i == 0 ? text.length() : scanned.endOf(points.get(i - 1).offset());
      if (!open.isEmpty() && lineEnd(at) <= next && lines++ < MAX_LINES_IN_BRACKETS) {
        StringBuilder closers = new StringBuilder();
        open.forEach(p -> closers.append(brackets.charAt(brackets.indexOf(text.charAt(p)) + 1)));
        int sooner = Math.max(scanned.endOf(before), draft.edited());
        all.add(0, List.of(new Edit(sooner, sooner, closers.toString(), false)));
        all.add(0, List.of(new Edit(at, at, closers.toString(), false)));
      }
    }
    if (!open.isEmpty()) {
      all.add(List.of(Edit.deletion(open.element(), open.element() + 1)));
    }
  }
}
