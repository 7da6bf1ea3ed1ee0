package dev.naur.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java in the manual. The words after its opening fence, which readers do not see, say
 * how it is compiled:
 *
 * <ul>
 *   <li>{@code java}, beginning with {@code package} or {@code import}: a whole file, as it is.
 *   <li>{@code java}, beginning with an annotation or a declaration: types, given the usual
 *       imports.
 *   <li>{@code java}, beginning otherwise: statements.
 *   <li>{@code java in Name}: members of a grammar that extends {@code Name}, or with {@code java
 *       members} of one that extends none.
 * </ul>
 *
 * <p>A block sees the types of the blocks above it on its page, except programs that were run, and
 * replaces those that it declares again. If the next block is {@code text output}, the statements
 * or the {@code main} method are run, and must print that. If it is {@code text error}, javac must
 * refuse the block with those words.
 *
 * @param line where it begins in its page
 */
record Snippet(int line, String words, String code, String nextWords, String next) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```([^\\n]*)\\n(.*?)^ *```$");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:(?:public|final|sealed) )*(?:class|interface|record|enum) (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("\\Apackage ([\\w.]+);");
  private static final String IMPORTS =
      "import dev.naur.*; import java.io.*; import java.math.*; import java.nio.file.*;"
          + " import java.time.*; import java.util.*; import java.util.function.*;"
          + " import java.util.regex.*; import java.util.stream.*; ";

  static List<Snippet> read(Path page) throws IOException {
    String text = Files.readString(page).replace("\r\n", "\n");
    List<Snippet> snippets = new ArrayList<>();
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      if (block.group(2).matches("java( .*)?")) {
        Matcher next = BLOCK.matcher(text);
        boolean more = next.find(block.end());
        snippets.add(
            new Snippet(
                (int) text.substring(0, block.start()).lines().count() + 1,
                block.group(2),
                content(block),
                more ? next.group(2) : "",
                more ? content(next) : ""));
      }
    }
    return snippets;
  }

  private static String content(Matcher block) {
    return block.group(3).replaceAll("(?m)^" + block.group(1), "");
  }

  boolean isRun() {
    return nextWords.equals("text output");
  }

  boolean isRefused() {
    return nextWords.equals("text error");
  }

  /** Whether it declares types of its own, which the blocks below may use. */
  boolean declaresTypes() {
    return words.equals("java") && TYPE.matcher(code).find();
  }

  String className() {
    Matcher type = TYPE.matcher(code);
    Matcher folder = PACKAGE.matcher(code);
    String name = declaresTypes() && type.find() ? type.group(1) : "Line" + line;
    return folder.find() ? folder.group(1) + "." + name : name;
  }

  String source() {
    if (!words.equals("java")) {
      String parent = words.startsWith("java in ") ? " extends " + words.substring(8) : "";
      return IMPORTS + "@Grammar interface " + className() + parent + " {\n" + code + "}";
    } else if (declaresTypes()) {
      return code.startsWith("package ") || code.startsWith("import ") ? code : IMPORTS + code;
    }
    return IMPORTS
        + ("public class " + className())
        + (" { public static void main(String[] args) throws Exception {\n" + code + "}}");
  }
}
