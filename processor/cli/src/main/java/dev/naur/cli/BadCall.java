package dev.naur.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends the command with one line. */
final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  BadCall(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** Takes what was being done, such as "cannot read a.txt". */
  BadCall(String what, IOException cause) {
    this(what + ": " + why(cause));
  }

  String reason() {
    return reason;
  }

  private static String why(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }
}
