package dev.naur.cli;

import dev.naur.internal.text.Escapes;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;

/** The three standard streams. Results go to one and errors to another, both in UTF-8. */
final class Console {
  private static final String RED = "\u001B[1;31m";
  private static final String YELLOW = "\u001B[1;33m";
  private static final String PLAIN = "\u001B[0m";
  private static final String CLEAR_LINE = "\r\u001B[K";

  final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean isTerminal;
  private final boolean hasColour;
  private final boolean showsOutput;
  private boolean showsProgress;

  /**
   * Takes the streams, and what is known of their ends.
   *
   * @param showsOutput whether results go to a terminal
   * @param isTerminal whether errors go to one
   */
  Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean showsOutput,
      boolean isTerminal,
      boolean hasColour) {
    this.showsOutput = showsOutput;
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8));
    this.isTerminal = isTerminal;
    this.hasColour = isTerminal && hasColour;
  }

  static Console system() {
    // System.out would hide a closed pipe, and the command would go on for nothing.
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1),
        isTerminal(2) && !"dumb".equals(System.getenv("TERM")),
        Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty());
  }

  /** Java can tell only whether input and output are both a terminal, so Linux is asked first. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      java.io.Console console = System.console();
      try {
        return console != null
            && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
      } catch (ReflectiveOperationException beforeJava22) {
        return true;
      }
    }
  }

  void print(CharSequence text) {
    endProgress();
    try {
      out.append(text);
    } catch (IOException e) {
      throw new BadCall("cannot write the output", e);
    }
  }

  void println(CharSequence line) {
    print(line);
    print("\n");
  }

  /** A text as it is for a pipe, and with its controls escaped for a terminal. */
  String safe(String text) {
    return showsOutput
        ? text.lines().map(Escapes::visible).collect(Collectors.joining("\n"))
        : text;
  }

  void flush() {
    endProgress();
    try {
      out.flush();
    } catch (IOException e) {
      throw new BadCall("cannot write the output", e);
    }
  }

  /** Shows a rendered error, whose first line stands out. */
  void error(String text) {
    report(text, RED);
  }

  void warning(String text) {
    report(text, YELLOW);
  }

  /** Says why the command, or its work on one file, has ended. */
  void fail(String reason) {
    report("naur: " + Escapes.visible(reason), RED);
  }

  private void report(String text, String colour) {
    endProgress();
    String first = text.lines().findFirst().orElse("");
    // A message may quote the name of a file, which must not steer the terminal.
    err.print(hasColour ? colour + Escapes.visible(first) + PLAIN : Escapes.visible(first));
    text.lines().skip(1).forEach(line -> err.print("\n" + Escapes.visible(line)));
    err.print('\n');
    err.flush();
  }

  /** Shows on a terminal which of several files is in hand. */
  void progress(int index, int count) {
    if (isTerminal && count > 1) {
      flush();
      err.print("file " + (index + 1) + " of " + count);
      err.flush();
      showsProgress = true;
    }
  }

  private void endProgress() {
    if (showsProgress) {
      showsProgress = false;
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
