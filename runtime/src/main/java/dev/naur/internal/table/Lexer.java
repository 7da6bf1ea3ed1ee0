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
  private static final int[] NO_SKIPS = {};

  private final Runs runs;
  private final Program program;
  private final String text;
  private final @Nullable ScanState firstSkip;

  /** Those of a coded text, if this reads only whole tokens. They spare it the fillers. */
  byte @Nullable [] tokenLengths;

  /** The registers: where the groups of the last symbol end. */
  int[] ends = new int[2 * ScanProgress.REGISTERS];

  /** The end of the text that the first skip took last, and its start. */
  int skippedTo;

  private int skippedFrom = -1;

  /** The same two for the other skips, by their numbers. */
  private int[] otherSkips = NO_SKIPS;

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
    this.firstSkip = program.skipOnce.length == 0 ? null : program.skipOnce[0];
    this.droppedDoomed = program.scanDropsDoomed;
  }

  /** The symbol at an offset, or null if {@link #asked} has to be answered first. */
  @Nullable Symbol read(Mode mode, int offset) {
    ScanState here = mode.here;
    ScanState afterSkip = mode.afterSkip;
    Symbol symbol;
    if (mode.afterOthers != null) {
      return readAfterEach(mode.afterOthers, offset);
    } else if (afterSkip == null) {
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

  /** Takes the scanner's starts by the numbers of their skips. */
  private @Nullable Symbol readAfterEach(@Nullable ScanState[] starts, int offset) {
    // Skipping uses the registers too, so it comes first.
    for (int skip = 1; skip < starts.length; skip++) {
      if (starts[skip] != null && !skip(skip, offset)) {
        return null;
      }
    }
    Symbol symbol = null;
    for (int skip = 0; skip < starts.length; skip++) {
      ScanState start = starts[skip];
      if (start != null) {
        int base = symbol == null ? 0 : symbol.width;
        makeRoom(base + ScanProgress.REGISTERS);
        Symbol more = scan(start, skip == 0 ? offset : skippedTo(skip), base);
        symbol = symbol == null ? more : join(symbol, more);
      }
    }
    return requireNonNull(symbol).unknown.length == 0 ? symbol : withAnswers(symbol, offset);
  }

  private void makeRoom(int registers) {
    if (registers > ends.length) {
      ends = Arrays.copyOf(ends, 2 * registers);
    }
  }

  /** Runs the automaton. Its registers begin at {@code base}. */
  private Symbol scan(ScanState start, int from, int base) {
    // Most symbols are known after one char, and this much is small enough to be inlined.
    char c = from < text.length() ? text.charAt(from) : Character.MAX_VALUE;
    ScanState next = c < 128 ? start.ascii[c] : null;
    if (next == null || next.symbol == null) {
      byte[] lengths = tokenLengths;
      return lengths != null && lengths[from] > 0
          ? scanToken(start, next, from, from + lengths[from], base)
          : scanFully(start, from, base);
    }
    ends[base + next.lastRegister] = from + 1;
    reach = Math.max(reach, from + 1);
    return next.symbol;
  }

  /** The symbol of a coded token depends on its code alone. */
  private Symbol scanToken(ScanState start, @Nullable ScanState known, int from, int to, int base) {
    ScanState first =
        known != null
            ? known
            : text.charAt(from) < 128
                ? learnAscii(start, text.charAt(from))
                : onOther(start, text.codePointAt(from));
    Symbol symbol = first.ofToken;
    if (symbol == null) {
      symbol = scanFully(start, from, base);
      if (first.symbol == null && symbol.unknown.length == 0 && symbol.registers.length == 1) {
        first.ofToken = symbol;
      }
      return symbol;
    }
    ends[base + symbol.registers[0]] = to;
    reach = Math.max(reach, to + 1);
    return symbol;
  }

  private Symbol scanFully(ScanState start, int from, int base) {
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
        spendIfLong(p - from);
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

  /** Finds the end of a skip's text. Returns false if something has to be answered first. */
  boolean skip(int skip, int from) {
    if (skip == 1) {
      return skip(from);
    } else if (otherSkips.length == 0) {
      otherSkips = new int[2 * program.skipOnce.length + 2];
      Arrays.fill(otherSkips, -1);
    }
    ScanState start = program.skipOnce[skip - 1];
    int end =
        skipPieces(
            start,
            from <= otherSkips[2 * skip + 1] && joins(start, otherSkips[2 * skip], from)
                ? otherSkips[2 * skip + 1]
                : from);
    otherSkips[2 * skip] = from;
    otherSkips[2 * skip + 1] = end < 0 ? ~end : end;
    return end >= 0;
  }

  /** The same for the first skip, which in most grammars is the only one. */
  private boolean skip(int from) {
    byte[] lengths = tokenLengths;
    int next = lengths == null ? from : from - Math.min(lengths[from], 0);
    if (lengths != null && lengths[next] > 0) {
      skippedFrom = from;
      skippedTo = next;
      return true;
    }
    ScanState start = requireNonNull(firstSkip);
    int end =
        skipPieces(start, from <= skippedTo && joins(start, skippedFrom, from) ? skippedTo : from);
    skippedFrom = from;
    if (end < 0) {
      skippedTo = ~end;
      return false;
    }
    skippedTo = end;
    return true;
  }

  /** The end of the text that a skip took last. */
  int skippedTo(int skip) {
    return skip == 1 ? skippedTo : otherSkips[2 * skip + 1];
  }

  /** Returns the end, or the complement of the offset at which something has to be answered. */
  private int skipPieces(ScanState start, int from) {
    String chars = text;
    int p = from;
    while (p < chars.length()) {
      char c = chars.charAt(p);
      ScanState next = c < 128 ? start.ascii[c] : null;
      if (next != null && next.isOneChar) {
        p++;
      } else if (next != null && next.isNoMatch) {
        break;
      } else {
        Symbol symbol = scanFully(start, p, 0);
        symbol = symbol.unknown.length == 0 ? symbol : withAnswers(symbol, p);
        if (symbol == null) {
          return ~p;
        } else if (symbol.registers.length == 0) {
          break;
        }
        p = ends[symbol.registers[0]];
      }
    }
    spendIfLong(p - from);
    return p;
  }

  /**
   * Whether a skip from one offset comes to another. Under {@code 'a' ~ ' '* 'b'} each of a row of
   * blanks is read too, and the rest of the row must not be skipped anew after each.
   */
  private boolean joins(ScanState start, int from, int to) {
    if (from < 0 || to != from + 1) {
      return to == from;
    }
    char c = text.charAt(from);
    ScanState next = c < 128 ? start.ascii[c] : null;
    return next != null && next.isOneChar;
  }

  private void spendIfLong(int chars) {
    if (chars > LONG_SCAN) {
      runs.budget.spend(chars / CHARS_IN_A_UNIT);
    }
  }

  /** Adds the matches about which the scanner could not tell. */
  private @Nullable Symbol withAnswers(Symbol scanned, int offset) {
    Symbol symbol = scanned;
    for (Terminal terminal : scanned.unknown) {
      int at = terminal.afterSkip == 0 ? offset : skippedTo(terminal.afterSkip);
      int[] found =
          terminal.kind == Terminal.Kind.SKIP
              ? new int[] {skippedTo(terminal.rule)}
              : answer(terminal, at, true);
      if (found != null && terminal.contest != null && found.length > 0 && found[0] > at) {
        int[] longest = answer(terminal.contest, at, false);
        if (longest != null && longest.length > 0 && longest[0] > found[0]) {
          continue;
        }
        found = longest == null ? null : found;
      }
      if (found == null) {
        return null;
      }
      for (int end : found) {
        makeRoom(symbol.width + 1);
        ends[symbol.width] = end;
        symbol = join(symbol, end == at ? terminal.matchesEmpty : terminal.matchesText);
      }
    }
    return symbol;
  }

  /** The ends of a terminal's matches, or null if it has to be asked about. */
  private int @Nullable [] answer(Terminal terminal, int at, boolean showsInErrors) {
    Runs.Answer answer = runs.answer(terminal, at);
    if (answer == null) {
      asked = terminal;
      askedAt = at;
      return null;
    }
    reach = Math.max(reach, answer.reach);
    droppedDoomed |= showsInErrors && answer.droppedDoomed;
    return answer.ends;
  }

  private Symbol join(Symbol first, Symbol second) {
    return first.get(second) instanceof Symbol.Joined joined
        ? joined.symbol
        : runs.learn(() -> program.scanner.learnJoined(first, second));
  }
}
