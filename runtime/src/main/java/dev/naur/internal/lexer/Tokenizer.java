package dev.naur.internal.lexer;

import dev.naur.ParseError;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.EditedSource;
import dev.naur.internal.text.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts one text into tokens as ANTLR 4 does, on one thread. */
public final class Tokenizer {
  /** What {@link #next} gives after the last token. */
  public static final int END = -1;

  /** More empty matches than this at one offset would go on for ever. */
  private static final int MAX_EMPTY = 64;

  private static final int STEPS_FOR_A_WAY = 4;
  private static final int CHARS_BETWEEN_POLLS = 1 << 16;

  private final Lexicon lexicon;
  private final Dfa dfa;
  private final Source source;
  private final String text;
  private final int from;
  private final int to;
  private final long maxSteps;

  /** The stack of modes, whose top is the mode in force. */
  private int[] modes = new int[8];

  private int top;

  /** Where the last token begins and ends. */
  public int start;

  public int end;

  /** Whether more text could have changed the last token. */
  public boolean sawEnd;

  private boolean isSkipped;
  private boolean isOver;
  private boolean sawPair;
  private int emptyMatches;
  private long steps;
  private long nextPoll;

  /** Starts in the first mode. */
  public Tokenizer(Lexicon lexicon, Source source, int from, int to, LimitsImpl limits) {
    this.lexicon = lexicon;
    this.dfa = lexicon.dfa;
    this.source = source;
    this.text = source.text();
    this.from = from;
    this.to = to;
    this.end = from;
    this.maxSteps = limits.maxSteps(to - from);
    this.nextPoll = (long) from + CHARS_BETWEEN_POLLS;
  }

  /** The stack of modes, with the one in force last. */
  public int[] modes() {
    return Arrays.copyOf(modes, top + 1);
  }

  /** Goes on with such a stack. */
  public void setModes(int[] stack) {
    modes = stack.clone();
    top = stack.length - 1;
  }

  /**
   * Reads a token, skipped or not, and gives its code.
   *
   * @throws dev.naur.ParseException if a limit is met, or the thread is interrupted
   */
  public int next() {
    start = end;
    int channel = 0;
    isSkipped = false;
    // The code of the last piece, if that has asked for more. The end of input drops such text.
    int unfinished = END;
    while (!isOver) {
      int piece = end;
      int number = match(piece);
      emptyMatches = end == piece ? emptyMatches + 1 : 0;
      if (piece == to && (number < 0 || emptyMatches > MAX_EMPTY)) {
        isOver = true;
        isSkipped = number < 0;
        return number >= 0 ? Lexicon.ERROR : start == to ? END : unfinished;
      } else if (number < 0 || emptyMatches > MAX_EMPTY) {
        end = text.offsetByCodePoints(piece, 1);
        sawPair |= end > piece + 1;
        emptyMatches = 0;
        isOver = end >= to;
        return Lexicon.ERROR;
      }
      int[] rule = lexicon.rules[number];
      isOver = end == to && rule[Lexicon.OUTCOME] != Lexicon.MORE;
      for (int i = Lexicon.COMMANDS; i < rule.length; i += 2) {
        if (rule[i] == Lexicon.CHANNEL) {
          channel = rule[i + 1];
        } else if (!changeMode(rule[i], rule[i + 1])) {
          return Lexicon.ERROR;
        }
      }
      if (rule[Lexicon.OUTCOME] != Lexicon.MORE) {
        isSkipped = channel != 0 || rule[Lexicon.OUTCOME] == Lexicon.SKIP;
        return channel != 0 ? channel : rule[Lexicon.CODE];
      }
      unfinished = rule[Lexicon.CODE];
    }
    return END;
  }

  /** Returns false for a pop with nothing to go back to. */
  private boolean changeMode(int command, int mode) {
    if (command == Lexicon.POP_MODE) {
      boolean mayPop = top > 0;
      top -= mayPop ? 1 : 0;
      return mayPop;
    } else if (command == Lexicon.PUSH_MODE && ++top == modes.length) {
      modes = Arrays.copyOf(modes, 2 * top);
    }
    modes[top] = mode;
    return true;
  }

