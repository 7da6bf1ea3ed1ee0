package dev.naur.internal.table.learn;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Mode;
import dev.naur.internal.table.model.ScanProgress;
import dev.naur.internal.table.model.ScanState;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.regex.Alphabet;
import dev.naur.internal.table.regex.Derivatives;
import dev.naur.internal.table.regex.Derivatives.Derivative;
import dev.naur.internal.table.regex.Regex;
import dev.naur.internal.table.regex.Regexes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the scanner's automaton, a transition at a time, and the symbols that it gives. */
@SuppressWarnings("ReferenceEquality") // Equal regexes are one object.
public final class Scanner {
  private static final int STATE_BYTES = 800;
  private static final int BYTES_FOR_A_TERMINAL = 16;
  private static final int SYMBOL_BYTES = 320;

  public final Alphabet alphabet;

  private final Workspace workspace;
  private final List<Terminal> terminals;
  private final int skips;
  private final Regexes regexes;
  private final Derivatives derivatives;
  private final Map<ScanProgress, ScanState> states;
  private final Map<Symbol, Symbol> symbols;
  private final Map<BitSet, Mode> modes;

  Scanner(
      Workspace workspace,
      List<Terminal> terminals,
      int skips,
      Regexes regexes,
      Alphabet alphabet) {
    this.workspace = workspace;
    this.terminals = terminals;
    this.skips = skips;
    this.regexes = regexes;
    this.alphabet = alphabet;
    this.derivatives = new Derivatives(workspace, regexes);
    this.states = workspace.newMap();
    this.symbols = workspace.newMap();
    this.modes = workspace.newMap();
  }

  /** The mode for these terminals. The set must not change afterwards. */
  Mode mode(BitSet expected) {
    Mode mode = modes.get(expected);
    if (mode == null) {
      ScanProgress[] groups = new ScanProgress[skips + 1];
      Arrays.setAll(groups, unused -> new ScanProgress());
      for (int id = expected.nextSetBit(0); id >= 0; id = expected.nextSetBit(id + 1)) {
        Terminal terminal = terminals.get(id);
        groups[terminal.afterSkip].goOn(terminal, terminal.regex);
        if (terminal.contest != null) {
          groups[terminal.afterSkip].contest = terminal.contest.regex;
        }
      }
      @Nullable ScanState[] starts = new ScanState[groups.length];
      for (int skip = 0; skip < groups.length; skip++) {
        starts[skip] = groups[skip].isLast() ? null : state(groups[skip]);
      }
      mode = new Mode(starts);
      modes.put(expected, mode);
    }
    return mode;
  }

  /** The state that looks for one terminal. */
  ScanState start(Terminal terminal) {
    ScanProgress progress = new ScanProgress();
    progress.goOn(terminal, terminal.regex);
    return state(progress);
  }

  public ScanState learnAscii(ScanState from, char c) {
    ScanState to = next(from, alphabet.ascii(c));
    from.ascii[c] = to;
    return to;
  }

  /** The same for a code point beyond ASCII, or with -1 for the end of input. */
  public ScanState learnOther(ScanState from, int codePoint) {
    int number = codePoint < 0 ? Alphabet.END_OF_INPUT : alphabet.classify(codePoint);
    ScanState to = from.onClass(number);
    if (to == null) {
      to = next(from, alphabet.ofClass(number));
      ScanState[] known = from.others == null ? new ScanState[0] : from.others;
      ScanState[] more = Arrays.copyOf(known, Math.max(known.length, number + 1));
      workspace.hold(4 * (more.length - known.length));
      more[number] = to;
      from.others = more;
    }
    return to;
  }

