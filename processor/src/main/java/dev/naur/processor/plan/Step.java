package dev.naur.processor.plan;

import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a compiled method does, with every decision made. A step moves the offset past its preferred
 * match, or fails. To give up is to fail with a choice counted as open, so that no caller goes on.
 */
public sealed interface Step {
  Step NOTHING = new Sequence(List.of());

  record Sequence(List<Step> steps) implements Step {}

  /** Steps without parts. */
  enum Simple implements Step {
    FAIL,
    /** Gives up if there is text to skip, as only the reading could tell where a span begins. */
    GIVE_UP_BEFORE_SKIP,
    /** Stops the parse if its thread is interrupted. */
    POLL
  }

  record Skip(int skip) implements Step {}

  /** If it is {@code known} to stand here, it is only passed over. */
  record Literal(Term.Literal literal, boolean known) implements Step {}

  /** One member of a class. */
  record Member(CodePointSet set, boolean known) implements Step {}

  /** As many members of a class as there are. */
  record Run(CodePointSet set) implements Step {}

  /** In a tree, the caller adds the node of a {@code leaf}. */
  record Call(Term.Call call, Output output, @Nullable String leaf) implements Step {}

  /** A tail call. It fails if the round that it asks for is known to. */
  record NextRound(boolean mayBeDeadEnd) implements Step {}

  /**
   * Skips before an item, and takes that back if the item reads nothing.
   *
   * @param mayLeaveTrace whether such a reading may make a node or a span. Then it gives up.
   */
  record SkipIfRead(Step skip, Step item, @Nullable String leaf, boolean mayLeaveTrace)
      implements Step {}

  /** Matches an item with nothing skipped at its start. Only {@code ~} also ends the contest. */
  record Glue(Step item, boolean endsContest) implements Step {}

  /** Fails if a rival is longer than the match of a literal or a token. */
  record Contested(Step item, Rivals rivals, boolean unlessGlued, boolean unlessEmpty)
      implements Step {}

  /** Keeps the text of an item in a slot. */
  record Remember(int slot, Step item) implements Step {}

  /** Matches the text in a slot. */
  record Recall(int slot) implements Step {}

  /** Makes room for the captures inside a term that are read after it. */
  record Declare(Term term) implements Step {}

  /** Keeps the value of an item, and its span if {@code start} is given. */
  record Capture(Term.Mark mark, Step item, @Nullable SpanStart start) implements Step {}

  /** A {@link Term.Reduce}, a {@link Term.BranchTaken} or a {@link Term.Goto}. */
  record End(Term ending) implements Step {}

  /** Gives up before an operator that a {@code %nonassoc} bars. */
  record GiveUpAt(LexemeTest barred) implements Step {}

  /** A lookahead for one literal or one member of a class. */
  record Peek(Term lexeme, int skip, boolean negated) implements Step {}

  /** Any other lookahead. */
  record Look(Step item, boolean negated) implements Step {}

  /** A token's first match. With no choice open it is the longest; with one, it gives up. */
  record FirstMatch(Step item) implements Step {}

  /** The same, but if a choice is open, an automaton may still confirm that it is the longest. */
  record Confirmed(Step item, Scanner scanner) implements Step {}

  /** An automaton finds a token's end, and which of its alternatives is preferred. */
  record Scan(Scanner scanner, List<Scanned> alternatives) implements Step {}

  /** Makes the value of a scanned token. For captures inside, it {@code rereads} the token. */
  record Scanned(boolean rereads, Step step) {}

  /** Fails if the text of the item is excluded, or gives up unless that is {@code certain}. */
  record Except(Step item, Dfa excluded, boolean certain) implements Step {}

  /** A choice with which a token ends. It tries every branch, and takes the longest match. */
  record LongestBranch(List<Link> links) implements Step {}

  /** A choice that the next char settles. */
  record Switch(List<Case> cases) implements Step {}

  record Case(CodePointSet units, Step step) {}

  /**
   * Any other choice: the branches whose guard passes are tried in order.
   *
   * @param looksPast the skip whose text guards look past, as it is not yet passed; or {@link
   *     ProductionId#NO_SKIP}
   * @param exhaustive whether the last branch is taken whenever it is reached
   */
  record Chain(List<Link> links, int looksPast, boolean exhaustive) implements Step {}

  /**
   * One branch of a chain.
   *
   * @param rank if not 0, it is tried only under a floor of at most this
   * @param passesSkip whether it begins after the skipped text that its guard looked past
   */
  record Link(int rank, Guard guard, boolean passesSkip, Attempt attempt) {}

  /** The required iterations of a repetition. */
  record Times(int count, Step item) implements Step {}

  /**
   * An option or a repetition. The first {@code min} iterations are required.
   *
   * @param run is read before each iteration
   * @param ahead says what is done about the text of {@code skip} ahead of the guard
   */
  record Repeat(int min, int max, Step run, Guard guard, Ahead ahead, int skip, Attempt iteration)
      implements Step {
    public boolean isCounted() {
      return min > 0 || (max > 1 && max != Term.UNBOUNDED);
    }

    /** Whether its guard alone decides, so that where an iteration began may be forgotten. */
    public boolean isPlain() {
      return !iteration.retried()
          && iteration.conflict() == null
          && !isCounted()
          && !guard.passesAll()
          && !guard.passesNone();
    }
  }

  /** What a repetition does about skipped text before it tests its guard. */
  enum Ahead {
    /** There is none, or the guard tests before it. */
    NONE,
    /** The guard looks past it, and the iteration skips for itself. */
    LOOK,
    /** It is skipped, and that is taken back if no iteration follows. */
    SKIP_IF_TAKEN,
    /** It is skipped for good, as what follows the repetition would skip it too. */
    SKIP
  }

  /** Left recursion: a base, and then tails for as long as one jumps to a further state. */
  record LeftLoop(Step base, List<Step> states) implements Step {}

  /** The steps in order, flat. */
  static Step of(Step... steps) {
    return of(List.of(steps));
  }

  static Step of(List<Step> steps) {
    List<Step> flat = new ArrayList<>();
    for (Step step : steps) {
      flat.addAll(step instanceof Sequence inner ? inner.steps() : List.of(step));
    }
    return flat.size() == 1 ? flat.get(0) : new Sequence(List.copyOf(flat));
  }
}
