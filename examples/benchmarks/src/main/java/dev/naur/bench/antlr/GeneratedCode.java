package dev.naur.bench.antlr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/** The lexer and the parser that ANTLR generates, compiled and loaded. */
final class GeneratedCode implements Recognizers {
  private final Constructor<? extends Lexer> lexer;
  private final Constructor<? extends Parser> parser;

  private GeneratedCode(Class<?> lexer, Class<?> parser) throws NoSuchMethodException {
    this.lexer = lexer.asSubclass(Lexer.class).getConstructor(CharStream.class);
    this.parser = parser.asSubclass(Parser.class).getConstructor(TokenStream.class);
  }

  /** Generates and compiles only if the folder does not have the classes yet. */
  static GeneratedCode of(Suite suite, Path cache) throws IOException {
    Path out = cache.resolve("generated");
    Path index = out.resolve("classes.txt");
    if (!Files.exists(index)) {
      AntlrTool.Halves halves = AntlrTool.run(suite, out, true);
      List<String> names =
          List.of(halves.lexer().getRecognizerName(), halves.parser().getRecognizerName());
      compile(out.resolve(names.get(0) + ".java"), out.resolve(names.get(1) + ".java"));
      Files.write(index, names);
    }
    List<String> names = Files.readAllLines(index);
    ClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, Parser.class.getClassLoader());
    try {
      return new GeneratedCode(loader.loadClass(names.get(0)), loader.loadClass(names.get(1)));
    } catch (ReflectiveOperationException e) {
      throw new IOException("ANTLR's classes in " + out + " cannot be loaded", e);
    }
  }

  private static void compile(Path lexer, Path parser) throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", lexer.toString(), parser.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments) != 0) {
      String first = log.toString(Charset.defaultCharset()).lines().findFirst().orElse("");
      throw new IOException("ANTLR's code does not compile: " + first);
    }
  }

  @Override
  public Lexer lexer(CharStream text) {
    return call(() -> lexer.newInstance(text));
  }

  @Override
  public Parser parser(TokenStream tokens) {
    return call(() -> parser.newInstance(tokens));
  }

  @Override
  public ParserRuleContext start(Parser parser, String rule) {
    return (ParserRuleContext) call(() -> parser.getClass().getMethod(rule).invoke(parser));
  }

  private interface Reflective<T> {
    T get() throws ReflectiveOperationException;
  }

  private static <T> T call(Reflective<T> call) {
    try {
      return call.get();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