  private ScanState next(ScanState from, Alphabet.Letter letter) {
    if (!from.hasLearnt) {
      workspace.emptyLater(from);
      from.hasLearnt = true;
    }
    ScanProgress before = requireNonNull(from.progress);
    ScanProgress after = new ScanProgress(before);
    List<Terminal> ended = new ArrayList<>();
    for (int i = 0; i < before.live.size(); i++) {
      Terminal terminal = before.live.get(i);
      Derivative derivative = derivatives.of(before.rests.get(i), letter);
      if (terminal.kind == Terminal.Kind.TEST) {
        test(terminal, derivatives.either(derivative), after);
        continue;
      }
      boolean ends = derivative.ended() == Regex.EMPTY;
      if (derivative.rest() == Regex.UNKNOWN || (!ends && derivative.ended() != Regex.NONE)) {
        after.giveUp(terminal);
        continue;
      } else if (ends && before.atStart) {
        after.matchEmpty(terminal);
      } else if (ends) {
        ended.add(terminal);
      }
      if (derivative.rest() != Regex.NONE) {
        after.goOn(terminal, derivative.rest());
      }
    }
    if (before.contest != Regex.NONE) {
      contest(derivatives.of(before.contest, letter), ended, after);
    }
    after.register = after.match(ended);
    // If all that is left has matched, the next char need not be seen.
    if (Collections.frequency(after.rests, Regex.EMPTY) == after.rests.size()
        && (after.contest == Regex.NONE || after.contest == Regex.EMPTY)) {
      if (after.contest == Regex.EMPTY) {
        after.contestedMatches(terminals).forEach(after::bar);
      }
      after.lastRegister = after.match(after.live);
      after.live.clear();
      after.rests.clear();
      after.contest = Regex.NONE;
    }
    return state(after);
  }

  /**
   * Bars the matches that the contest has just passed, and keeps it going while it could bar more.
   *
   * @param ended the terminals whose matches end before the letter, and are still to be noted
   */
  private void contest(Derivative contest, List<Terminal> ended, ScanProgress after) {
    if (contest.ended() != Regex.NONE) {
      after
          .contestedMatches(terminals)
          .forEach(contest.ended() == Regex.EMPTY ? after::bar : after::giveUp);
    }
    List<Terminal> atStake = after.contestedMatches(terminals);
    atStake.addAll(ended);
    atStake.addAll(after.live);
    atStake.removeIf(terminal -> terminal.contest == null);
    if (contest.rest() == Regex.UNKNOWN) {
      atStake.forEach(after::abandon);
      ended.removeAll(atStake);
    } else if (!atStake.isEmpty()) {
      after.contest = contest.rest();
    }
  }

  private void test(Terminal terminal, Regex rest, ScanProgress after) {
    if (rest == Regex.UNKNOWN) {
      after.giveUp(terminal);
    } else if (regexes.isNullable(rest)) {
      after.matchEmpty(terminal);
    } else if (rest != Regex.NONE) {
      after.goOn(terminal, rest);
    }
  }

  private ScanState state(ScanProgress progress) {
    workspace.spend(1 + progress.live.size() / 8);
    ScanState state = states.get(progress);
    if (state == null) {
      boolean isLast = progress.isLast();
      workspace.hold(
          isLast ? SYMBOL_BYTES : STATE_BYTES + BYTES_FOR_A_TERMINAL * progress.live.size());
      state =
          isLast
              ? new ScanState(
                  intern(progress.toSymbol(terminals)), progress.register, progress.lastRegister)
              : new ScanState(progress);
      states.put(progress, state);
    }
    return state;
  }

  public Symbol learnJoined(Symbol first, Symbol second) {
    Symbol joined = intern(first.join(second));
    return ((Symbol.Joined) first.add(new Symbol.Joined(second, joined), workspace)).symbol;
  }

  /** The symbol that gives the tags of a step these ranks. */
  public Symbol learnRetagging(Step step, int[] ranks) {
    int[] tags = requireNonNull(step.tags);
    int[] newTags = new int[tags[tags.length - 1] + 1];
    for (int i = 0; i < tags.length; i++) {
      newTags[tags[i]] = ranks[i];
    }
    Symbol symbol = intern(Symbol.retagging(newTags));
    Symbol[] known = step.retaggings == null ? new Symbol[0] : step.retaggings;
    Symbol[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = symbol;
    workspace.hold(4 * newTags.length);
    step.retaggings = more;
    return symbol;
  }

  private Symbol intern(Symbol symbol) {
    Symbol known = symbols.get(symbol);
    if (known != null) {
      return known;
    }
    workspace.hold(SYMBOL_BYTES + 8 * symbol.terminals.length);
    symbols.put(symbol, symbol);
    return symbol;
  }
}
