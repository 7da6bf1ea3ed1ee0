package dev.naur.grammar.internal.normal;

import dev.naur.grammar.internal.model.Value;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the normal form. Skipping is explicit, branches stand in order of preference,
 * and there is no left recursion. Each kind means what the runtime's combinator of that name means.
 */
public sealed interface Term {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** With {@code cases}, each code point may be any of those in its string. */
  record Literal(String text, @Nullable List<String> cases, boolean keyword) implements Term {}

  record Chars(CodePointSet set, String shown) implements Term {}

  /**
   * A use of a production.
   *
   * @param silent whether it makes nothing and runs no action
   * @param continuesList whether it continues a list or is a part of its caller, and so is no
   *     deeper
   * @param floor for a right operand of a rule with levels, the lowest rank of operator that it
   *     takes; else 0
   */
  record Call(ProductionId key, boolean silent, boolean continuesList, int floor) implements Term {
    public Call(ProductionId key) {
      this(key, false, false);
    }

    public Call(ProductionId key, boolean silent, boolean continuesList) {
      this(key, silent, continuesList, 0);
    }

    /** The readings that it may take: those of the production, or of its operand. */
    public ProductionId target() {
      return floor == 0 ? key : key.as(ProductionId.Use.OPERAND, floor);
    }

    public Call withSilent(boolean changed) {
      return new Call(key, changed, continuesList, floor);
    }
  }

  /** A hand-written parser. */
  record Custom(Value.Invoke parser) implements Term {}

  record Seq(List<Term> items) implements Term {}

  record Choice(List<Term> branches) implements Term {}

  /** The separator is {@link Terms#EMPTY} if there is none. */
  record Repeat(Term item, Term separator, int min, int max, boolean lazy) implements Term {
    /** One that prefers more iterations, as all do but ANTLR's {@code *?} and {@code +?}. */
    public Repeat(Term item, Term separator, int min, int max) {
      this(item, separator, min, max, false);
    }
  }

  /**
   * An item with an effect.
   *
   * @param number for an effect that skips, which skip: see {@link ProductionId#skip(int)}. For
   *     {@link Effect#REMEMBER}, the slot
   */
  record Wrap(Effect effect, Term item, int number) implements Term {
    public Wrap(Effect effect, Term item) {
      this(effect, item, 0);
    }
  }

  /** The text that the production last remembered in this slot, or nothing if there is none. */
  record Recall(int slot) implements Term {}

  /** The kinds of {@link Wrap}. */
  enum Effect {
    /** Skips text before the item. */
    SKIP,
    /** The same, but leaves that text unread if the item matches nothing. */
    SKIP_IF_READ,
    /**
     * Like {@link #SKIP_IF_READ}, for any item. Nothing more is skipped at the offset reached while
     * the item is matched, so this skip takes the place of the item's first.
     */
    SKIP_FIRST,
    /**
     * The item is a literal or a token. It fails at its start if {@link ProductionId#CONTEST} has a
     * longer match there, unless that offset is glued.
     */
    CONTESTED,
    /** Keeps the item's text for a {@link Recall}. */
    REMEMBER,
    /** Skips nothing at this offset while the item is matched. */
    GLUE,
    /** Only the readings that match something. */
    NON_EMPTY,
    /** Tests that the item matches nothing at the start of the production. */
    AT_START
  }

  /** Only the longest match. Errors call it {@code token}, if that is given. */
  record Longest(@Nullable String token, Term item) implements Term {}

  /**
   * A lookahead.
   *
   * @param skip the skip after whose text a failure stands, or {@link ProductionId#NO_SKIP}
   * @param isEnd whether it is {@code !.}
   */
  record Look(Term item, boolean negated, int skip, boolean isEnd) implements Term {
    public boolean skips() {
      return skip != ProductionId.NO_SKIP;
    }
  }

  /** The readings of the item whose text is not a whole {@code excluded}. */
  record Except(Term item, Term excluded) implements Term {}

  /**
   * Captures the span and the value of an item.
   *
   * @param labels in a {@linkplain NormalForm#labelled labelled} form, those of a terminal. Merged
   *     neighbours may give it several, among which {@code _} stands for none
   */
  record Mark(int id, Term item, List<String> labels) implements Term {
    public Mark(int id, Term item) {
      this(id, item, List.of());
    }
  }

  /** Sets the flag of a branch or an iteration, by which a value knows that it has matched. */
  record BranchTaken(int id) implements Term {}

