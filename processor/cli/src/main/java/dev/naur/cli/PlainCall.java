package dev.naur.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest call without picocli, which takes as long to start as a small parse takes:
 * {@code parse} with {@code -g}, {@code -r}, {@code --format} and files, each as a word of its own.
 */
final class PlainCall {
  private PlainCall() {}

  /** Gives null for any other call, and for one with a mistake, which picocli then words. */
  static @Nullable ParseCommand read(String[] args, Console console) {
    try {
      return args.length > 0 && args[0].equals("parse") ? readParse(args, console) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static @Nullable ParseCommand readParse(String[] args, Console console) {
    List<Path> grammars = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    String rule = null;
    ParseCommand.Format format = null;
    int at = 1;
    while (at < args.length) {
      String word = args[at++];
      if (word.equals("-") || !word.startsWith("-")) {
        files.add(Path.of(word));
        continue;
      }
      if (at == args.length || args[at].startsWith("-")) {
        return null;
      }
      String value = args[at++];
      if (word.equals("-g")) {
        grammars.add(Path.of(value));
      } else if (word.equals("-r") && rule == null) {
        rule = value;
      } else if (word.equals("--format") && format == null && format(value) != null) {
        format = format(value);
      } else {
        return null;
      }
    }
    if (grammars.isEmpty() || files.isEmpty()) {
      return null;
    }
    return new ParseCommand(
        console,
        new GrammarOptions(grammars, rule == null ? "" : rule),
        new Inputs(files),
        format == null ? ParseCommand.Format.TREE : format);
  }

  private static ParseCommand.@Nullable Format format(String name) {
    for (ParseCommand.Format format : ParseCommand.Format.values()) {
      if (format.name().toLowerCase(Locale.ROOT).equals(name)) {
        return format;
      }
    }
    return null;
  }
}
