package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.Trie;
import dev.naur.internal.table.regex.Alphabet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state of the scanner's automaton. It knows which terminals have matched so far and which
 * register holds the end of each, so its last state knows the symbol.
 */
public final class ScanState extends Trie {
  private static final ScanState[] NO_STATES = {};

  /** Where each ASCII char leads, as far as that is known. */
  public final @Nullable ScanState[] ascii;

  /** The same for the classes of the {@link Alphabet}. */
  public @Nullable ScanState @Nullable [] others;

  /** Takes the offset of the char that led here. Register 0 is never read. */
  public final int register;

  /** In a last state, takes the offset after that char. */
  public final int lastRegister;

  /** Null unless it is a last state. */
  public final @Nullable Symbol symbol;

  /** Null in a last state. */
  public final @Nullable ScanProgress progress;

  /** For a state right after the start: whether just that char has matched, or nothing can. */
  public final boolean isOneChar;

  public final boolean isNoMatch;

  /** After the code of a token, the symbol for all of that token, once it is known. */
  public @Nullable Symbol ofToken;

  /** Whether it is to be emptied with the tables. */
  public boolean hasLearnt;

  public ScanState(ScanProgress progress) {
    super(progress.hashCode());
    this.ascii = new ScanState[128];
    this.register = progress.register;
    this.lastRegister = 0;
    this.symbol = null;
    this.progress = progress;
    this.isOneChar = false;
    this.isNoMatch = false;
  }

  public ScanState(Symbol symbol, int register, int lastRegister) {
    super(symbol.hash);
    this.ascii = NO_STATES;
    this.register = register;
    this.lastRegister = lastRegister;
    this.symbol = symbol;
    this.progress = null;
    this.isOneChar = symbol.unknown.length == 0 && lastRegister != 0;
    this.isNoMatch = symbol.unknown.length == 0 && symbol.registers.length == 0;
  }

  public @Nullable ScanState onClass(int number) {
    ScanState[] known = others;
    return known != null && number < known.length ? known[number] : null;
  }

  @Override
  protected void empty() {
    Arrays.fill(ascii, null);
    others = null;
    hasLearnt = false;
  }
}
