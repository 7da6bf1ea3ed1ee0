package dev.naur.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.source.GrammarInterface;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the source file of a generated class. */
final class ParserFile {
  private ParserFile() {}

  static void write(
      TypeSpec.Builder parser, GrammarInterface declared, Filer filer, List<Problem> problems) {
    TypeElement type = declared.type();
    if (type.getModifiers().contains(Modifier.PUBLIC)) {
      parser.addModifiers(Modifier.PUBLIC);
    }
    parser.addAnnotation(declared.stored());
    parser.alwaysQualify(declared.namesInScope().toArray(String[]::new));
    ClassName name = declared.className();
    String source = source(parser.build(), name.packageName());
    try (Writer out = filer.createSourceFile(name.canonicalName(), type).openWriter()) {
      writeAscii(source, out);
    } catch (FilerException e) {
      problems.add(
          new Problem(
              ProblemCode.BAD_MEMBER,
              "cannot generate "
                  + name.canonicalName()
                  + ", because that name is taken\n"
                  + "Choose another with @Grammar(className = \"...\").",
              declared.place()));
    } catch (IOException e) {
      problems.add(
          new Problem(
              ProblemCode.INTERNAL,
              "cannot write " + name.canonicalName() + ": " + e,
              declared.place()));
    }
  }

  /**
   * JavaPoet never qualifies a type of the file's own package, not even if an inherited member
   * hides it. So it is not told the package.
   */
  private static String source(TypeSpec parser, String packageName) {
    String text = JavaFile.builder("", parser).build().toString();
    if (packageName.isEmpty()) {
      return text;
    }
    StringBuilder source = new StringBuilder("package " + packageName + ";\n\n");
    String own = "import " + packageName + ".";
    int at = 0;
    while (text.startsWith("import ", at)) {
      String line = text.substring(at, text.indexOf('\n', at) + 1);
      if (!line.startsWith(own) || line.indexOf('.', own.length()) >= 0) {
        source.append(line);
      }
      at += line.length();
    }
    return source.append(text.substring(at)).toString();
  }

  /** Escapes all else, so that the compiler's encoding cannot change the source's meaning. */
  private static void writeAscii(String source, Writer out) throws IOException {
    char[] chars = source.toCharArray();
    int written = 0;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > '~') {
        out.write(chars, written, i - written);
        out.write("\\u" + HexFormat.of().toHexDigits(chars[i]));
        written = i + 1;
      }
    }
    out.write(chars, written, chars.length - written);
  }
}
