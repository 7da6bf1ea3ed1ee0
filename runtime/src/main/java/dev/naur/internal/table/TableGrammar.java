package dev.naur.internal.table;

import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.EntryMatches;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.link.EventTables;
import dev.naur.internal.table.link.GraphFacts;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Terminal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One parser object on the tables of its grammar. It adds its own actions and hand-written rules.
 */
public final class TableGrammar {
  private final Tables tables;
  private final IntFunction<Rule> rules;
  private final int skip;
  private final Map<EventTables.Site, Rule> recalling = new ConcurrentHashMap<>();
  private final Map<Integer, Actions> actions = new ConcurrentHashMap<>();

  /** Takes the rules by their numbers, and that of the rule for skipped text or -1. */
  public TableGrammar(Tables tables, IntFunction<Rule> rules, int skip) {
    this.tables = tables;
    this.rules = rules;
    this.skip = skip;
  }

  /** Prepares a parse, or returns null if the tables cannot run this entry. */
  public @Nullable TableParse parse(int entry, Request request) {
    Program program = program(entry, request);
    return program == null ? null : new TableParse(this, program, entry, request);
  }

  /** The matches of an entry that is called so deep, or null if the tables cannot tell. */
  public @Nullable EntryMatches matches(int entry, Request request, int depth) {
    Program program = program(entry, request);
    if (program == null) {
      return null;
    }
    Runs runs = new Runs(this, program, request.brief());
    try {
      return new EntryRun(runs, new Results(this, entry, request, runs), request.from(), depth);
    } catch (HandOver e) {
      Probe.countTableHandOver();
      return null;
    }
  }

  /**
   * Lexes the text of a request, within its limits.
   *
   * @param rule the number of a lexical rule, for {@link TokenReader#longest}
   */
  public TokenReader reader(int rule, Request request) {
    return new TokenReader(this, tables.lexicalProgram(this, rule), rule, request);
  }

  /** The same grammar with other rules of the same shape, and so with other actions. */
  public TableGrammar withRules(IntFunction<Rule> copies) {
    return new TableGrammar(tables, copies, skip);
  }

  @Nullable Program program(int entry, Request request) {
    return tables.program(this, entry, request);
  }

  public Rule rule(int number) {
    return rules.apply(number);
  }

  /** The rule that matches a terminal of kind {@link Terminal.Kind#RECALLING}. */
  Rule longestMatch(Terminal token) {
    return recalling.computeIfAbsent(
        new EventTables.Site(token.rule, token.part),
        site ->
            Rule.of(
                new Around(
                    Effect.LONGEST, GraphFacts.all(rule(site.rule()).body()).get(site.index()))));
  }

  @Nullable Rule skip() {
    return skip < 0 ? null : rule(skip);
  }

  Actions actions(Program program, int entry, Request request) {
    Actions known = actions.get(Tables.key(entry, request));
    if (known == null || known.events != program.events) {
      known = new Actions(program.events);
      actions.put(Tables.key(entry, request), known);
    }
    return known;
  }

  /** This object's actions under the numbers of one program, each found when it first runs. */
  final class Actions {
    private final EventTables events;

    /** Threads may race on it, as the fields of a lambda are final. */
    private final @Nullable Action[] found;

    private Actions(EventTables events) {
      this.events = events;
      this.found = new Action[events.actions.size() + 1];
    }

    @Nullable Action get(int number) {
      Action action = found[number];
      return action != null || number == 0 ? action : find(number);
    }

    /** Finds its neighbours in the same rule too, as each search walks all of that rule. */
    private @Nullable Action find(int number) {
      List<EventTables.Site> sites = events.actions;
      int rule = sites.get(number - 1).rule();
      List<Combinator> all = GraphFacts.all(rule(rule).body());
      int first = number - 1;
      while (first > 0 && sites.get(first - 1).rule() == rule) {
        first--;
      }
      for (int i = first; i < sites.size() && sites.get(i).rule() == rule; i++) {
        found[i + 1] = ((Combinator.Reduce) all.get(sites.get(i).index())).action();
      }
      return found[number];
    }
  }
}
