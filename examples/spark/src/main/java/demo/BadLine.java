package demo;

import dev.naur.ParseError;

/** A line that is no hit, and why. A task sees only part of a file, so each line is line 1. */
public final class BadLine {
  private String file;
  private String text;
  private String reason;

  static BadLine of(String file, String text, ParseError error) {
    BadLine line = new BadLine();
    line.file = file;
    line.text = text;
    line.reason = error.message();
    return line;
  }

  public String getFile() {
    return file;
  }

  public void setFile(String file) {
    this.file = file;
  }

  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = text;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
