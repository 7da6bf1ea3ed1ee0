package dev.naur.internal.recovery;

import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns edits of the text that the engines read into edits of the user's. Blanks keep tokens apart,
 * and markers become line breaks and indentation.
 */
final class Spacing {
  /** Where an edit gets blanks. Which is right shows only when the text is parsed. */
  enum Style {
    WHERE_TOKENS_MERGE,
    NOWHERE,
    AROUND,
    BEFORE,
    AFTER
  }

  private final Draft draft;
  private final String text;
  private final Source scanned;
  private final Vocabulary vocabulary;
  private final boolean hasLayout;

  /** Takes the draft, and its text as the engines read it. */
  Spacing(Draft draft, Source scanned, Vocabulary vocabulary, boolean hasLayout) {
    this.draft = draft;
    this.text = draft.user.text();
    this.scanned = scanned;
    this.vocabulary = vocabulary;
    this.hasLayout = hasLayout;
  }

  List<Edit> apply(List<Edit> edits, Style style) {
    List<Edit> placed = hasLayout ? new Lines(draft, scanned).place(edits) : place(edits);
    List<Edit> all = joined(placed);
    String blank = style == Style.NOWHERE ? "" : vocabulary.blank;
    String repaired = draft.source.text();
    int before = -1;
    for (int i = 0; i < all.size() && !blank.isEmpty(); i++) {
      Edit edit = all.get(i);
      if (i == 0 || all.get(i - 1).to() < edit.from()) {
        int from = draft.shifted(edit.from());
        before =
            i > 0
                ? text.codePointBefore(edit.from())
                : from > 0 ? repaired.codePointBefore(from) : -1;
      }
      boolean isLast = i + 1 == all.size() || all.get(i + 1).from() > edit.to();
      String own = edit.text();
      if (!own.isEmpty()) {
        boolean pads = style == Style.AROUND || style == Style.BEFORE;
        own = isApart(before, own.codePointAt(0), pads) ? own : blank + own;
        before = own.codePointBefore(own.length());
      }
      if (isLast && edit.to() < text.length()) {
        boolean pads = style == Style.AROUND || style == Style.AFTER;
        own = isApart(before, text.codePointAt(edit.to()), pads) ? own : own + blank;
      }
      all.set(i, new Edit(edit.from(), edit.to(), own, edit.isMadeUp()));
    }
    return all;
  }

  private boolean isApart(int first, int second, boolean mustHaveBlank) {
    return first <= ' ' || second <= ' ' || !(mustHaveBlank || vocabulary.mayMerge(first, second));
  }

  private List<Edit> place(List<Edit> edits) {
    List<Edit> placed = new ArrayList<>();
    for (Edit edit : edits) {
      placed.add(new Edit(place(edit.from()), place(edit.to()), edit.text(), edit.isMadeUp()));
    }
    return placed;
  }

  private int place(int offset) {
    // A lexer's empty token has a char of its own.
    return scanned.text().length() == draft.source.text().length()
        ? offset - draft.shifted(0)
        : Math.max(draft.edited(), scanned.endOf(offset));
  }

  /** Joins a deletion with the next over blanks, and with what is inserted in its place. */
  private List<Edit> joined(List<Edit> edits) {
    List<Edit> all = new ArrayList<>();
    for (Edit edit : edits) {
      Edit last = all.isEmpty() ? null : all.get(all.size() - 1);
      if (edit.from() == edit.to() && edit.text().isEmpty()) {
        continue;
      }
      if (last != null
          && last.text().isEmpty()
          && (last.to() == edit.from()
              || (edit.text().isEmpty() && isSkippedInLine(last.to(), edit.from())))) {
        all.set(all.size() - 1, new Edit(last.from(), edit.to(), edit.text(), edit.isMadeUp()));
      } else {
        all.add(edit);
      }
    }
    return all;
  }

  private boolean isSkippedInLine(int from, int to) {
    return vocabulary.blank.equals(" ") && text.substring(from, to).chars().allMatch(c -> c == ' ');
  }
}
