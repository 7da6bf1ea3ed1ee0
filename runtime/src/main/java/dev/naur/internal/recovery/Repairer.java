package dev.naur.internal.recovery;

import dev.naur.internal.recovery.Spacing.Style;
import dev.naur.internal.recovery.Trail.Point;
import dev.naur.internal.table.Stepper.Stop;
import dev.naur.internal.text.EditedSource.Change;
import dev.naur.internal.text.OffsideRule;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Repairs one error. The search only proposes: a repair is taken once the edited text itself has
 * been parsed past the error.
 */
final class Repairer {
  private static final int MAX_CANDIDATES = 6;
  private static final int MAX_TOKENS_IN_LINE = 400;
  private static final int LAID_OUT = 4096;
  private static final int MAX_CHANGES_TO_CLEAR = 8;

  /** How many endings are tried from one point, and from how many tokens back at most. */
  private static final int ENDINGS = 12;

  private static final int MAX_BACK = 64;
  private static final int MAX_ENDING = 1 << 17;

  /** Copying so many chars counts as a step. */
  private static final int CHARS_IN_A_STEP = 256;

  private final Language language;
  private final Continuations continuations;
  private final Draft draft;
  private final Trail trail;
  private final Spacing spacing;
  private final boolean isUnfinished;

  /** Where the last repair ends in the text that the engines read. */
  private final int floor;

  private final Set<List<Edit>> tried = new HashSet<>();
  private @Nullable Attempt best;

  /** Its edits, if it was judged without the rest of the text. */
  private @Nullable List<Edit> bestEdits;

  private boolean isSettled;

  /** The user's offset that the best has got to, or that any has to get past. */
  private int farthest;

  /** Takes an attempt whose trail has failed. */
  Repairer(Language language, Continuations continuations, Attempt failed, boolean isUnfinished) {
    this.language = language;
    this.continuations = continuations;
    this.draft = failed.draft();
    this.trail = failed.trail();
    this.spacing =
        new Spacing(draft, trail.source, continuations.vocabulary, language.offside() != null);
    this.isUnfinished = isUnfinished;
    List<Change> changes = trail.source.changes();
    this.floor = changes.isEmpty() ? 0 : changes.get(changes.size() - 1).end();
  }

  /**
   * Returns the best repair, or null if it finds none.
   *
   * @param error its offset in the text that the engines read
   * @param isHasty whether the cheapest will do of those that get far. Telling them apart may take
   *     the rest of the text, as when they differ by a brace
   */
  @Nullable Attempt repair(int error, Effort effort, boolean isHasty) {
    if (isSettled) {
      return best;
    }
    best = null;
    bestEdits = null;
    tried.clear();
    Trials trials = new Trials(trail, error, continuations, effort, isUnfinished);
    trials.isHasty = isHasty;
    search(trials, effort);
    isSettled = !trials.hasLeftRivals;
    if (bestEdits != null) {
      Attempt whole = edited(bestEdits);
      int at = trail.source.startOf(error);
      best =
          follow(whole, Math.max(at, whole.draft().edited())) > Math.max(at, whole.draft().edited())
              ? whole
              : null;
    }
    best = best == null ? null : withDoubts(best);
    return best;
  }

  /** Without its dot {@code a.b} may be one name, which the user has not written. */
  private Attempt withDoubts(Attempt attempt) {
    Trail path = attempt.trail();
    List<Change> changes = path.source.changes();
    Vocabulary vocabulary = continuations.vocabulary;
    // Doubt costs only speed, and less than finding the point of each of 3,000 closing braces.
    if (changes.size() - draft.size() > MAX_CHANGES_TO_CLEAR) {
      return new Attempt(attempt.draft().doubtful(), path);
    }
    for (int i = draft.size();
        i < changes.size() && !vocabulary.tokens.isEmpty() && !attempt.draft().hasMadeUpText();
        i++) {
      if (mayBeSeenAsToken(path, changes.get(i))) {
        return new Attempt(attempt.draft().doubtful(), path);
      }
    }
    return attempt;
  }

  private boolean mayBeSeenAsToken(Trail path, Change change) {
    if (path.isInsideToken(change.start()) || path.isInsideToken(change.end())) {
      return true;
    }
    int start = path.stepper.skip(change.start());
    if (start >= change.end()) {
      return false;
    }
    Vocabulary vocabulary = continuations.vocabulary;
    if (vocabulary.actedOn.contains(path.source.written().substring(start, change.end()).trim())) {
      return true;
    }
    Point before = path.pointAt(change.start());
    // An inserted 'x1' may be read as [a-z] <digit>.
    if (start + 1 < change.end()
        && path.stepper.readsInPieces(before.state().copy(), before.offset())) {
      return true;
    }
    return vocabulary.tokensOf(continuations.next(before.state())).stream()
        .mapToInt(token -> path.stepper.longest(token, start))
        .anyMatch(end -> end > start && end <= change.end());
  }

