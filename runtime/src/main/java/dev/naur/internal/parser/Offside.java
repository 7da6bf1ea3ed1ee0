package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseException;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.table.TokenReader;
import dev.naur.internal.text.EditedSource;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.OffsideRule;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out a text for a grammar with indentation: reads its tokens, and writes {@link Marker}s
 * right after the last of each line. So {@code a:\n b\n} becomes {@code a: NEWLINE INDENT \n b
 * NEWLINE DEDENT \n}, and the engines need to know nothing of columns.
 */
final class Offside {
  /** What comes after the text that is laid out. */
  enum Sequel {
    /** The end of input, which closes every block. */
    END,
    /** A token, as at a cursor. */
    TOKEN,
    /** More text. Only that beginning is given which no such text could change. */
    TEXT,
    /** The same, but it may be long in coming, so a line break at the end is acted on. */
    LATER_TEXT;

    boolean mayGoOn() {
      return this == TEXT || this == LATER_TEXT;
    }
  }

  /** Blanks of the user's text that fit no block, and those that the line was taken to have. */
  record Misfit(int from, int to, String blanks) {}

  private static final int CHARS_BETWEEN_POLLS = 1 << 16;

  /** A first guess, for the room that the markers are given. */
  private static final int CHARS_FOR_A_MARKER = 8;

  private final RuleSet rules;
  private final OffsideRule rule;
  private final LimitsImpl limits;
  private final Source source;
  private final String text;
  private final boolean beginsLine;
  private final EditedSource.Builder marked;
  private final Blocks blocks = new Blocks();
  private final List<Misfit> misfits = new ArrayList<>();

  /** Prepares to lay out a part of a source, which is read as if the input began there. */
  Offside(RuleSet rules, Source whole, int from, int to, LimitsImpl limits) {
    this.rules = rules;
    this.rule = requireNonNull(rules.offsideRule());
    this.limits = limits;
    this.beginsLine =
        from == 0 ? whole.original().column(0) == 1 : isBreak(whole.text().charAt(from - 1));
    this.source = withSkippedStart(disguised(new EditedSource.Builder(whole, from, 0).build(to)));
    this.text = source.text();
    this.marked =
        new EditedSource.Builder(source, 0, text.length() + text.length() / CHARS_FOR_A_MARKER);
  }

  /** The source with other noncharacters for any that the engines would take for markers. */
  private static Source disguised(Source source) {
    String text = source.text();
    int first = text.length();
    for (Marker marker : Marker.values()) {
      int at = text.indexOf(marker.code());
      first = at < 0 ? first : Math.min(first, at);
    }
    EditedSource.Builder edits = new EditedSource.Builder(source, 0, 0);
    for (int at = first; at < text.length(); at++) {
      Marker marker = Marker.of(text.charAt(at));
      if (marker != null) {
        edits.disguise(at, at + 1, marker.disguise());
      }
    }
    return edits.build();
  }

  /** A skip that has no blanks takes those after a line break, so the first line may need one. */
  private Source withSkippedStart(Source of) {
    int blanks = beginsLine ? blanksAfter(of.text(), 0, of.text().length()) : 0;
    return blanks > 0 && reader(of).skip(0) < blanks
        ? new EditedSource.Builder(of).disguise(0, 0, '\n').build()
        : of;
  }

  /** The lines that {@link #layOut} has found to fit no block. Each has a marker of its fault. */
  List<Misfit> misfits() {
    return misfits;
  }

