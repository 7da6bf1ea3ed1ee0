package dev.naur.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * What {@code @Indentation} writes into the text that the engines read, right after the last token
 * of a line. Each is a noncharacter that no class of such a grammar matches.
 */
public enum Marker {
  NEWLINE('\uFDD0', "end of line"),
  INDENT('\uFDD1', "an indented block"),
  DEDENT('\uFDD2', "end of block"),

  /** Before a line that fits no open block. No grammar can take it. */
  BAD_DEDENT('\uFDD3', "a line whose indentation matches no enclosing block"),

  /** The same, where the line has tabs for the spaces of its block, or spaces for its tabs. */
  MIXED_BLANKS('\uFDD4', "a line whose indentation mixes tabs and spaces unlike that of its block");

  private static final Marker[] ALL = values();

  private final char code;
  private final String shown;

  Marker(char code, String shown) {
    this.code = code;
    this.shown = shown;
  }

  /** The marker with this code, if there is one. */
  public static @Nullable Marker of(char code) {
    int index = code - NEWLINE.code;
    return index >= 0 && index < ALL.length ? ALL[index] : null;
  }

  /** The noncharacter that the engines read where the user's own text has this marker's code. */
  public char disguise() {
    return (char) (code + ALL.length);
  }

  /** Whether it stands for a fault in the indentation. */
  public boolean isFault() {
    return this == BAD_DEDENT || this == MIXED_BLANKS;
  }

  public char code() {
    return code;
  }

  /** What syntax errors call it. */
  public String shown() {
    return shown;
  }
}
