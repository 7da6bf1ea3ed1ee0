package dev.naur.cli;

import dev.naur.ParseResult;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The files that a subcommand reads. One that is refused or missing does not stop the others. */
final class Inputs {
  private static final String STANDARD_INPUT = "<stdin>";

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "An input, or - for standard input.")
  private List<Path> files = new ArrayList<>();

  /** What is done with a text. */
  interface Work {
    /** Returns whether the text was accepted. */
    boolean on(String text, String name);
  }

  boolean areSeveral() {
    return files.size() > 1;
  }

  /** Returns the exit status. */
  int forEach(Console console, Work work) {
    int status = 0;
    for (int i = 0; i < files.size(); i++) {
      console.progress(i, files.size());
      status = Math.max(status, one(files.get(i), console, work));
    }
    return status;
  }

  private static int one(Path file, Console console, Work work) {
    boolean isStandard = file.toString().equals("-");
    String name = isStandard ? STANDARD_INPUT : file.toString();
    ParseResult<Source> read;
    try {
      read =
          isStandard
              ? Decoder.read(console.in, Integer.MAX_VALUE)
              : Decoder.read(file, null, Integer.MAX_VALUE);
    } catch (IOException e) {
      console.fail(new BadCall("cannot read " + name, e).reason());
      return Main.BAD_CALL;
    }
    if (read instanceof ParseResult.Failure<?> failure) {
      console.error((isStandard ? name + ":" : "") + failure.error().render());
      return Main.REFUSED;
    }
    return work.on(read.orElseThrow().text(), name) ? 0 : Main.REFUSED;
  }
}