  /**
   * Returns the text with its markers. It is asked for once.
   *
   * @throws ParseException if a limit is met, or the thread is interrupted
   */
  Source layOut(Sequel sequel) {
    boolean mayGoOn = sequel.mayGoOn();
    TokenReader tokens = reader(source);
    Brackets brackets = new Brackets(rule.brackets(), rules.onTables().rule(rule.lexeme()));
    long nextPoll = CHARS_BETWEEN_POLLS;
    for (int end = 0; ; ) {
      int start = tokens.skip(end);
      if (mayGoOn && (start == text.length() || tokens.sawEnd())) {
        if (sequel == Sequel.LATER_TEXT && end > 0 && !brackets.areOpen() && endsLine(end, start)) {
          marked.mark(end, Blocks.newline(), start);
        }
        return marked.build(end);
      } else if (start == text.length() && sequel == Sequel.END) {
        return end == 0
            ? source
            : marked.mark(end, Blocks.newline() + blocks.enter(""), start).build();
      } else if (end == 0) {
        markFirstLine(start);
      } else if (start > end && !brackets.areOpen() && endsLine(end, start)) {
        markLine(end, start, Blocks.newline());
      }
      if (start == text.length()) {
        return marked.build();
      }
      int afterChar = start + Character.charCount(text.codePointAt(start));
      end = Math.max(tokens.longest(start), afterChar);
      if (mayGoOn && tokens.sawEnd()) {
        // Wherever the token ends, no marker comes before its second char.
        return marked.build(afterChar);
      }
      brackets.pass(text, start, end);
      if (end > nextPoll) {
        nextPoll = (long) end + CHARS_BETWEEN_POLLS;
        poll(end);
      }
    }
  }

  private TokenReader reader(Source of) {
    return rules
        .onTables()
        .reader(rule.lexeme(), new Request(of, 0, false, limits, Output.NOTHING));
  }

  private void poll(int offset) {
    if (Interrupts.isSet()) {
      new FailureImpl<>(Errors.interrupted(source, offset)).orElseThrow();
    }
  }

  /** Whether skipped text has a line break that is not continued. */
  private boolean endsLine(int from, int to) {
    for (int at = from, piece = from; at < to; at++) {
      if (isBreak(text.charAt(at))) {
        if (!isContinued(piece, at)) {
          return true;
        }
        at += text.startsWith("\r\n", at) ? 1 : 0;
        piece = at + 1;
      }
    }
    return false;
  }

  /** Whether skipped text ends with the continuation, and not with a comment that ends so. */
  private boolean isContinued(int from, int to) {
    int at = continuationBefore(to);
    return at >= from
        && (blanksBefore(at) <= from
            || reader(new Source(text.substring(from, to), null)).skip(0) == at - from);
  }

  /** Where the continuation begins that ends at an offset, or -1. */
  private int continuationBefore(int offset) {
    String continuation = rule.continuation();
    int at = offset - continuation.length();
    return at < offset && text.startsWith(continuation, at) ? at : -1;
  }

  private void markFirstLine(int token) {
    if (beginsLine || endsLine(0, token)) {
      markLine(0, token, "");
    }
  }

  /** Writes some markers at the start of skipped text, and then those for the token after it. */
  private void markLine(int at, int token, String ending) {
    int line = indentedLine(at, token);
    int to = blanksAfter(text, line, token);
    // A form feed begins a page, and the indentation anew.
    int from = to;
    while (from > line && text.charAt(from - 1) != '\f') {
      from--;
    }
    String markers = ending;
    if (!blocks.continuesWith(text, from, to)) {
      String blanks = text.substring(from, to);
      if (!blocks.fits(blanks)) {
        markers += blocks.fault(blanks).code();
        blanks = blocks.nearest(blanks);
        misfits.add(new Misfit(source.startOf(from), source.startOf(to), blanks));
      }
      markers = markers.concat(blocks.enter(blanks));
    }
    if (!markers.isEmpty()) {
      marked.mark(at, markers, token);
    }
  }

  /**
   * The start of the line whose blanks count for a token. It is the token's own, unless lines with
   * only a continuation lead up to that: then it is the first of those that has any blanks.
   */
  private int indentedLine(int from, int token) {
    int line = token;
    while (line > from && !isBreak(text.charAt(line - 1))) {
      line--;
    }
    for (int next = line; next > from; ) {
      int continuation = continuationBefore(next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
      next = continuation < from ? -1 : blanksBefore(continuation);
      if (next < from || (next == 0 ? !beginsLine : !isBreak(text.charAt(next - 1)))) {
        break;
      }
      line = next < continuation ? next : line;
    }
    return line;
  }

  private int blanksBefore(int offset) {
    int at = offset;
    while (at > 0 && isBlank(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static int blanksAfter(String text, int offset, int limit) {
    int at = offset;
    while (at < limit && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
