package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.model.Mode;
import dev.naur.internal.table.model.ScanProgress;
import dev.naur.internal.table.model.ScanState;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.regex.Alphabet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the symbol at an offset, for one run. */
final class Lexer {
  /**
   * A scan that reads this far is counted, as the text may be scanned again from the next offset.
   */
  private static final int LONG_SCAN = 256;

  private static final int CHARS_IN_A_UNIT = 32;

  final Runs runs;
  private final Program program;
  private final String text;

  /** The registers: where the groups of the last symbol end. */
  int[] ends = new int[2 * ScanProgress.REGISTERS];

  /** The end of the text that was skipped last, and its start. */
  int skippedTo;

  private int skippedFrom = -1;

  /** No char from this offset on has been looked at. The end of input counts as a char. */
  int reach;

  /** Whether a doomed reading was dropped, which an error would have to follow beyond the reach. */
  boolean droppedDoomed;

  /** The terminal that has to be run before the symbol is known, and at which offset. */
  @Nullable Terminal asked;

  int askedAt;

  Lexer(Runs runs) {
    this.runs = runs;
    this.program = runs.program;
    this.text = runs.text;
  }

  /** The symbol at an offset, or null if {@link #asked} has to be answered first. */
  @Nullable Symbol read(Mode mode, int offset) {
    ScanState here = mode.here;
    ScanState afterSkip = mode.afterSkip;
    Symbol symbol;
    if (afterSkip == null) {
      symbol = here == null ? Symbol.NOTHING : scan(here, offset, 0);
    } else if (!skip(offset)) {
      return null;
    } else if (here == null) {
      symbol = scan(afterSkip, skippedTo, 0);
    } else {
      symbol = scan(here, offset, 0);
      symbol = join(symbol, scan(afterSkip, skippedTo, symbol.width));
    }
    return symbol.unknown.length == 0 ? symbol : withAnswers(symbol, offset);
  }

  /** Runs the automaton. Its registers begin at {@code base}. */
  private Symbol scan(ScanState start, int from, int base) {
    String chars = text;
    int[] registers = ends;
    ScanState state = start;
    for (int p = from; ; ) {
      char c = p < chars.length() ? chars.charAt(p) : Character.MAX_VALUE;
      ScanState next;
      int width = 1;
      if (c < 128) {
        ScanState[] table = state.ascii;
        next = table[c];
        if (next == state) {
          // While the state stays, no char has to wait for the one before it.
          do {
            p++;
          } while (p < chars.length() && (c = chars.charAt(p)) < 128 && table[c] == state);
          registers[base + state.register] = p - 1;
          continue;
        }
        next = next != null ? next : learnAscii(state, c);
      } else {
        int codePoint = p < chars.length() ? chars.codePointAt(p) : -1;
        width = Character.charCount(codePoint);
        next = onOther(state, codePoint);
      }
      registers[base + next.register] = p;
      p += width;
      Symbol symbol = next.symbol;
      if (symbol != null) {
        registers[base + next.lastRegister] = p;
        reach = Math.max(reach, p);
        if (p - from > LONG_SCAN) {
          runs.budget.spend((p - from) / CHARS_IN_A_UNIT);
        }
        return symbol;
      }
      state = next;
    }
  }

  private ScanState learnAscii(ScanState state, char c) {
    return runs.learn(() -> program.scanner.learnAscii(state, c));
  }

  private ScanState onOther(ScanState state, int codePoint) {
    int number =
        codePoint < 0 ? Alphabet.END_OF_INPUT : program.scanner.alphabet.knownClass(codePoint);
    ScanState next = state.onClass(number);
    return next != null ? next : runs.learn(() -> program.scanner.learnOther(state, codePoint));
  }

  /** Finds the end of the skipped text. Returns false if something has to be answered first. */
  boolean skip(int from) {
    ScanState start = requireNonNull(program.skipOnce);
    String chars = text;
    int p = from == skippedFrom ? skippedTo : from;
    while (p < chars.length()) {
      char c = chars.charAt(p);
      ScanState first = c < 128 ? start.ascii[c] : null;
      if (first != null && first.isOneChar) {
        p++;
      } else if (first != null && first.isNoMatch) {
        break;
      } else {
        Symbol symbol = scan(start, p, 0);
        symbol = symbol.unknown.length == 0 ? symbol : withAnswers(symbol, p);
        if (symbol == null) {
          skippedFrom = from;
          skippedTo = p;
          return false;
        } else if (symbol.registers.length == 0) {
          break;
        }
        p = ends[symbol.registers[0]];
      }
    }
    skippedFrom = from;
    skippedTo = p;
    return true;
  }

  /** Adds the matches about which the scanner could not tell. */
  private @Nullable Symbol withAnswers(Symbol scanned, int offset) {
    Symbol symbol = scanned;
    for (Terminal terminal : scanned.unknown) {
      int at = terminal.position == Terminal.Position.AFTER_SKIP ? skippedTo : offset;
      Runs.Answer answer =
          terminal.kind == Terminal.Kind.SKIP
              ? new Runs.Answer(new int[] {skippedTo}, 0, false)
              : runs.answer(terminal, at);
      if (answer == null) {
        asked = terminal;
        askedAt = at;
        return null;
      }
      for (int end : answer.ends) {
        if (symbol.width >= ends.length) {
          ends = Arrays.copyOf(ends, 2 * symbol.width);
        }
        ends[symbol.width] = end;
        symbol = join(symbol, end == at ? terminal.matchesEmpty : terminal.matchesText);
      }
      reach = Math.max(reach, answer.reach);
      droppedDoomed |= answer.droppedDoomed;
    }
    return symbol;
  }

  private Symbol join(Symbol first, Symbol second) {
    return first.get(second) instanceof Symbol.Joined joined
        ? joined.symbol
        : runs.learn(() -> program.scanner.learnJoined(first, second));
  }
}
