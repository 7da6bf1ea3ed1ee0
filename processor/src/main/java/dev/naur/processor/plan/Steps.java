package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.Terms;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Facts about steps. */
public final class Steps {
  private Steps() {}

  /** The steps directly inside one, in order. */
  static List<Step> parts(Step step) {
    if (step instanceof Step.Sequence s) {
      return s.steps();
    } else if (step instanceof Step.SkipIfRead s) {
      return List.of(s.skip(), s.item());
    } else if (step instanceof Step.Glue s) {
      return List.of(s.item());
    } else if (step instanceof Step.Contested s) {
      return List.of(s.item());
    } else if (step instanceof Step.Remember s) {
      return List.of(s.item());
    } else if (step instanceof Step.Capture s) {
      return List.of(s.item());
    } else if (step instanceof Step.Look s) {
      return List.of(s.item());
    } else if (step instanceof Step.FirstMatch s) {
      return List.of(s.item());
    } else if (step instanceof Step.Confirmed s) {
      return List.of(s.item());
    } else if (step instanceof Step.Scan s) {
      return s.alternatives().stream().map(Step.Scanned::step).toList();
    } else if (step instanceof Step.Except s) {
      return List.of(s.item());
    } else if (step instanceof Step.Switch s) {
      return s.cases().stream().map(Step.Case::step).toList();
    } else if (step instanceof Step.Times s) {
      return List.of(s.item());
    } else if (step instanceof Step.LeftLoop s) {
      return Stream.concat(Stream.of(s.base()), s.states().stream()).toList();
    } else if (step instanceof Step.Repeat s) {
      return List.of(s.run(), s.iteration().reading(), s.iteration().end());
    }
    return attempts(step).stream().flatMap(a -> Stream.of(a.reading(), a.end())).toList();
  }

  private static List<Attempt> attempts(Step step) {
    if (step instanceof Step.Chain chain) {
      return chain.links().stream().map(Step.Link::attempt).toList();
    } else if (step instanceof Step.LongestBranch choice) {
      return choice.links().stream().map(Step.Link::attempt).toList();
    }
    return step instanceof Step.Repeat repeat ? List.of(repeat.iteration()) : List.of();
  }

  public static boolean any(Step step, Predicate<Step> test) {
    if (test.test(step)) {
      return true;
    }
    for (Step part : parts(step)) {
      if (any(part, test)) {
        return true;
      }
    }
    return false;
  }

  /** The slots that it may write, or also read. */
  public static SortedSet<Integer> slots(Step step, boolean alsoRead) {
    SortedSet<Integer> slots = new TreeSet<>();
    if (step instanceof Step.Remember remember) {
      slots.add(remember.slot());
    } else if (alsoRead && step instanceof Step.Recall recall) {
      slots.add(recall.slot());
    }
    parts(step).forEach(part -> slots.addAll(slots(part, alsoRead)));
    return slots;
  }

  /** A measure of how much code it makes. */
  static int size(Step step) {
    int size =
        step instanceof Step.End end
            ? Terms.size(end.ending())
            : step instanceof Step.Sequence || step instanceof Step.Declare ? 0 : 1;
    for (Step part : parts(step)) {
      size += size(part);
    }
    return size;
  }

  /** Whether it has a way to fail. This is exact, since Java refuses code that nothing reaches. */
  public static boolean mayFail(Step step) {
    if (step instanceof Step.Literal s) {
      return !s.known();
    } else if (step instanceof Step.Member s) {
      return !s.known();
    } else if (step instanceof Step.NextRound s) {
      return s.mayBeDeadEnd();
    } else if (step instanceof Step.Simple) {
      return step == Step.Simple.FAIL || step == Step.Simple.GIVE_UP_BEFORE_SKIP;
    } else if (step instanceof Step.Chain s) {
      return !s.exhaustive() || attempts(s).stream().anyMatch(Steps::failsOutwards);
    } else if (step instanceof Step.Repeat s) {
      return failsOutwards(s.iteration()) || (s.iteration().retried() && s.min() > 0);
    } else if (step instanceof Step.FirstMatch s) {
      return mayFail(s.item()) || mayLeaveChoiceOpen(s.item());
    }
    boolean onlyByParts =
        step instanceof Step.Sequence
            || step instanceof Step.Run
            || step instanceof Step.Skip
            || step instanceof Step.Remember
            || (step instanceof Step.SkipIfRead s && !s.mayLeaveTrace())
            || step instanceof Step.Declare
            || step instanceof Step.Capture
            || step instanceof Step.End
            || step instanceof Step.Times
            || step instanceof Step.LeftLoop;
    return !onlyByParts || parts(step).stream().anyMatch(Steps::mayFail);
  }

  private static boolean failsOutwards(Attempt attempt) {
    return attempt.retried() ? attempt.isRetryChecked() : attempt.mayFail();
  }

  /** Whether it may count an open choice, or give up. */
  public static boolean mayLeaveChoiceOpen(Step step) {
    // A retry gives up once too much has been read twice, which takes a loop.
    return any(step, Steps::opens) || (any(step, Steps::retries) && any(step, Steps::loops));
  }

  /** Whether it may leave a choice open, or read without bound. Then going back must be checked. */
  public static boolean isDear(Step step) {
    return any(step, part -> opens(part) || loops(part));
  }

  private static boolean opens(Step step) {
    return step instanceof Step.Call
        || step instanceof Step.GiveUpAt
        || (step instanceof Step.SkipIfRead s && s.mayLeaveTrace())
        || step == Step.Simple.GIVE_UP_BEFORE_SKIP
        || step instanceof Step.Scan
        || step instanceof Step.Confirmed
        || (step instanceof Step.LeftLoop loop && loop.states().size() > 1)
        || (step instanceof Step.Except except && !except.certain())
        || attempts(step).stream().anyMatch(attempt -> attempt.conflict() != null);
  }

  private static boolean retries(Step step) {
    return step instanceof Step.Look || attempts(step).stream().anyMatch(Attempt::retried);
  }

  private static boolean loops(Step step) {
    return step instanceof Step.Run
        || step instanceof Step.LeftLoop
        || (step instanceof Step.Repeat repeat && repeat.max() > 1);
  }
}