  /** Gives the first rule with the longest match, and sets its {@link #end}; or -1. */
  private int match(int first) {
    String chars = text;
    int limit = to;
    Dfa.State state = checked(dfa.start(modes[top]));
    int rule = state.rule;
    int last = first;
    int p = first;
    while (p < limit && !state.isLast) {
      char c = chars.charAt(p);
      Dfa.@Nullable State[] table = state.ascii;
      Dfa.State next = c < Dfa.ASCII ? table[c] : null;
      if (next == null) {
        int codePoint = chars.codePointAt(p);
        next = after(state, codePoint);
        sawPair |= codePoint != c;
        p += Character.charCount(codePoint);
      } else if (next == state) {
        do {
          p++;
        } while (p < limit && (c = chars.charAt(p)) < Dfa.ASCII && table[c] == state);
      } else {
        p++;
      }
      state = next;
      if (state.rule >= 0) {
        rule = state.rule;
        last = p;
      }
    }
    if (!state.isLast) {
      sawEnd = true;

      int atEnd = after(state, Dfa.END).rule;
      last = atEnd >= 0 ? p : last;
      rule = atEnd >= 0 ? atEnd : rule;
    }
    end = last;
    // Each of many "/*" that are never closed is read to the end.
    steps += p - last;
    if (steps > maxSteps || p > nextPoll) {
      poll(p);
    }
    return rule;
  }

  private Dfa.State after(Dfa.State state, int codePoint) {
    Dfa.State next = dfa.known(state, codePoint);
    if (next == null) {
      next = checked(dfa.learn(state, codePoint));
      steps += (long) STEPS_FOR_A_WAY * next.ways.size() + state.ways.size() / STEPS_FOR_A_WAY;
      if (steps > maxSteps) {
        poll(end);
      }
    }
    return next;
  }

  private Dfa.State checked(Dfa.@Nullable State state) {
    return state != null
        ? state
        : fail(
            Errors.limit(
                source,
                start,
                "the lexer's rules can read this token in more than " + Dfa.MAX_WAYS + " ways"));
  }

  private void poll(int offset) {
    nextPoll = (long) offset + CHARS_BETWEEN_POLLS;
    if (steps > maxSteps) {
      fail(Errors.tooManySteps(source, start, maxSteps));
    } else if (Thread.currentThread().isInterrupted()) {
      fail(Errors.interrupted(source, start));
    }
  }

  private static Dfa.State fail(ParseError error) {
    return new FailureImpl<Dfa.State>(error).orElseThrow();
  }

  /** See {@link Lexicon#code}. */
  Source code(boolean mayGoOn) {
    char[] codes = new char[to - from];
    Arrays.fill(codes, Lexicon.FILLER);
    EditedSource.Builder edits = new EditedSource.Builder(source, from, 0);
    byte[] lengths = new byte[to - from + 1];
    int skippedFrom = -1;
    int added = 0;
    boolean hasFailed = false;
    int done = from;
    for (int code = next(); code != END && !(mayGoOn && sawEnd); code = next()) {
      if (end == start) {
        // An empty token needs a char for its code.
        edits.disguise(start, start, ' ');
        if (to - from + ++added > codes.length) {
          int length = codes.length;
          codes = Arrays.copyOf(codes, length + added + length / 8);
          Arrays.fill(codes, length, codes.length, Lexicon.FILLER);
        }
      }
      codes[start - from + added - (end == start ? 1 : 0)] = (char) code;
      if (!isSkipped) {
        skippedFrom = -1;
        lengths[start - from] = (byte) (end - start > Byte.MAX_VALUE ? 0 : end - start);
      } else if (end - start <= Byte.MAX_VALUE) {
        skippedFrom = skippedFrom < 0 || end - skippedFrom > Byte.MAX_VALUE ? start : skippedFrom;
        lengths[skippedFrom - from] = (byte) (skippedFrom - end);
      }
      done = end;
      hasFailed |= code == Lexicon.ERROR;
      if (hasFailed && steps > maxSteps / 2) {
        // No parse gets here, and the first error says more than a limit would.
        done = to;
        break;
      }
    }
    String written = edits.textUpTo(done);
    for (int i = 0; sawPair && i < written.length(); i++) {
      if (written.codePointAt(i) > Character.MAX_VALUE) {
        Character.toChars(Lexicon.WIDE + codes[i], codes, i++);
      }
    }
    return edits.buildCoded(
        written, new String(codes, 0, written.length()), added == 0 ? lengths : null, lexicon);
  }
}