  /**
   * Ends an alternative.
   *
   * @param node the name of its node, or null if it passes on the only child
   * @param value null if it has none, or if it passes one on
   * @param passed the mark whose value it passes on, or 0
   */
  record Reduce(CaptureSites sites, @Nullable String node, @Nullable Value value, int passed)
      implements Term {}

  /** Left recursion. It starts in state 0, and a branch without a {@link Goto} leaves it. */
  sealed interface Loop extends Term {
    List<Term> states();
  }

  /** The loop of rules without levels, with a state for each rule whose match may be in hand. */
  record Cycle(List<Term> states) implements Loop {}

  /**
   * A rule with levels: one base, and then any tails. It stands for its right operands too, which
   * differ only in the {@link Call#floor} that they are called with.
   *
   * @param tails the infix and postfix operators, each beginning with its {@link Rank}, and last
   *     the way out
   */
  record Levels(Term bases, Term tails) implements Loop {
    @Override
    public List<Term> states() {
      return List.of(bases, tails);
    }

    public List<Term> operators() {
      return Terms.branches(tails).stream().filter(tail -> Branch.of(tail).rank() != 0).toList();
    }

    /** What a call with this floor matches. Its way out leaves the ceiling to its caller. */
    public Cycle operand(int floor) {
      List<Term> tighter = new ArrayList<>(operators());
      tighter.removeIf(tail -> Branch.of(tail).rank() < floor);
      tighter.add(Terms.EMPTY);
      return new Cycle(List.of(bases, Terms.choice(tighter)));
    }
  }

  /**
   * Ends a branch of a loop.
   *
   * @param ceiling if not 0, only operators of a lower rank may follow
   * @param nonassoc whether the ceiling may bar an operator that the operand left untaken
   */
  record Goto(int state, int ceiling, boolean nonassoc) implements Term {
    public Goto(int state) {
      this(state, 0, false);
    }
  }

  /**
   * Begins an operator of this rank. Rank 0 lifts the ceiling, at the end of a whole expression or
   * of an operand that has turned out to be enclosed.
   */
  record Rank(int rank) implements Term {}

  /** Terms without parts that read nothing. */
  enum Signal implements Term {
    /** Stands for the left operand, which the loop has in hand. */
    LEFT,
    /** Fails if the production has read nothing yet. */
    ADVANCED,
    /** Fails unless all readings are wanted. What follows it only groups operators another way. */
    REGROUP
  }

  /** The terms directly inside this one, in order. */
  default List<Term> parts() {
    if (this instanceof Seq t) {
      return t.items();
    } else if (this instanceof Choice t) {
      return t.branches();
    } else if (this instanceof Mark t) {
      return List.of(t.item());
    } else if (this instanceof Wrap t) {
      return List.of(t.item());
    } else if (this instanceof Repeat t) {
      return List.of(t.item(), t.separator());
    } else if (this instanceof Longest t) {
      return List.of(t.item());
    } else if (this instanceof Look t) {
      return List.of(t.item());
    } else if (this instanceof Except t) {
      return List.of(t.item(), t.excluded());
    } else if (this instanceof Loop t) {
      return t.states();
    }
    return List.of();
  }

  /** The same term with other parts, and neither flattened nor simplified. */
  default Term with(List<Term> parts) {
    if (this instanceof Seq) {
      return new Seq(parts);
    } else if (this instanceof Choice) {
      return new Choice(parts);
    } else if (this instanceof Mark t) {
      return new Mark(t.id(), parts.get(0), t.labels());
    } else if (this instanceof Wrap t) {
      return new Wrap(t.effect(), parts.get(0), t.number());
    } else if (this instanceof Repeat t) {
      return new Repeat(parts.get(0), parts.get(1), t.min(), t.max(), t.lazy());
    } else if (this instanceof Longest t) {
      return new Longest(t.token(), parts.get(0));
    } else if (this instanceof Look t) {
      return new Look(parts.get(0), t.negated(), t.skip(), t.isEnd());
    } else if (this instanceof Except) {
      return new Except(parts.get(0), parts.get(1));
    } else if (this instanceof Levels) {
      return new Levels(parts.get(0), parts.get(1));
    }
    return this instanceof Cycle ? new Cycle(parts) : this;
  }

  /** The same term with each part changed. Sequences are flattened. */
  default Term map(UnaryOperator<Term> change) {
    List<Term> parts = parts();
    if (parts.isEmpty()) {
      return this;
    }
    List<Term> changed = new ArrayList<>(parts.size());
    for (Term part : parts) {
      changed.add(change.apply(part));
    }
    return this instanceof Seq ? Terms.seq(changed) : with(changed);
  }
}