  private void search(Trials trials, Effort effort) {
    int error = trials.error;
    Search search = new Search(trail, trials, floor);
    int at = trail.source.startOf(error);
    int horizon = (int) Math.min((long) at + Trials.FAR, Integer.MAX_VALUE - 1);
    farthest = at;
    OffsideRule offside = language.offside();
    if (offside != null) {
      Lines lines = new Lines(draft, trail.source);
      List<Point> points = trail.lastPoints(MAX_TOKENS_IN_LINE, floor);
      lines.repairs(error, points, offside.brackets()).forEach(e -> attempt(e, horizon, effort));
      // Then no word is wanted that happens to get farther, as in a call that spans the lines.
      if (farthest >= lines.lineEnd(at) && best != null) {
        return;
      }
    }
    confirm(search.single(), horizon, effort);
    if (best == null) {
      confirm(search.several(), horizon, effort);
    }
  }

  /** Tries candidates on the text, until one gets as far as it did on its own. */
  private void confirm(List<Candidate> ranked, int horizon, Effort effort) {
    for (Candidate candidate : ranked.subList(0, Math.min(ranked.size(), MAX_CANDIDATES))) {
      int promised =
          candidate.reached == Candidate.FINISHED
              ? horizon
              : Math.min(horizon, trail.source.endOf(candidate.reached));
      for (Style style : Style.values()) {
        if (best != null && farthest >= promised) {
          return;
        }
        attempt(spacing.apply(candidate.edits(), style), horizon, effort);
      }
    }
  }

  private void attempt(List<Edit> edits, int horizon, Effort effort) {
    if (farthest < horizon && !edits.isEmpty() && draft.admits(edits) && tried.add(edits)) {
      int length = draft.user.text().length();
      int last = edits.get(edits.size() - 1).to();
      List<Edit> judged = new ArrayList<>(edits);
      // With a pre-pass each attempt is laid out anew, which is wasted far past the horizon.
      long cut = (long) Math.max(horizon, last) + LAID_OUT;
      boolean isCut = language.hasPrePass() && cut < length;
      if (isCut) {
        judged.add(Edit.deletion((int) cut, length));
      }
      Attempt next = edited(judged);
      int read = next.trail().source.text().length();
      effort.spend(1 + read / (language.hasPrePass() ? 4 : CHARS_IN_A_STEP));
      int reached = follow(next, Math.max(horizon, last));
      if (reached > Math.max(farthest, last)) {
        best = next;
        bestEdits = isCut ? edits : null;
        farthest = reached;
      }
    }
  }

  private Attempt edited(List<Edit> edits) {
    Draft next = draft.with(edits);
    Source scanned = language.layOut(next.source);
    int same = edits.isEmpty() ? 0 : draft.shifted(edits.get(0).from());
    if (language.hasPrePass()) {
      // Markers tell of the next line, and an edit may make one token of those before it.
      String old = trail.source.text();
      String now = scanned.text();
      int max = Math.min(old.length(), now.length());
      for (same = 0; same < max && old.charAt(same) == now.charAt(same); ) {
        same++;
      }
    }
    return new Attempt(next, trail.edited(scanned, same));
  }

  /** The user's offset that an attempt gets to, as far as a horizon; the greatest for a match. */
  private int follow(Attempt attempt, int horizon) {
    Trail path = attempt.trail();
    Source scanned = path.source;
    boolean toEnd = horizon >= draft.user.text().length();
    int until = toEnd ? Integer.MAX_VALUE : scanned.scanned(horizon) + Trials.FAR;
    Stop stop = path.follow(until);
    if (stop == Stop.FAILED
        && isUnfinished
        && scanned.startOf(path.explain().offset()) == draft.user.text().length()) {
      return Integer.MAX_VALUE;
    }
    return stop == Stop.FINISHED ? Integer.MAX_VALUE : scanned.endOf(path.progress());
  }

  /**
   * Drops the rest of the text, and ends what comes before it. Lookaheads may have led into a dead
   * end, so it goes back farther and farther. Null if nothing fits.
   */
  @Nullable Attempt cutShort() {
    List<Point> points = trail.lastPoints(MAX_BACK, floor);
    int length = trail.source.text().length();
    for (int back = 0; back < points.size(); back = Math.max(back + 1, back * 3 / 2)) {
      Point point = points.get(back);
      for (int i = 0; i < ENDINGS; i++) {
        List<Word> ending =
            isUnfinished ? List.of() : continuations.ending(point.state(), i, MAX_ENDING);
        List<Edit> edits = new ArrayList<>();
        for (Word word : ending == null ? List.<Word>of() : ending) {
          edits.add(word.at(point.offset()));
        }
        edits.add(Edit.deletion(trail.stepper.skip(point.offset()), length));
        for (Style style : List.of(Style.WHERE_TOKENS_MERGE, Style.NOWHERE, Style.BEFORE)) {
          List<Edit> spaced = spacing.apply(edits, style);
          if (draft.admits(spaced) && tried.add(spaced)) {
            Attempt next = edited(spaced);
            if (follow(next, Integer.MAX_VALUE) == Integer.MAX_VALUE) {
              return withDoubts(next);
            }
          }
        }
      }
    }
    return null;
  }
}
