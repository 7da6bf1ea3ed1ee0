package dev.naur.internal.build;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Span;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.text.EditedSource.Change;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds what it can of the value of one repaired text. It copies the rules of a grammar with
 * actions that never see made-up text and never throw, so that either engine can run them.
 */
public final class Salvage {
  /** In place of a value that could not be built. */
  static final Object LACKING = new Object();

  final Source source;

  /** The same text, with the offsets that a primitive gives. */
  private final Source unmapped;

  private final Function<String, @Nullable Function<Span, @Nullable Object>> standIns;
  private final IdentityHashMap<Rule, Rule> copies = new IdentityHashMap<>();

  private final Rule entry;

  /** The rules that tokens call, which are never called outside one. It is made on first need. */
  private @Nullable Set<Rule> insideTokens;

  /** The end of each repair by its start. */
  private final TreeMap<Integer, Integer> changes = new TreeMap<>();

  private final List<ParseError> rejections = new ArrayList<>();

  /**
   * Takes the rule of the entry, the text that the engines read, and the stand-ins by the names of
   * their rules.
   */
  public Salvage(
      Rule entry,
      Source source,
      Function<String, @Nullable Function<Span, @Nullable Object>> standIns) {
    this.entry = entry;
    this.source = source;
    this.unmapped = new Source(source.text(), null);
    this.standIns = standIns;
    source.changes().forEach(change -> changes.merge(change.start(), change.end(), Math::max));
  }

  /** What actions and conversions have refused, in the order in which they ran. */
  public List<ParseError> rejections() {
    return rejections;
  }

  /** The value of a match of the copied rules, or null if it is lacking. */
  public static @Nullable Object valueOf(ParseResult.Success<?> match) {
    return match.value() == LACKING ? null : match.value();
  }

  /** The copy of a rule, which has the same shape. */
  public Rule copy(Rule rule) {
    return copies.computeIfAbsent(
        rule,
        unused ->
            new Rule(
                rule.kind(),
                rule.leaf(),
                rule.expected(),
                null,
                rule.number(),
                () -> copy(rule.body(), new Iterations(rule))));
  }

  private Combinator copy(Combinator c, Iterations within) {
    if (c instanceof Rule rule) {
      Combinator madeUp = new Combinator.Primitive((text, at) -> madeUpAt(at));
      boolean isHandWritten = within.rule.isGenerated() && !rule.isGenerated();
      return isHandWritten ? new Combinator.Choice(List.of(madeUp, copy(rule))) : copy(rule);
    } else if (c instanceof Combinator.Build build) {
      return new Combinator.Build(
          copy(build.item(), within), captures -> run(build.action(), captures));
    } else if (c instanceof Combinator.Sequence sequence && c != Combinator.EMPTY) {
      return new Combinator.Sequence(copy(sequence.items(), within));
    } else if (c instanceof Combinator.Choice choice) {
      return new Combinator.Choice(copy(choice.branches(), within));
    } else if (c instanceof Combinator.Loop loop) {
      return new Combinator.Loop(copy(loop.states(), within));
    } else if (c instanceof Combinator.Repeat r) {
      return new Combinator.Repeat(
          copy(r.item(), within), copy(r.separator(), within), r.min(), r.max(), r.lazy());
    } else if (c instanceof Combinator.Except except) {
      return new Combinator.Except(copy(except.item(), within), except.excluded());
    } else if (c instanceof Around a) {
      return new Around(a.effect(), copy(a.item(), within), a.name(), a.skip(), a.mark());
    } else if (c instanceof Combinator.Reduce reduce && reduce.action() != null) {
      String rule = reduce.rule();
      Action action = reduce.action();
      return new Combinator.Reduce(rule, captures -> run(rule, action, captures, within));
    }
    return c;
  }

  private List<Combinator> copy(List<Combinator> all, Iterations within) {
    List<Combinator> copied = new ArrayList<>();
    all.forEach(c -> copied.add(copy(c, within)));
    return copied;
  }

  /** Whether a rule is a token or hand-written, or a part of a token. */
  boolean isOfToken(Rule rule) {
    if (insideTokens == null) {
      insideTokens = Iterations.insideTokens(entry);
    }
    return rule.leaf() != null || insideTokens.contains(rule);
  }

  /** Whether a text is not one unbroken stretch of the user's. */
  boolean isRepaired(int start, int end) {
    Map.Entry<Integer, Integer> last = changes.lowerEntry(end);
    return last != null && last.getValue() > start && start < end;
  }

  /** Takes the place of a hand-written rule, whose own actions would see the made-up text. */
  private ParseResult<?> madeUpAt(int offset) {
    boolean isMadeUp = offset < source.text().length() && source.isMadeUp(offset, offset + 1);
    for (Change change : isMadeUp ? source.changes() : List.<Change>of()) {
      if (change.start() <= offset && offset < change.end()) {
        int end = change.end();
        while (end > offset + 1 && source.text().charAt(end - 1) <= ' ') {
          end--;
        }
        return new SuccessImpl<>(LACKING, unmapped, end);
      }
    }
    return new FailureImpl<>(Errors.unexpected(unmapped, offset));
  }

  /** Runs an action of a hand-written rule. */
  private @Nullable Object run(Action action, Captures captures) {
    CaptureStack stack = (CaptureStack) captures;
    for (int i = 0; i < stack.size(); i++) {
      if (stack.at(i) == LACKING) {
        return LACKING;
      }
    }
    try {
      return action.apply(stack);
    } catch (ActionFailure e) {
      reject(e.start(), e.end(), e.thrown());
    } catch (Exception e) {
      reject(stack.start(Captures.WHOLE), stack.end(Captures.WHOLE), e);
    }
    return LACKING;
  }

  private @Nullable Object run(
      @Nullable String rule, Action action, Captures captures, Iterations within) {
    CaptureStack stack = (CaptureStack) captures;
    int start = stack.start(Captures.WHOLE);
    int end = stack.end(Captures.WHOLE);
    Remains remains = new Remains(this, stack, within);
    // The arguments are worked out first, so the user's code runs once at most.
    for (boolean mayRun = remains.areEnough(); mayRun; ) {
      try {
        return action.apply(remains);
      } catch (Remains.Lacking e) {
        mayRun = e.isMended;
      } catch (ActionFailure e) {
        reject(e.start(), e.end(), e.thrown());
        mayRun = remains.doWithoutLast();
      } catch (Exception e) {
        // An action for <a>+ may well take the first element for granted.
        if (!remains.isShort) {
          reject(start, end, e);
        }
        mayRun = false;
      }
    }
    return standIn(rule, start, end);
  }

  void reject(int start, int end, Exception thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    rejections.add(Errors.rejected(source, start, end, thrown));
  }

  /** The stand-in of a rule, or {@link #LACKING}. */
  @Nullable Object standIn(@Nullable String rule, int start, int end) {
    Function<Span, @Nullable Object> standIn = rule == null ? null : standIns.apply(rule);
    try {
      return standIn == null ? LACKING : standIn.apply(source.span(start, end));
    } catch (RuntimeException e) {
      reject(start, end, e);
      return LACKING;
    }
  }
}
