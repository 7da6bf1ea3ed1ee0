package dev.naur.internal.result;

import dev.naur.ParseError.Kind;
import dev.naur.Span;
import dev.naur.internal.result.Reparser.Misspelling;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Excerpt;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Spelling;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a syntax error, placed in the user's text. They are sorted and put into words only
 * when someone reads them. Threads that race to do so get equal results.
 */
final class Mismatch {
  private static final Expectation[] NONE = {};
  private static final Misspelling WELL_SPELT = new Misspelling("", List.of());

  final Source source;
  final Span span;
  final Kind kind;

  private final Expectation[] listed;

  /** What names stand for in that list. */
  private final Expectation[] renamed;

  /** The token or skipped text in which the error lies, and where that began. */
  private final @Nullable String insideName;

  private final int insideStart;

  /** What indentation has put at the error, and the end of the token before that. */
  private final @Nullable Marker marker;

  private final int lineEnd;

  // These hold on to the grammar and to the text that it read, so they are null if possible.
  private final @Nullable Supplier<@Nullable Misspelling> earlierWord;
  private final @Nullable IntSupplier openBracket;
  private final @Nullable IntSupplier tokenEnd;

  private @Nullable List<String> expected;
  private @Nullable Misspelling misspelling;

  /** Takes offsets in the text that the engines read. */
  Mismatch(
      Source scanned,
      int offset,
      Set<Expectation> listed,
      @Nullable Set<Expectation> renamed,
      boolean parseEnded,
      @Nullable String insideName,
      int insideStart,
      @Nullable Reparser reparser) {
    this.source = scanned.original();
    this.listed = listed.toArray(NONE);
    this.renamed = renamed == null ? NONE : renamed.toArray(NONE);
    this.insideName = insideName;
    this.insideStart = scanned.startOf(insideStart);
    this.marker = scanned.markerAt(offset);
    this.lineEnd = scanned.endOf(offset);
    this.earlierWord = reparser == null ? null : reparser.suspect(offset, insideName != null);
    IntSupplier longest = reparser == null || insideName != null ? null : reparser.tokenEnd(offset);
    this.tokenEnd =
        longest == null ? null : () -> scanned.endOf(Math.max(offset, longest.getAsInt()));
    String text = source.text();
    // An error about a marker stands at the next token, but an unclosed string ends with its line.
    int start = marker != null && insideName != null ? lineEnd : scanned.startOf(offset);
    if (start == text.length()) {
      this.span = source.span(start, start);
      this.kind = Kind.UNEXPECTED_EOF;
      this.openBracket = () -> findOpenBracket(scanned, reparser);
    } else {
      int afterChar = start + Character.charCount(text.codePointAt(start));
      boolean isInWord = start > 0 && Words.isPart(text.codePointBefore(start));
      int end = isInWord ? afterChar : Math.max(afterChar, Words.end(text, start));
      this.span = source.span(start, end);
      this.kind =
          parseEnded
              ? Kind.EXPECTED_EOF
              : end > afterChar ? Kind.UNEXPECTED_STRING : Kind.UNEXPECTED_CHAR;
      this.openBracket = null;
    }
  }

  List<String> expected() {
    List<String> known = expected;
    if (known == null) {
      String[] shown = new String[listed.length];
      for (int i = 0; i < shown.length; i++) {
        shown[i] = listed[i].shown();
      }
      Arrays.sort(shown);
      int count = 0;
      for (String item : shown) {
        if (count == 0 || !item.equals(shown[count - 1])) {
          shown[count++] = item;
        }
      }
      known = List.of(count == shown.length ? shown : Arrays.copyOf(shown, count));
      expected = known;
    }
    return known;
  }

  List<String> suggestions() {
    return misspelling().literals();
  }

  private Misspelling misspelling() {
    Misspelling known = misspelling;
    if (known == null) {
      List<String> near = marker == null && insideName == null ? nearlyFound() : List.of();
      known =
          !near.isEmpty()
              ? new Misspelling("", near)
              : earlierWord == null ? null : earlierWord.get();
      known = known != null ? known : WELL_SPELT;
      misspelling = known;
    }
    return known;
  }

