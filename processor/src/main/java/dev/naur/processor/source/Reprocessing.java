package dev.naur.processor.source;

import com.palantir.javapoet.ClassName;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * What is needed when a build tool hands an unchanged grammar back as a class file, from which
 * javac lists the records in another order. Gradle does so if an aggregating processor claims the
 * interface too. It also does so after deleting the generated class, if something that this class
 * uses has changed. The stored form must then come from a copy.
 */
final class Reprocessing {
  private static final String JAVAC = "com.sun.tools.javac.processing.JavacProcessingEnvironment";
  private static final String COPY = ".naur";

  private Reprocessing() {}

  /** Whether javac has read a type from a class file. Java 17 has no standard way to ask. */
  static boolean isClassFile(ProcessingEnvironment environment, TypeElement type) {
    ProcessingEnvironment compiler = unwrapped(environment);
    return compiler.getClass().getName().equals(JAVAC)
        && Trees.instance(compiler).getTree(type) == null;
  }

  /**
   * Saves a stored form among the generated sources, if a build tool stands between us and javac.
   * Gradle keeps the file for as long as it keeps the interface's class file.
   */
  static void keepCopy(ProcessingEnvironment environment, TypeElement grammar, String stored)
      throws IOException {
    if (unwrapped(environment).equals(environment)) {
      return;
    }
    // An encoder would lose a lone surrogate in a rule's text.
    ByteBuffer bytes = ByteBuffer.allocate(2 * stored.length());
    bytes.asCharBuffer().put(stored);
    ClassName parser = GrammarInterface.className(grammar);
    String file = parser.simpleName() + COPY;
    try (OutputStream out =
        environment
            .getFiler()
            .createResource(StandardLocation.SOURCE_OUTPUT, parser.packageName(), file, grammar)
            .openOutputStream()) {
      out.write(bytes.array());
    }
  }

  /** What {@link #keepCopy} saved in an earlier run, if anything. */
  static @Nullable String copy(ProcessingEnvironment environment, TypeElement grammar) {
    ClassName parser = GrammarInterface.className(grammar);
    String file = parser.simpleName() + COPY;
    try (InputStream in =
        environment
            .getFiler()
            .getResource(StandardLocation.SOURCE_OUTPUT, parser.packageName(), file)
            .openInputStream()) {
      return ByteBuffer.wrap(in.readAllBytes()).asCharBuffer().toString();
    } catch (IOException | RuntimeException e) {
      // Compilers throw all kinds of exception for a location that is not set.
      return null;
    }
  }

  /** The compiler's own environment, which Gradle keeps in a field of the one that it gives us. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
    for (Field field : environment.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == ProcessingEnvironment.class
            && field.trySetAccessible()
            && field.get(environment) instanceof ProcessingEnvironment inner) {
          return unwrapped(inner);
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return environment;
  }
}
