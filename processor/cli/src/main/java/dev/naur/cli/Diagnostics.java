package dev.naur.cli;

import java.util.List;
import java.util.regex.Pattern;

/** Shows the problems of a grammar, whose remedies are worded for those who write annotations. */
final class Diagnostics {
  private static final Pattern ANNOTATION =
      Pattern.compile("@(Grammar|Token|Skip)\\b|longestMatch");

  private Diagnostics() {}

  static void errors(List<String> errors, Console console) {
    errors.forEach(error -> console.error("error: " + error));
    advise(errors, console);
  }

  static void warnings(List<String> warnings, Console console) {
    warnings.forEach(warning -> console.warning("warning: " + warning));
    advise(warnings, console);
  }

  private static void advise(List<String> problems, Console console) {
    if (problems.stream().anyMatch(problem -> ANNOTATION.matcher(problem).find())) {
      console.warning(
          "note: in place of annotations, this command has --notation, --tokens, --skip and --longest-match");
    } else if (problems.stream().anyMatch(problem -> problem.startsWith("[naur:syntax]"))) {
      console.warning("note: if the file is in another notation, name that with --notation");
    }
  }
}
