package dev.naur.internal.text;

/**
 * What {@code @Indentation} writes into the text that the engines read, right after the last token
 * of a line. Each is a noncharacter that no class of such a grammar matches.
 */
public enum Marker {
  NEWLINE('\uFDD0', "end of line"),
  INDENT('\uFDD1', "an indented block"),
  DEDENT('\uFDD2', "end of block");

  private final char code;
  private final String shown;

  Marker(char code, String shown) {
    this.code = code;
    this.shown = shown;
  }

  public char code() {
    return code;
  }

  /** What syntax errors call it. */
  public String shown() {
    return shown;
  }
}
