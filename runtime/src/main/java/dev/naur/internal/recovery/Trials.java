package dev.naur.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.recovery.Candidate.Position;
import dev.naur.internal.table.Stepper;
import dev.naur.internal.table.Stepper.Stop;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tries candidates for one error, on copies of states. No text is built: a word is read from a text
 * of its own, and so never runs into its neighbours.
 */
final class Trials {
  /** A candidate that gets so many chars past the error needs no rival. */
  static final int FAR = 400;

  /** How many tokens must follow a repair; and in a grammar without a skip, how many chars. */
  private static final int TOKENS_TO_PASS = 3;

  private static final int CHARS_TO_PASS = 4;
  private static final int MAX_FAR_RUNNERS = 6;
  private static final int FIRST_LAP = 24;
  private static final int STEPS_FOR_A_TRIAL = 16;

  final String text;
  final int error;
  final Continuations continuations;
  final Lexemes lexemes;

  /** Whether the text may go on, so that getting to its end is enough. */
  final boolean isUnfinished;

  private final Source source;
  private final Stepper stepper;
  private final Effort effort;
  private final Map<String, Stepper> ofWords = new HashMap<>();

  /** Whether a race ends once its runners have got far, and whether one did so with several. */
  boolean isHasty;

  boolean hasLeftRivals;

  /** How many were made. */
  int count;

  Trials(Trail trail, int error, Continuations continuations, Effort effort, boolean isUnfinished) {
    this.source = trail.source;
    this.text = source.written();
    this.stepper = trail.stepper;
    this.error = error;
    this.continuations = continuations;
    this.lexemes = new Lexemes(source, stepper, continuations.vocabulary);
    this.effort = effort;
    this.isUnfinished = isUnfinished;
  }

  private Segments copy(Segments state) {
    count++;
    effort.spend(STEPS_FOR_A_TRIAL + state.size / 8);
    return state.copy();
  }

  /** The state after a word, or null if it cannot stand there. */
  @Nullable Segments after(Segments state, Word word) {
    Stepper reader =
        ofWords.computeIfAbsent(word.read(), read -> stepper.over(new Source(read, null)));
    Segments after = copy(state);
    boolean fits =
        !word.text().isEmpty() && reader.advance(after, 0, word.read().length()) == Stop.PAUSED;
    return fits ? after : null;
  }

  @Nullable Candidate inserting(Candidate from, Word word) {
    Segments after = after(from.state, word);
    return after == null ? null : from.then(word.at(from.at), after, from.at, word.cost());
  }

  /** A candidate after an edit inside the next token or the skipped text before it, or null. */
  @Nullable Candidate editing(Candidate from, Edit edit, int cost) {
    String head = text.substring(from.at, edit.from()) + edit.text();
    int end = Math.min(text.length(), edit.to() + FAR);
    effort.spend(head.length() / 8);
    Stepper reader = stepper.over(source.like(head + text.substring(edit.to(), end)));
    Segments after = copy(from.state);
    Stop stop = reader.advance(after, 0, Math.max(head.length(), 1));
    if (stop == Stop.FAILED || (end < text.length() && reader.reach() > head.length() + FAR)) {
      return null;
    }
    return stop == Stop.FINISHED
        ? from.then(edit, from.state, text.length(), cost)
        : from.then(edit, after, edit.to() + reader.offset() - head.length(), cost);
  }

  /** The same after it has read one token, or null. */
  @Nullable Candidate reading(Candidate from) {
    Segments after = copy(from.state);
    return stepper.advance(after, from.at, from.at + 1) == Stop.PAUSED
        ? from.then(null, after, stepper.offset(), 0)
        : null;
  }

  /** Whether the parse gets past the error after a candidate, and a few tokens farther. */
  boolean passes(Candidate candidate) {
    candidate.ahead = copy(candidate.state);
    candidate.reached = candidate.at;
    int needed = continuations.vocabulary.blank.isEmpty() ? CHARS_TO_PASS : TOKENS_TO_PASS;
    for (int i = 0; i < needed && candidate.ahead != null; i++) {
      candidate.lacksOneToken = i == needed - 1;
      run(candidate, Math.max(error, candidate.reached) + 1);
    }
    return candidate.ahead != null || candidate.reached == Candidate.FINISHED;
  }

  private void run(Candidate candidate, int until) {
    Stop stop = stepper.advance(requireNonNull(candidate.ahead), candidate.reached, until);
    int offset = stepper.offset();
    effort.spend(1 + (offset - candidate.reached) / 4);
    boolean ends = stop == Stop.FINISHED || (stop == Stop.FAILED && isUnfinished && sawEnd(offset));
    candidate.reached = ends ? Candidate.FINISHED : offset;
    candidate.ahead = stop == Stop.PAUSED ? candidate.ahead : null;
  }

  private boolean sawEnd(int offset) {
    return stepper.reach() > text.length() || stepper.skip(offset) == text.length();
  }

  /** How far a candidate has got, unless it has only turned the rest into a string. */
  private int merit(Candidate candidate) {
    if (candidate.ahead != null) {
      return Candidate.FINISHED;
    }
    Edit edit = candidate.edit;
    boolean opensString = edit != null && !edit.isMadeUp() && Lexemes.isQuote(edit.text());
    return opensString && candidate.reached == text.length() ? error : candidate.reached;
  }

  /**
   * Runs candidates that have passed side by side, until it is known which gets farthest. Returns
   * them best first, without those that came to the same state as a cheaper one.
   */
  List<Candidate> race(List<Candidate> entered) {
    List<Candidate> all = new ArrayList<>(entered);
    all.sort(Comparator.comparingInt(candidate -> candidate.cost));
    for (long lap = FIRST_LAP; ; lap *= 2) {
      int until = (int) Math.min(error + lap, text.length() + 1L);
      Set<Position> seen = new HashSet<>();
      List<Candidate> kept = new ArrayList<>();
      boolean hasFinisher = false;
      for (int i = 0; i < all.size() && !hasFinisher; i++) {
        Candidate runner = all.get(i);
        if (runner.ahead != null && lap > FAR && seen.size() == MAX_FAR_RUNNERS) {
          continue;
        } else if (runner.ahead != null && runner.reached < until) {
          run(runner, until);
        }
        hasFinisher = runner.reached == Candidate.FINISHED;
        if (runner.ahead == null || seen.add(new Position(runner.ahead, runner.reached))) {
          kept.add(runner);
        }
      }
      all = kept;
      if (seen.isEmpty() || (lap > FAR && !hasFinisher && (seen.size() == 1 || isHasty))) {
        hasLeftRivals |= seen.size() > 1;
        all.sort(Comparator.comparingInt(candidate -> -merit(candidate)));
        return all;
      }
    }
  }
}
