package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Place.Kind;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.regex.Regexes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the combinators that an entry reaches into routines of places, from the last to the first.
 */
public final class PlaceLinker {
  public final Places places = new Places();
  public final EventTables events = new EventTables();
  public final GraphFacts facts;
  public final TerminalTable terminals;
  public final RegexTranslator translator;

  /** The routines that a run may begin with. */
  public final List<Routine> roots = new ArrayList<>();

  private final Dooms dooms;
  private final CallLinker calls;
  private final IdentityHashMap<Rule, RuleBody> bodies = new IdentityHashMap<>();

  private final ArrayDeque<Runnable> pending = new ArrayDeque<>();

  // Where the node in hand stands.
  RuleBody body;
  private Place[] states = {};
  private @Nullable Routine doomedItem;

  public PlaceLinker(Rule entry, @Nullable Rule skip, Regexes regexes) {
    this.facts = new GraphFacts(entry, skip);
    if (facts.skips.size() > Gap.MAX_SKIPS) {
      throw new HandOver("too many skips");
    }

    this.dooms = new Dooms(facts);
    this.translator = new RegexTranslator(regexes, facts, dooms);
    this.terminals = new TerminalTable(facts, translator, this);
    this.calls = new CallLinker(this);
    this.body = body(entry);
  }

  /** The root for an entry. A whole match must be followed by the end of input. */
  public Routine entry(Rule entry, Output output, boolean whole, boolean skips) {
    Routine root = places.newRoutine(true);
    roots.add(root);
    places.owner = root;
    Place end = places.add(Kind.FINISH);
    if (whole) {
      end = places.read(Kind.END, terminals.endOfInput, false, end);
      end = skips ? places.add(Kind.SKIP, 1, end) : end;
    }
    root.startAt(calls.call(entry, output, end, false));
    return root;
  }

  /** A root that will be linked by {@link #finish}. */
  public Routine root(Combinator c, Output output) {
    return root(() -> link(c, output, places.add(Kind.FINISH)));
  }

  /** A root that reads one terminal. */
  Routine root(Terminal terminal, boolean nullable) {
    return root(() -> places.read(Kind.READ, terminal, nullable, places.add(Kind.FINISH)));
  }

  private Routine root(Supplier<Place> start) {
    Routine root = places.newRoutine(true);
    roots.add(root);
    later(root, body, start);
    return root;
  }

  /** A part of the rule in hand that is called from several places. */
  Routine part(Combinator c, Output output) {
    Routine part = places.newRoutine(facts.isNullable(c));
    later(part, body, () -> link(c, output, places.add(Kind.RETURN)));
    return part;
  }

  /** Has a routine linked by {@link #finish}, as a part of this rule. */
  void later(Routine routine, RuleBody within, Supplier<Place> start) {
    String rule = routine.rule < 0 ? places.rule : null;
    String labels = routine.rule < 0 ? places.labels : null;
    pending.add(
        () -> {
          places.owner = routine;
          places.rule = rule;
          places.labels = labels;
          body = within;
          routine.startAt(start.get());
        });
  }

