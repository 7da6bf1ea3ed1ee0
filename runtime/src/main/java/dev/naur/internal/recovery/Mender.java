package dev.naur.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.Repair;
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

import org.jspecify.annotations.Nullable;

/** Repairs the syntax errors of one text, from left to right. */
public final class Mender {
  private final Language language;
  private final Request request;
  private final Effort effort;
  private final boolean isUnfinished;
  private final List<ParseError> errors = new ArrayList<>();
  private Draft draft;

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

  

  public boolean hasMadeUpText() { return draft.hasMadeUpText(); }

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
      Failure failure = failure(trail);
      if (isUnfinished && failure.error.offset() == request.length()) {
        break;
      }
      pending = failure.error;
      Repairer repairer =
          new Repairer(language, Continuations.of(stepper.program(), language), now, isUnfinished);
      Attempt next = null;
      try {
        pending = errors.size() == request.limits().maxErrors() ? tooMany(failure.error) : pending;
        Attempt likeliest = errors.isEmpty() && !isLimit(pending) && !isUnfinished ? repairer.repair(failure.offset, effort, true) : null;
        if (likeliest != null && shortcut.accepts(likeliest.draft().source, likeliest.draft().hasMadeUpText())) {
          accept(likeliest.draft());
          break;
        }
        next = isLimit(pending) ? null : repairer.repair(failure.offset, effort, false);
      } catch (Effort.Spent e) {
        errors.add(failure.error);
        pending = tooLong(failure.error);
      }
      now = next != null ? next : repairer.cutShort();
      if (now == null) {
        return false;
      }
      accept(now.draft());
      if (next == null) {
        break;
      }
    }
    return true;
  }

  /** An error, and its offset in the text that the engines read. */
  private record Failure(ParseError error, int offset) {}

  private Failure failure(Trail trail) {
    FarthestFailure farthest = trail.explain();
    ParseError error = pending;
    if (error == null && trail.stepper.usedCustoms()) {
      error = language.errorIn(draft.source);
    }
    return error == null
        ? new Failure(farthest.toError(trail.source), farthest.offset())
        : new Failure(error, farthest.offset());
  }

  private void accept(Draft next) {
    errors.add(((ParseErrorImpl) requireNonNull(pending)).withRepairs(next.repairsSince(draft)));
    draft = next;
    pending = null;
  }

  private void mendBlindly() {
    Guesses guesses = new Guesses(language, effort);
    while (true) {
      pending = pending != null ? pending : language.errorIn(draft.source);
      ParseError error = pending;
      if (error == null || (isUnfinished && error.offset() == request.length())) {
        return;
      }
      Draft next = null;
      try {
        boolean isTooMany = errors.size() >= request.limits().maxErrors() && !isLimit(error);
        pending = isTooMany ? tooMany(error) : error;
        next = isLimit(pending) ? null : guesses.repair(draft, error);
      } catch (Effort.Spent e) {
        errors.add(error);
        pending = tooLong(error);
      }
      if (next == null) {
        replaceAll(guesses.sentence(draft.user));
        return;
      }
      accept(next);
    }
  }

  /** The last resort, which takes back all other repairs. */
  private void replaceAll(@Nullable Draft sentence) {
    ParseError error = requireNonNull(pending);
    if (sentence == null) {
      errors.add(error);
      if (!isLimit(error)) {
        errors.add(limit(error, "recovery has found no text that the grammar accepts"));
      }
      return;
    }
    errors.replaceAll(earlier -> ((ParseErrorImpl) earlier).withRepairs(List.of()));
    draft = new Draft(draft.user);
    accept(sentence);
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
