package dev.naur.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.Repair;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.result.ParseErrorImpl;
import dev.naur.internal.table.Stepper;
import dev.naur.internal.table.Stepper.Stop;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repairs the syntax errors of one text, from left to right. */
public final class Mender {
  private final Language language;
  private final Request request;
  private final Effort effort;
  private final boolean isUnfinished;
  private final List<ParseError> errors = new ArrayList<>();
  private Draft draft;
  private boolean hasGivenUp;

  /** The error that has been found and not yet repaired. */
  private @Nullable ParseError pending;

  /** May tell sooner than the tables that a text has no more errors. */
  public interface Shortcut {
    boolean accepts(Source repaired, boolean hasMadeUpText);
  }

  /**
   * Takes a request for the user's text, whose limits count.
   *
   * @param isUnfinished whether the text may go on, so that its end is no error
   */
  public Mender(Language language, Request request, boolean isUnfinished) {
    this.language = language;
    this.request = request;
    this.effort = new Effort(request.limits().maxSteps(request.length()));
    this.isUnfinished = isUnfinished;
    this.draft = new Draft(request.source());
  }

  /** The syntax errors with their repairs, and last the limit if one was met. */
  public List<ParseError> errors() {
    return errors;
  }

  /** The text with the repairs, not laid out. */
  public Source repaired() {
    return draft.source;
  }

  public boolean hasMadeUpText() {
    return draft.hasMadeUpText();
  }

  /** Whether the repaired text is still wrong, or has nothing of the user's. */
  public boolean hasGivenUp() {
    return hasGivenUp;
  }

  /**
   * Repairs all errors.
   *
   * @param first the error of a plain parse, if that is known
   * @param shortcut is asked about the likeliest repair of the first error
   */
  public void mend(@Nullable ParseError first, Shortcut shortcut) {
    pending = first;
    try {
      if (!isLimit(first) && mendOnTables(shortcut)) {
        return;
      }
    } catch (HandOver | ParseException e) {
      // What is left is done on whole texts, by whichever engine can.
    }
    mendBlindly();
  }

  private static boolean isLimit(@Nullable ParseError error) {
    return error != null && error.kind() == ParseError.Kind.LIMIT_EXCEEDED;
  }

  /** Returns whether nothing is left to do. */
  private boolean mendOnTables(Shortcut shortcut) {
    Source scanned = language.layOut(draft.source);
    Stepper stepper =
        Stepper.of(
            language.tables(),
            language.entry(),
            new Request(scanned, 0, true, request.limits().forRepaired(), request.output()));
    if (stepper == null) {
      return false;
    }
    Attempt now = new Attempt(draft, new Trail(scanned, stepper));
    while (now.trail().follow(Integer.MAX_VALUE) == Stop.FAILED) {
      Trail trail = now.trail();
      FarthestFailure failure = trail.explain();
      if (pending == null && trail.stepper.usedCustoms()) {
        pending = language.errorIn(draft.source);
      }
      if (!isToBeRepaired(pending != null ? pending : failure.toError(trail.source))) {
        return true;
      }
      Continuations continuations = Continuations.of(stepper.program(), language);
      Repairer repairer = new Repairer(language, continuations, now, isUnfinished);
      int at = failure.offset();
      if (errors.isEmpty() && !isUnfinished) {
        Attempt hasty = withinLimits(() -> repairer.repair(at, effort, true));
        if (hasty != null
            && shortcut.accepts(hasty.draft().source, hasty.draft().hasMadeUpText())) {
          accept(hasty.draft());
          return true;
        }
      }
      now = withinLimits(() -> repairer.repair(at, effort, false));
      if (now == null) {
        Attempt ended = repairer.cutShort();
        if (ended != null) {
          accept(ended.draft());
        }
        return ended != null;
      }
      accept(now.draft());
    }
    return true;
  }

  /** Makes an error the pending one. Returns false for the end of an unfinished text. */
  private boolean isToBeRepaired(ParseError found) {
    // Under <e> - 'ab', a repair at the b may make text that is wrong from the a on. That is no
    // error of the user's, so the last one gets more repairs.
    int last = errors.size() - 1;
    boolean isEarlier = last >= 0 && !isLimit(found) && found.offset() < errors.get(last).offset();
    ParseError error = isEarlier ? errors.remove(last) : found;
    boolean isTooMany = errors.size() >= request.limits().maxErrors() && !isLimit(error);
    pending = isTooMany ? tooMany(error) : error;
    return !isUnfinished || error.offset() < request.length();
  }

  /** Searches for a repair of the pending error. If it meets a limit, that is the pending one. */
  private <T> @Nullable T withinLimits(Supplier<@Nullable T> search) {
    ParseError error = requireNonNull(pending);
    try {
      return isLimit(error) ? null : search.get();
    } catch (Effort.Spent e) {
      errors.add(error);
      pending =
          effort.isInterrupted() ? Errors.interrupted(draft.user, error.offset()) : tooLong(error);
      return null;
    }
  }

  private void accept(Draft next) {
    ParseErrorImpl error = (ParseErrorImpl) requireNonNull(pending);
    List<Repair> repairs = new ArrayList<>(error.repairs());
    repairs.addAll(next.repairsSince(draft));
    errors.add(error.withRepairs(repairs));
    draft = next;
    pending = null;
  }

  private void mendBlindly() {
    Guesses guesses = new Guesses(language, effort);
    while (true) {
      ParseError error = pending != null ? pending : language.errorIn(draft.source);
      if (error == null || !isToBeRepaired(error)) {
        return;
      }
      Draft next = withinLimits(() -> guesses.repair(draft, error));
      if (next == null) {
        giveUp(guesses);
        return;
      }
      accept(next);
    }
  }

  /** The last resort: some sentence in place of the whole text, and of all repairs so far. */
  private void giveUp(Guesses guesses) {
    hasGivenUp = true;
    ParseError error = requireNonNull(pending);
    // Past a limit only a tree is promised, and not a text in the language.
    boolean isWanted = !isUnfinished && (!isLimit(error) || request.output() == Output.TREE);
    Draft sentence = isWanted ? guesses.sentence(draft.user) : null;
    if (sentence != null) {
      errors.replaceAll(earlier -> ((ParseErrorImpl) earlier).withRepairs(List.of()));
      pending = ((ParseErrorImpl) error).withRepairs(List.of());
      draft = new Draft(draft.user);
      accept(sentence);
    } else if (isLimit(error)) {
      errors.add(error);
    } else {
      errors.addAll(
          List.of(error, limit(error, "recovery has found no text that the grammar accepts")));
    }
  }

  /** The error in place of those that are too many, which has their repairs. */
  public ParseError tooMany(List<ParseError> others) {
    List<Repair> repairs = new ArrayList<>();
    others.forEach(error -> repairs.addAll(error.repairs()));
    return ((ParseErrorImpl) tooMany(others.get(0))).withRepairs(repairs);
  }

  private ParseError tooMany(ParseError next) {
    return limit(
        next,
        "there are more errors than the limit of "
            + request.limits().maxErrors()
            + "; raise it with withLimits(Limits.defaults().withMaxErrors(...))");
  }

  private ParseError tooLong(ParseError last) {
    return limit(
        last,
        "recovery needs more steps than the limit of "
            + effort.max
            + "; raise it with withLimits(Limits.defaults().withMaxSteps(...))");
  }

  private ParseError limit(ParseError at, String message) {
    return Errors.limit(draft.user, at.offset(), message);
  }
}