  /** The expected literals that the text at the error nearly is. */
  private List<String> nearlyFound() {
    List<String> literals = new ArrayList<>();
    for (Expectation[] items : new Expectation[][] {listed, renamed}) {
      for (Expectation item : items) {
        if (item.kind() == Expectation.Kind.LITERAL && item.text().length() > 1) {
          literals.add(item.text());
        }
      }
    }
    return literals.isEmpty() ? literals : Spelling.nearest(source.text(), span.start(), literals);
  }

  /** The message without its place. */
  String describe() {
    if (marker != null && marker.isFault()) {
      return "found " + marker.shown();
    } else if (marker == Marker.INDENT && insideName == null && suggestions().isEmpty()) {
      return "unexpected indent";
    }
    StringBuilder out = new StringBuilder(128);
    if (listed.length == 0) {
      out.append("unexpected ");
    } else {
      ExpectedList.append(expected(), insideName != null, out.append("expected "));
      out.append(" but found ");
    }
    out.append(found());
    if (insideName != null) {
      out.append(" in the ").append(insideName).append(" that began at ");
      out.append(source.line(insideStart)).append(':').append(source.column(insideStart));
    }
    Misspelling hint = misspelling();
    if (!hint.literals().isEmpty()) {
      List<String> quoted = new ArrayList<>();
      for (String literal : hint.literals()) {
        quoted.add(Escapes.quote(literal));
      }
      ExpectedList.join(quoted, out.append("; did you mean "));
      out.append(hint.word().isEmpty() ? "" : " for " + Escapes.quote(hint.word())).append('?');
    }
    return Escapes.visible(out.toString());
  }

  private String found() {
    // A grammar that takes no %newline must not expect the end of input and find it.
    if (kind == Kind.UNEXPECTED_EOF
        && (marker == null || !expected().contains(Errors.END_OF_INPUT))) {
      return Errors.END_OF_INPUT;
    } else if (marker == Marker.NEWLINE) {
      return marker.shown() + (span.start() == lineEnd ? "" : " " + source.line(lineEnd));
    } else if (marker != null) {
      return marker.shown();
    }
    // Where '[[a]]' bars '[', "expected '[' but found '['" would explain nothing.
    int end = tokenEnd == null ? span.end() : Math.max(span.end(), tokenEnd.getAsInt());
    return Escapes.quoteShort(source.text(), span.start(), end);
  }

  /** The lines that follow the message. */
  String excerpts() {
    if (marker == Marker.NEWLINE && kind != Kind.UNEXPECTED_EOF) {
      return Excerpt.of(source, lineEnd, lineEnd);
    } else if (openBracket == null) {
      return Excerpt.of(source, span.start(), span.end());
    }
    int end = endOfLastLine();
    String last = Excerpt.of(source, end, end);
    if (insideName != null) {
      return source.line(insideStart) == source.line(end)
          ? last
          : last + note("the " + Escapes.visible(insideName) + " began here", insideStart);
    }
    int bracket = openBracket.getAsInt();
    return bracket < 0
        ? last
        : last + note("this '" + source.text().charAt(bracket) + "' is still open", bracket);
  }

  private String note(String text, int offset) {
    String place = source.line(offset) + ":" + source.column(offset);
    return "\n  " + text + " (" + place + "):\n" + Excerpt.of(source, offset, offset + 1);
  }

  /** The end of input; or, if its line is blank, the end of the last text. */
  private int endOfLastLine() {
    String text = source.text();
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end > 0 && source.line(end) < source.line(text.length()) ? end : text.length();
  }

  private int findOpenBracket(Source scanned, @Nullable Reparser reparser) {
    OpenBrackets read = reparser == null ? null : reparser.openBrackets();
    if (read != null) {
      int offset = read.innermost();
      // One that recovery has inserted is nowhere in the user's text.
      return offset < 0 || scanned.span(offset, offset + 1).text().isEmpty()
          ? -1
          : scanned.startOf(offset);
    }
    // This one may stand in a comment, so it counts only if the parser waits for its closer.
    int offset = OpenBrackets.outsideQuotes(source.text()).innermost();
    return offset >= 0
            && expected().contains("'" + OpenBrackets.closerOf(source.text().charAt(offset)) + "'")
        ? offset
        : -1;
  }
}
