package dev.naur.bench;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.bench.inputs.Data;
import dev.naur.bench.inputs.JdkSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the grammar of the Java specification cuts {@code java.base} into the literals that
 * javac does. It prints each literal that only one of them finds, and fails if there is any.
 */
final class JavaLiterals {
  /** Otherwise javac's parser would make one literal of {@code "a" + "b"}. */
  private static final List<String> OPTIONS = List.of("-proc:none", "-XDallowStringFolding=false");

  /** In the specification, the null of {@code case null, default} is no {@code Literal}. */
  private static final Pattern BEFORE_DEFAULT = Pattern.compile("\\s*,\\s*default\\b");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);

  private JavaLiterals() {}

  public static void main(String[] args) throws Exception {
    Parser<Node> parser = Contender.JLS.published();
    JavaLiterals javac = new JavaLiterals();
    int literals = 0;
    int differences = 0;
    try (JdkSources sources = new JdkSources(new Data(Path.of(""), false))) {
      for (Path file : sources.files(JdkSources.JAVA_BASE)) {
        String text = JdkSources.read(file);
        Set<String> expected = javac.literals(file, text);
        Set<String> found = new TreeSet<>();
        for (Node literal : parser.parse(text).orElseThrow().descendants("Literal")) {
          found.add(literal.span().start() + " " + literal.text());
        }
        literals += expected.size();
        differences += print(file + ": only javac finds at ", expected, found);
        differences += print(file + ": only the grammar finds at ", found, expected);
      }
    }
    System.out.println(literals + " literals, " + differences + " differences");
    System.exit(differences == 0 ? 0 : 1);
  }

  private static int print(String heading, Set<String> all, Set<String> without) {
    List<String> rest = all.stream().filter(literal -> !without.contains(literal)).toList();
    rest.forEach(literal -> System.out.println(heading + literal));
    return rest.size();
  }

  /** The offset and the text of each literal in javac's tree. */
  private Set<String> literals(Path file, String text) throws IOException {
    JavacTask task =
        (JavacTask)
            compiler.getTask(null, files, null, OPTIONS, null, files.getJavaFileObjects(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    Set<String> literals = new TreeSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void unused) {
        int end = (int) positions.getEndPosition(unit, literal);
        // To javac, the sign of -1 is a part of the literal.
        String unsigned =
            text.substring((int) positions.getStartPosition(unit, literal), end)
                .replaceFirst("^-\\s*", "");
        if (!BEFORE_DEFAULT.matcher(text).region(end, text.length()).lookingAt()) {
          literals.add((end - unsigned.length()) + " " + unsigned);
        }
        return null;
      }
    }.scan(unit, null);
    return literals;
  }
}
