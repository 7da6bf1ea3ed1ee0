package dev.naur.internal.recovery;

import dev.naur.ParseError;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recovery without the tables' states, for what they leave to backtracking. Each guess costs a
 * parse of the whole text, so there are few.
 */
final class Guesses {
  private static final int SENTENCES = 400;
  private static final int MAX_DELETED = 8;
  private static final int STEPS_FOR_A_CHAR = 8;

  private final Language language;
  private final Effort effort;

  Guesses(Language language, Effort effort) {
    this.language = language;
    this.effort = effort;
  }

  /** The draft after the insertion, deletion or replacement that gets farthest, or null. */
  @Nullable Draft repair(Draft draft, ParseError error) {
    String text = draft.user.text();
    int at = Math.max(error.offset(), draft.edited());
    int after = at;
    while (language.skip() != null && after > draft.edited() && text.charAt(after - 1) <= ' ') {
      after--;
    }
    List<Edit> edits = new ArrayList<>();
    int end = at == text.length() ? at : Lexemes.wordOrChar(text, at);
    for (Map.Entry<String, Boolean> word : words().entrySet()) {
      edits.add(new Edit(after, after, word.getKey(), word.getValue()));
      edits.add(new Edit(after, after, " " + word.getKey() + " ", word.getValue()));
    }
    for (int i = 0, to = at; i < MAX_DELETED && to < text.length(); i++) {
      to = Lexemes.wordOrChar(text, to);
      edits.add(Edit.deletion(at, to));
    }
    for (Map.Entry<String, Boolean> word : words().entrySet()) {
      edits.add(new Edit(at, end, word.getKey(), word.getValue()));
    }
    Draft best = null;
    int farthest = at;
    for (Edit edit : edits) {
      effort.spend((int) Math.min((text.length() + 1L) * STEPS_FOR_A_CHAR, Integer.MAX_VALUE));
      Draft next = draft.with(List.of(edit)).doubtful();
      ParseError later = language.errorIn(next.source);
      if (later == null) {
        return next;
      } else if (later.offset() > Math.max(farthest, edit.to())
          && later.kind() != ParseError.Kind.LIMIT_EXCEEDED) {
        best = next;
        farthest = later.offset();
      }
    }
    return best;
  }

  /** A text for each literal, class and token, and whether that is made up. */
  private Map<String, Boolean> words() {
    Map<String, Boolean> words = new LinkedHashMap<>();
    Samples samples = language.samples();
    for (Combinator c : samples.nodes) {
      boolean isToken = c instanceof Around around && around.effect() == Effect.LONGEST;
      if (isToken || c instanceof Combinator.Literal || c instanceof Combinator.Chars) {
        String text = samples.text(c, 0);
        if (text != null && !text.isEmpty() && Marker.of(text.charAt(0)) == null) {
          words.putIfAbsent(text, !(c instanceof Combinator.Literal));
        }
      }
    }
    return words;
  }

  /** A draft in which some match takes the place of the whole text, or null if none is found. */
  @Nullable Draft sentence(Source user) {
    Set<String> tried = new HashSet<>();
    for (int attempt = 0; attempt < SENTENCES; attempt++) {
      String text = language.samples().text(language.tables().rule(language.entry()), attempt);
      if (text != null && tried.add(text)) {
        String lines = language.offside() == null ? text : Lines.written(text);
        int end = user.text().length();
        Draft draft =
            new Draft(user).with(List.of(Edit.deletion(0, end), new Edit(end, end, lines, true)));
        if (language.errorIn(draft.source) == null) {
          return draft;
        }
      }
    }
    return null;
  }
}
