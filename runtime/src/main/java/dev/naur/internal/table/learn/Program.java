package dev.naur.internal.table.learn;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.table.link.EventTables;
import dev.naur.internal.table.link.PlaceLinker;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Keywords;
import dev.naur.internal.table.model.Mode;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.ScanState;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.regex.Alphabet;
import dev.naur.internal.table.regex.Regexes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a grammar, linked for one kind of request, with all that has been learnt about it.
 */
public final class Program {
  public final Workspace workspace;
  public final Routine entry;
  public final EventTables events;
  public final String[] names;
  public final Keywords keywords;

  /** Matches all that the grammar's own skip takes, if it has one. */
  public final @Nullable Routine skip;

  /** Matches the longest literal or token, if those compete. */
  public final @Nullable Routine contest;

  /** Whether it calls a hand-written rule. */
  public final boolean hasCustom;

  /** For each skip, the grammar's own first, finds one piece of its text. */
  public final ScanState[] skipOnce;

  /** If the rule is only lexed, finds its longest match. */
  public final @Nullable Mode longest;

  /** Whether the scanner may drop a doomed reading without telling. */
  public final boolean scanDropsDoomed;

  public final Scanner scanner;
  final Gaps gaps;
  final Closures closures;
  public final Steps steps;
  public final Lives lives;
  public final Moves moves;
  public final Attempts attempts;

  private final FirstFollow lookahead;

  /**
   * Links it. The caller holds the workspace's lock.
   *
   * @param request one of the kind that it will serve, or null if the rule is only to be lexed
   */
  public Program(
      Workspace workspace, Rule entryRule, @Nullable Rule skipRule, @Nullable Request request) {
    Regexes regexes = new Regexes(workspace);
    PlaceLinker linker = new PlaceLinker(entryRule, skipRule, regexes);
    this.workspace = workspace;
    Terminal lexed = request == null ? linker.terminals.longest(entryRule) : null;
    this.entry =
        request == null
            ? requireNonNull(lexed).root()
            : linker.entry(entryRule, request.output(), request.whole(), skipRule != null);
    Routine[] skips = new Routine[linker.facts.skips.size()];
    Terminal[] pieces = new Terminal[skips.length];
    for (int i = 0; i < skips.length; i++) {
      Rule rule = linker.facts.skips.get(i);
      Combinator body = linker.facts.body(rule);
      pieces[i] = linker.terminals.token(pieceOf(body), rule.number());
      skips[i] = linker.root(body, Output.NOTHING);
    }
    this.skip = skipRule == null ? null : skips[0];
    linker.finish();
    this.contest = contestOf(linker.terminals.all);
    this.hasCustom =
        linker.terminals.all.stream().anyMatch(terminal -> terminal.kind == Terminal.Kind.CUSTOM);
    regexes.counts = true;
    this.scanDropsDoomed = linker.translator.dropsDoomed;
    this.keywords = new Keywords(linker.terminals.all);
    this.events = linker.events;
    this.names = events.names.toArray(new String[0]);
    this.scanner =
        new Scanner(
            workspace,
            linker.terminals.all,
            skips.length,
            regexes,
            new Alphabet(workspace, linker.translator.sets));
    this.skipOnce = new ScanState[pieces.length];
    Arrays.setAll(skipOnce, i -> scanner.start(pieces[i]));
    this.longest = lexed == null ? null : new Mode(scanner.start(lexed));
    StackSets sets = new StackSets(workspace);
    this.gaps = new Gaps(workspace, linker.places.count());
    this.lookahead = new FirstFollow(workspace, gaps, linker.terminals);
    this.closures = new Closures(workspace, sets, gaps, lookahead);
    this.steps = new Steps(workspace, sets, closures);
    this.lives = new Lives(workspace, sets, closures);
    this.moves = new Moves(workspace, sets, gaps, closures, events.deferred);
    this.attempts = new Attempts(workspace, gaps, closures, skips);
    for (Routine root : linker.roots) {
      root.initial = sets.push(root.start(), Stacks.EMPTY);
      root.initialHeld = sets.push(gaps.top(root.start(), gaps.of(Gap.HOLD, null)), Stacks.EMPTY);
      root.initialGlued = sets.push(gaps.top(root.start(), gaps.of(Gap.GLUE, null)), Stacks.EMPTY);
    }
  }

  private static @Nullable Routine contestOf(List<Terminal> terminals) {
    for (Terminal terminal : terminals) {
      if (terminal.contest != null) {
        return terminal.contest.root();
      }
    }
    return null;
  }

  /** Skipped text is any number of one token. */
  private static Around pieceOf(Combinator skip) {
    return (Around) ((Combinator.Repeat) skip).item();
  }

  public Mode learnMode(Stacks top) {
    Mode mode = scanner.mode(lookahead.expected(top));
    workspace.emptyLater(top);
    top.mode = mode;
    return mode;
  }
}
