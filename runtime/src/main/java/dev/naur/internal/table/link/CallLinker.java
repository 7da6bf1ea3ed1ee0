package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Place.Kind;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Links the uses of rules: as calls, as jumps, or as terminals. */
final class CallLinker {
  private final PlaceLinker linker;
  private final Places places;
  private final EventTables events;
  private final GraphFacts facts;
  private final TerminalTable terminals;
  private final Map<Output, IdentityHashMap<Rule, Routine>> routines = new HashMap<>();
  private final IdentityHashMap<Combinator, Integer> tokenBuilders = new IdentityHashMap<>();

  // Where the node in hand stands.
  private @Nullable Rule contest;
  boolean isInToken;

  CallLinker(PlaceLinker linker) {
    this.linker = linker;
    this.places = linker.places;
    this.events = linker.events;
    this.facts = linker.facts;
    this.terminals = linker.terminals;
  }

  Place contested(Around use, Output output, Place next) {
    contest = use.skip();
    Place read = linker.link(use.item(), output, next);
    contest = null;
    return read;
  }

  /** A literal or a token, as it is matched here. */
  Terminal inContest(Terminal terminal) {
    return contest == null ? terminal : terminals.contested(terminal, contest);
  }

  Place token(Around token, Output output, Place next) {
    Terminal terminal = inContest(terminals.token(token, linker.body.rule));
    boolean nullable = facts.isNullable(token);
    List<Combinator> built =
        output == Output.VALUE ? GraphFacts.eventsOfToken(token.item()) : List.of();
    if (built != null) {
      return places.read(
          Kind.READ, terminal, nullable, linker.link(new Combinator.Sequence(built), output, next));
    }
    Integer number = tokenBuilders.get(token);
    if (number == null) {
      number = EventTables.add(events.tokens, linker.root(token.item(), output));
      tokenBuilders.put(token, number);
    }
    return readAndBuild(terminal, nullable, Event.TOKEN, number, next);
  }

  private Place readAndBuild(
      Terminal terminal, boolean nullable, int event, int number, Place next) {
    return places.event(
        Event.BEGIN,
        0,
        places.read(Kind.READ, terminal, nullable, places.event(event, number, next)));
  }

  Place call(Rule callee, Output wanted, Place next, boolean nests) {
    String leaf = callee.leaf();
    if (wanted == Output.TREE && leaf != null) {
      return openRule(call(callee, Output.NOTHING, leafEnd(leaf, next), nests));
    }
    Output output =
        wanted == Output.VALUE && callee.kind() == Rule.Kind.TEXT ? Output.NOTHING : wanted;
    if (facts.isCustom(callee)) {
      return builtByBacktracking(callee, terminals.custom(callee), output, next);
    } else if (leaf != null || GraphFacts.is(facts.body(callee), Effect.LONGEST)) {
      if (output == Output.VALUE
          && facts.body(callee) instanceof Around whole
          && GraphFacts.eventsOfToken(whole.item()) == null
          && facts.remembers(whole)) {
        return builtByBacktracking(
            callee, inContest(terminals.token(whole, callee.number())), output, next);
      }
      // A token is one terminal, and needs no frame.
      RuleBody caller = linker.body;
      linker.body = linker.body(callee);
      isInToken = true;
      Place token = rule(output, next);
      isInToken = false;
      linker.body = caller;
      return token;
    }
    Routine routine = routine(callee, output);
    List<Integer> waiting = new ArrayList<>();
    Place end = next;
    for (; end.kind == Kind.EVENT; end = end.next) {
      waiting.add(end.number);
    }
    // What waits is built when the callee's scope closes, so it needs one.
    if (!nests && end.kind == Kind.RETURN && (waiting.isEmpty() || output != Output.NOTHING)) {
      Place jump = places.call(Kind.JUMP, routine, next);
      jump.number = waiting.isEmpty() ? -1 : EventTables.add(events.deferred, Event.pack(waiting));
      return jump;
    }
    next.nests |= nests;
    return places.call(Kind.CALL, routine, next);
  }

  private Place builtByBacktracking(Rule rule, Terminal terminal, Output output, Place next) {
    int use =
        EventTables.add(
            events.customs, new EventTables.CustomUse(rule.number(), output == Output.VALUE));
    return readAndBuild(terminal, facts.isNullable(rule), Event.CUSTOM, use, next);
  }

  private Routine routine(Rule rule, Output output) {
    IdentityHashMap<Rule, Routine> known =
        routines.computeIfAbsent(output, unused -> new IdentityHashMap<>());
    Routine routine = known.get(rule);
    if (routine == null) {
      routine = places.newRoutine(facts.isNullable(rule));
      routine.rule = rule.number();
      routine.testsAdvance = linker.body(rule).testsAdvance;
      known.put(rule, routine);
      linker.later(routine, linker.body(rule), () -> rule(output, places.add(Kind.RETURN)));
    }
    return routine;
  }

  /** The whole of the rule in hand. */
  private Place rule(Output output, Place next) {
    return output == Output.NOTHING
        ? linker.link(linker.body.combinator, output, next)
        : openRule(
            linker.link(linker.body.combinator, output, places.event(Event.CLOSE_RULE, 0, next)));
  }

  private Place openRule(Place next) {
    return places.event(Event.OPEN_RULES, 1, next);
  }

  private Place leafEnd(String name, Place next) {
    return places.event(Event.NODE_AND_CLOSE, events.name(name), next);
  }
}
