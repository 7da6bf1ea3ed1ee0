package dev.naur.examples.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.Node;
import dev.naur.ParseResult;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Python's source files, which may declare their encoding in a comment. */
public final class PythonFiles {
  /** On the first line, or on the second if the first holds no code. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\\w.]+)");

  private PythonFiles() {}

  /** Parses a file in the encoding that it declares, or else in UTF-8. */
  public static ParseResult<Node> parse(Path file) throws IOException {
    // A pipe can be read only once, so it is taken to declare nothing.
    Charset charset = Files.isRegularFile(file) ? charsetOf(Files.readAllBytes(file)) : UTF_8;
    return new PythonParser().module().parse(file, charset);
  }

  /** The encoding that the bytes of a file declare, or else UTF-8. */
  public static Charset charsetOf(byte[] file) throws IOException {
    Matcher declaration = DECLARATION.matcher(new String(file, ISO_8859_1));
    if (!declaration.lookingAt()) {
      return UTF_8;
    }
    // Python knows "latin-1" and "utf_8", and drops what Emacs adds, as in "utf-8-unix".
    String name = declaration.group(1).toLowerCase(Locale.ROOT).replace('_', '-');
    if (name.matches("utf-8(-.*)?")) {
      return UTF_8;
    } else if (name.matches("(latin-1|iso-latin-1|iso-8859-1)(-.*)?")) {
      return ISO_8859_1;
    }
    for (String spelling : new String[] {name, name.replace("-", "")}) {
      if (spelling.matches("\\w.*") && Charset.isSupported(spelling)) {
        return Charset.forName(spelling);
      }
    }
    throw new IOException("it declares the unknown encoding " + declaration.group(1));
  }
}