  /** Links all that has been called so far. */
  public void finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    places.finish();
  }

  Place link(Combinator c, Output output, Place next) {
    if (c == Dooms.DOOM) {
      Place doom = places.add(Kind.DOOM);
      doom.routine = doomedItem;
      return doom;
    } else if (c instanceof Combinator.Sequence sequence) {
      Place rest = next;
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        rest = link(sequence.items().get(i), output, rest);
      }
      return rest;
    } else if (c instanceof Combinator.Choice choice) {
      Place[] branches = new Place[choice.branches().size()];
      for (int i = 0; i < branches.length; i++) {
        branches[i] = link(choice.branches().get(i), output, next);
      }
      return places.split(branches);
    } else if (c instanceof Around around) {
      return around(around, output, next);
    }
    return other(c, output, next);
  }

  private Place other(Combinator c, Output output, Place next) {
    if (c instanceof Rule callee) {
      return calls.call(callee, output, next, true);
    } else if (c instanceof Combinator.Literal literal) {
      return literal.text().isEmpty()
          ? next
          : places.read(Kind.READ, calls.inContest(terminals.literal(literal)), false, next);
    } else if (c instanceof Combinator.Chars chars) {
      return places.read(Kind.READ, terminals.chars(chars), false, next);
    } else if (c instanceof Combinator.Repeat repeat) {
      return new RepeatLinker(this, repeat, output).link(next);
    } else if (c instanceof Combinator.Except except) {
      return except(except, output, next);
    } else if (c instanceof Combinator.Loop loop) {
      return loop(loop, output, next);
    } else if (c instanceof Combinator.Goto jump) {
      Place state = states[jump.state()];
      return jump.ceiling() == 0 ? state : places.add(Kind.CEILING, jump.ceiling(), state);
    } else if (c instanceof Combinator.Rank rank) {
      return places.add(Kind.RANK, rank.rank(), next);
    } else if (c instanceof Combinator.Recall) {
      // Nothing is remembered here, or the token would not have been linked.
      return next;
    } else if (c == Signal.ADVANCED) {
      return places.add(Kind.ADVANCED, next);
    } else if (c == Signal.REGROUP) {
      return places.add(Kind.REGROUP, next);
    } else if (c instanceof Combinator.Reduce reduce && reduce.rule() != null && !calls.isInToken) {
      places.rule = reduce.rule();
    }
    return output == Output.NOTHING ? next : event(c, output, next);
  }

  private Place event(Combinator c, Output output, Place next) {
    if (c instanceof Combinator.Reduce reduce) {
      String name = reduce.rule();
      if (output == Output.TREE) {
        return name == null ? next : places.event(Event.NODE, events.name(name), next);
      }
      return places.event(Event.REDUCE, body.actionNumber(reduce, events), next);
    } else if (c instanceof Combinator.Taken taken) {
      return output == Output.TREE ? next : places.event(Event.TAKEN, taken.number(), next);
    } else if (c != Signal.LEFT) {
      throw new HandOver("a hand-written combinator");
    }
    return output == Output.TREE && !body.goesBackToStart
        ? next
        : places.event(Event.LEFT, 0, next);
  }

  private Place loop(Combinator.Loop loop, Output output, Place next) {
    Place[] own = new Place[loop.states().size()];
    for (int i = 0; i < own.length; i++) {
      own[i] = places.split();
    }
    states = own;
    for (int i = 0; i < own.length; i++) {
      Place state = link(loop.states().get(i), output, next);
      own[i].branches = new Place[] {state};
    }
    return own[0];
  }

  private Place except(Combinator.Except except, Output output, Place next) {
    Place start =
        places.add(
            Kind.EXCLUDE, link(except.item(), output, places.add(Kind.UNLESS_EXCLUDED, next)));
    start.failsAfterSkip = facts.number(facts.maySkipFirst(except.item()));
    Combinator excluded = dooms.excluded(except);
    Routine item =
        excluded == except.excluded() ? null : root(facts.core(except.item()), Output.NOTHING);
    start.routine = places.newRoutine(true);
    later(
        start.routine,
        body,
        () -> {
          doomedItem = item;
          return link(excluded, Output.NOTHING, places.add(Kind.FINISH));
        });
    return start;
  }

  private Place around(Around around, Output output, Place next) {
    Combinator item = around.item();
    int skip = facts.number(around.skip());
    return switch (around.effect()) {
      case SKIP ->
          facts.isNullable(item)
              ? places.read(
                  Kind.READ_SKIPPED, terminals.skippedText(skip), true, link(item, output, next))
              : places.add(Kind.SKIP, skip, link(item, output, next));
      case SKIP_IF_READ, SKIP_FIRST -> skipIfRead(around, output, next);
      case CONTESTED -> calls.contested(around, output, next);
      case GLUE -> between(Kind.GLUE, item, output, Kind.UNGLUE, next);
      case NON_EMPTY -> between(Kind.MUST_READ, item, output, Kind.HAS_READ, next);
      case AT_START -> between(Kind.AT_START, item, output, Kind.BACK_FROM_START, next);
      case LONGEST -> calls.token(around, output, next);
      case AND, NOT -> {
        Place test =
            places.read(
                around.effect() == Effect.AND ? Kind.AND : Kind.NOT,
                terminals.test(around),
                true,
                next);
        test.failsAfterSkip = skip;
        test.expected = Expectation.of(Expectation.Kind.END, around.name());
        yield test;
      }
      case SILENT -> link(item, Output.NOTHING, next);
      case AGAIN -> calls.call((Rule) item, output, next, false);
      case MARK -> mark(around, output, next);
      default -> throw new HandOver("a hand-written combinator");
    };
  }

  private Place mark(Around mark, Output output, Place next) {
    boolean captures = output == Output.VALUE;
    String outer = places.labels;
    places.labels = mark.name() != null ? mark.name() : outer;
    Place item =
        link(mark.item(), output, captures ? places.event(Event.MARK, mark.mark(), next) : next);
    places.labels = outer;
    return captures
        ? places.event(Combinator.holdsLeft(mark.item()) ? Event.OPEN_LEFT : Event.OPEN, 0, item)
        : item;
  }

  private Place skipIfRead(Around around, Output output, Place next) {
    Combinator item = around.item();
    Place end = facts.isNullable(item) ? places.add(Kind.UNSKIP, next) : next;
    return places.add(
        Kind.SKIP,
        facts.number(around.skip()),
        around.effect() == Effect.SKIP_FIRST
            ? between(Kind.HOLD, item, output, Kind.RELEASE, end)
            : link(item, output, end));
  }

  /** An item between two places. The second only matters if the item may be empty. */
  private Place between(Kind open, Combinator item, Output output, Kind close, Place next) {
    return places.add(
        open, link(item, output, facts.isNullable(item) ? places.add(close, next) : next));
  }

  RuleBody body(Rule rule) {
    return bodies.computeIfAbsent(rule, unused -> new RuleBody(rule.number(), facts.body(rule)));
  }
}
