package dev.naur.bench.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file of test cases. Each line has a name, a verdict and a text, with tabs between. */
final class Cases {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  private Cases() {}

  static List<String> accepted(Path file, Data data) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields[1].equals("accept"))
        .limit(data.limit())
        .map(
            fields ->
                ESCAPE.matcher(fields[2]).replaceAll(m -> Matcher.quoteReplacement(unescape(m))))
        .toList();
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(1) != null) {
      return String.valueOf((char) Integer.parseInt(escape.group(1), 16));
    }
    return switch (escape.group(2)) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      default -> escape.group(2);
    };
  }
}
