package dev.naur.grammar.internal.lookahead;

import static dev.naur.grammar.internal.normal.ProductionId.NO_SKIP;

import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Term.Signal;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the terms in one production's body begin with, and what follows each. A follow that is
 * nullable reaches to the end of the production; {@link #conflicts} adds what follows that.
 */
public final class TermLookahead {
  /** Past so many jumps with nothing read, anything is taken to come next. */
  private static final int MAX_JUMPS = 64;

  private final FirstFollow flow;
  private final ProductionId key;
  private final Term body;
  private final List<Term> states;
  private final IdentityHashMap<Term, LookaheadSet> firsts = new IdentityHashMap<>();
  private final Map<Term.Goto, LookaheadSet> jumps = new HashMap<>();
  private int jumpsUnderWay;
  private final Map<Integer, LookaheadSet> recalls = new HashMap<>();
  private final boolean mayBeGlued;
  private @Nullable Terminators terminators;

  TermLookahead(FirstFollow flow, ProductionId key, Term body) {
    this.flow = flow;
    this.key = key;
    this.body = body;
    this.mayBeGlued = flow.contestants().mayBeGlued(key, body);
    this.states = body instanceof Term.Loop loop ? loop.states() : List.of();
  }

  public ProductionId key() {
    return key;
  }

  /** Whether {@code ~} may keep a literal or token here out of the contest. */
  public boolean mayBeGlued() {
    return mayBeGlued;
  }

  public LookaheadSet first(Term term) {
    LookaheadSet first = firsts.get(term);
    if (first == null) {
      first = compute(term);
      firsts.put(term, first);
    }
    return first;
  }

  private LookaheadSet compute(Term term) {
    LexemeTable lexemes = flow.lexemes();
    if (term instanceof Term.Literal || term instanceof Term.Chars) {
      return lexemes.of(term, NO_SKIP);
    } else if (term instanceof Term.Call call) {
      LookaheadSet inside = flow.first(call.key());
      LookaheadSet token = lexemes.of(new Term.Call(call.key()), NO_SKIP);
      return call.key().context() != ProductionId.Context.TOKEN
          ? inside
          : inside.nullable() ? token.or(LookaheadSet.TEST) : token;
    } else if (term instanceof Term.Seq seq) {
      LookaheadSet first = LookaheadSet.EMPTY;
      for (int i = 0; i < seq.items().size() && first.nullable(); i++) {
        first = first.then(first(seq.items().get(i)));
      }
      return first;
    } else if (term instanceof Term.Choice choice) {
      return choice.branches().stream()
          .map(this::first)
          .reduce(LookaheadSet.NONE, LookaheadSet::or);
    } else if (term instanceof Term.Repeat r) {
      LookaheadSet first = first(r.item());
      if (first.nullable()) {
        LookaheadSet separator = first(r.separator());
        first = r.min() > 1 ? first.then(separator) : first.or(separator.nonEmpty());
      }
      return r.min() == 0 ? first.nonEmpty().or(LookaheadSet.EMPTY) : first;
    } else if (term instanceof Term.Wrap wrap) {
      return ofWrap(wrap);
    } else if (term instanceof Term.Recall recall) {
      return ofSlot(recall.slot());
    } else if (term instanceof Term.Longest || term instanceof Term.Except) {
      return first(term.parts().get(0)).withTest();
    } else if (term instanceof Term.Mark || term instanceof Term.Loop) {
      return first(term.parts().get(0));
    } else if (term instanceof Term.Goto jump) {
      return afterJump(jump);
    } else if (term instanceof Term.Custom) {
      return LookaheadSet.ANY.or(LookaheadSet.TEST);
    } else if (term == Signal.REGROUP) {
      return LookaheadSet.NONE;
    }
    return term instanceof Term.Look || term == Signal.ADVANCED
        ? LookaheadSet.TEST
        : LookaheadSet.EMPTY;
  }

  private LookaheadSet ofWrap(Term.Wrap wrap) {
    LexemeTable lexemes = flow.lexemes();
    LookaheadSet item = wrap.effect() == Effect.AT_START ? LookaheadSet.TEST : first(wrap.item());
    return switch (wrap.effect()) {
      case SKIP ->
          lexemes
              .skipping(item, flow.skipOf(wrap))
              .or(item.nullable() ? LookaheadSet.ANY : LookaheadSet.NONE);
      case SKIP_IF_READ, SKIP_FIRST -> lexemes.skipping(item, flow.skipOf(wrap));
      case GLUE -> lexemes.glued(item);
      case CONTESTED -> mayBeGlued ? item : lexemes.contested(item);
      case NON_EMPTY -> item.nonEmpty();
      case AT_START, REMEMBER -> item;
    };
  }

  /** Remembered text begins as its item does. In {@code n:($n 'a')}, that is not known. */
  private LookaheadSet ofSlot(int slot) {
    LookaheadSet first = recalls.putIfAbsent(slot, LookaheadSet.ANY.or(LookaheadSet.TEST));
    if (first == null) {

      first =
          new Slots(body)
              .sources(slot).stream()
                  .map(this::first)
                  .reduce(LookaheadSet.NONE, LookaheadSet::or)
                  .withTest();
      recalls.put(slot, first);
    }
    return first;
  }

  /** Tails that read nothing may lead back to a jump, or on through a long cycle of rules. */
  private LookaheadSet afterJump(Term.Goto jump) {
    LookaheadSet first = jumps.get(jump);
    if (first == null) {
      first = LookaheadSet.ANY.or(LookaheadSet.TEST);
      jumps.put(jump, first);
      if (jumpsUnderWay < MAX_JUMPS) {
        jumpsUnderWay++;
        first = ofState(jump.state(), rank -> jump.ceiling() == 0 || rank < jump.ceiling());
        jumpsUnderWay--;
        jumps.put(jump, first);
      }
    }
    return first;
  }

  /** What those operators of a rule with levels begin with whose rank passes a test. */
  public LookaheadSet operators(IntPredicate ranks) {
    return ofState(1, ranks).nonEmpty();
  }

  /** What a state of the loop begins with, leaving out the operators whose rank fails a test. */
  private LookaheadSet ofState(int state, IntPredicate ranks) {
    LookaheadSet first = LookaheadSet.NONE;
    for (Term branch : Terms.branches(states.get(state))) {
      int rank = Branch.of(branch).rank();
      if (rank == 0 || ranks.test(rank)) {
        first = first.or(first(branch));
      }
    }
    return first;
  }

  /** What follows each of a term's parts. */
  public List<LookaheadSet> follows(Term term, LookaheadSet follow) {
    if (term instanceof Term.Seq seq) {
      LookaheadSet[] follows = new LookaheadSet[seq.items().size()];
      LookaheadSet rest = follow;
      for (int i = follows.length - 1; i >= 0; i--) {
        follows[i] = rest;
        rest = i == 0 ? rest : first(seq.items().get(i)).then(rest);
      }
      return Arrays.asList(follows);
    } else if (term instanceof Term.Repeat r) {
      LookaheadSet further = first(r.separator()).then(first(r.item()));
      LookaheadSet item = r.max() > 1 ? further.nonEmpty().or(follow) : follow;
      item = r.min() > 1 ? further.then(item).or(item) : item;
      return List.of(item, first(r.item()).then(item));
    } else if (term instanceof Term.Look || term instanceof Term.Longest) {
      return List.of(LookaheadSet.ENDS);
    } else if (term instanceof Term.Except) {
      return List.of(follow, LookaheadSet.ANY);
    } else if (Terms.is(term, Effect.GLUE) && first(term).nullable()) {
      // In 'a' ~ <b>? 'c' on "a c", the option sees the space, and not the 'c' after it.
      LexemeTable lexemes = flow.lexemes();
      CodePointSet skipped =
          flow.skips().stream()
              .map(lexemes::skipChars)
              .reduce(CodePointSet.EMPTY, CodePointSet::union);
      return List.of(follow.or(lexemes.of(new Term.Chars(skipped, ""), NO_SKIP)));
    } else if (term instanceof Term.Wrap wrap && goesBackIfEmpty(wrap, follow)) {
      // What follows an empty reading stands at another offset.
      return List.of(LookaheadSet.ANY);
    }
    return Collections.nCopies(term.parts().size(), follow);
  }

  private boolean goesBackIfEmpty(Term.Wrap wrap, LookaheadSet follow) {
    if (wrap.effect() != Effect.SKIP_IF_READ && wrap.effect() != Effect.SKIP_FIRST) {
      return wrap.effect() == Effect.AT_START;
    }
    // That makes no difference if what follows skips the same text again.
    boolean skipsAgain =
        !follow.nullable()
            && !follow.ends()
            && flow.lexemes().skips(follow).equals(Set.of(flow.skipOf(wrap)));
    return first(wrap).nullable() && !skipsAgain;
  }

  /** For each branch, the first lexemes of later ones that could stand where it matches. */
  public List<LookaheadSet> conflicts(List<Term> branches, LookaheadSet follow) {
    List<LookaheadSet> later = later(branches, follow);
    return IntStream.range(0, branches.size())
        .mapToObj(i -> flow.lexemes().overlapping(first(branches.get(i)), later.get(i)))
        .toList();
  }

  /** For each branch, what the later ones begin with, unless their lookaheads refuse it. */
  List<LookaheadSet> later(List<Term> branches, LookaheadSet follow) {
    List<LookaheadSet> all = new ArrayList<>();
    LookaheadSet later = LookaheadSet.NONE;
    List<Term> guarded = new ArrayList<>();
    for (int i = branches.size() - 1; i >= 0; i--) {
      LookaheadSet own = first(branches.get(i));
      LookaheadSet possible = later;
      for (Term branch : guarded) {
        possible =
            refuses(branch, own) ? possible : possible.or(resolve(first(branch).then(follow)));
      }
      all.add(possible);
      if (!refused(branches.get(i)).lexemes().isEmpty()) {
        guarded.add(branches.get(i));
      } else if (i > 0) {
        later = later.or(resolve(own.then(follow)));
      }
    }
    Collections.reverse(all);
    return all;
  }

  /**
   * Whether a branch's lookaheads refuse all that another begins with. That settles a comment that
   * nests, {@code '(*' (<c> | !'(*' !'*)' .)* '*)'}, which no automaton can match.
   */
  private boolean refuses(Term branch, LookaheadSet other) {
    LookaheadSet refused = refused(branch);
    return !other.nullable()
        && !other.any()
        && refused.or(other).lexemes().equals(refused.lexemes());
  }

  /** The lexemes that a branch begins by ruling out. */
  private LookaheadSet refused(Term branch) {
    LookaheadSet refused = LookaheadSet.NONE;
    for (Term item : Terms.items(branch)) {
      if (!(item instanceof Term.Look look)) {
        break;
      }
      for (Term one : look.negated() ? Terms.branches(look.item()) : List.<Term>of()) {
        Term lexeme = Terms.is(one, Effect.SKIP) ? one.parts().get(0) : one;
        lexeme = Terms.is(lexeme, Effect.CONTESTED) && !mayBeGlued ? lexeme.parts().get(0) : lexeme;
        refused =
            lexeme instanceof Term.Literal || lexeme instanceof Term.Chars
                ? refused.or(first(one))
                : refused;
      }
    }
    return refused;
  }

  /** What could have followed a repetition where one more iteration matches. */
  public LookaheadSet conflicts(Term iteration, LookaheadSet follow) {
    return flow.lexemes().overlapping(first(iteration).nonEmpty(), resolve(follow));
  }

  /** The same, less what the iteration begins by refusing. */
  LookaheadSet conflicts(Term.Repeat repeat, Term iteration, LookaheadSet follow) {
    LookaheadSet all = conflicts(iteration, follow);
    if (all.isNothing() || !Terms.any(iteration, Term.Look.class::isInstance)) {
      return all;
    }
    if (terminators == null) {
      terminators = new Terminators(body);
    }
    List<Term> branches = terminators.unguarded(repeat, iteration);
    return branches.isEmpty() ? LookaheadSet.NONE : conflicts(new Term.Choice(branches), follow);
  }

  /** Adds what follows the production, if this reaches its end. */
  public LookaheadSet resolve(LookaheadSet follow) {
    return follow.resolve(flow.follow(key));
  }

  /** The skip with which every reading begins, or {@link ProductionId#NO_SKIP}. */
  public int leadingSkip(Term term) {
    LeadingSkip lead = lead(term);
    return lead.kind() == LeadingSkip.Kind.SKIPS ? lead.skip() : NO_SKIP;
  }

  private LeadingSkip lead(Term term) {
    if (term instanceof Term.Call call) {
      return LeadingSkip.by(flow.leadingSkip(call.key()));
    } else if (term instanceof Term.Seq seq) {
      LeadingSkip lead = LeadingSkip.NOTHING;
      for (int i = 0; i < seq.items().size() && lead.kind() == LeadingSkip.Kind.CLEAR; i++) {
        lead = lead.then(lead(seq.items().get(i)));
      }
      return lead;
    } else if (term instanceof Term.Choice choice && !Terms.fails(choice)) {
      LeadingSkip lead = lead(choice.branches().get(0));
      for (int i = 1; i < choice.branches().size() && lead.kind() != LeadingSkip.Kind.OTHER; i++) {
        lead = lead.or(lead(choice.branches().get(i)));
      }
      return lead;
    } else if (term instanceof Term.BranchTaken
        || term instanceof Term.Rank
        || Terms.unmarked(term) == Signal.LEFT) {
      return LeadingSkip.NOTHING;
    } else if (term instanceof Term.Wrap wrap) {
      int skip = flow.skipOf(wrap);
      boolean always = skip != NO_SKIP && (wrap.effect() == Effect.SKIP || !first(wrap).nullable());
      return LeadingSkip.by(always ? skip : NO_SKIP);
    }

    int skip = term.parts().isEmpty() ? NO_SKIP : leadingSkip(term.parts().get(0));
    if (skip == NO_SKIP
        || (term instanceof Term.Except except && leadingSkip(except.excluded()) != skip)) {
      return LeadingSkip.OTHER;
    } else if (term instanceof Term.Repeat r && first(r.item()).nullable()) {
      // In ('a'?)* on " b", the skipped space alone would count as an iteration.
      return LeadingSkip.OTHER;
    }
    return term instanceof Term.Look || (term instanceof Term.Repeat r && r.min() == 0)
        ? LeadingSkip.by(skip).optional()
        : LeadingSkip.by(skip);
  }
}
