package dev.naur.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.naur.processor.binding.GrammarInterface;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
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
    String source = JavaFile.builder(name.packageName(), parser.build()).build().toString();
    try (Writer out = filer.createSourceFile(name.canonicalName(), type).openWriter()) {
      out.write(ascii(source));
    } catch (FilerException e) {
      problems.add(
          new Problem(
              Code.BAD_MEMBER,
              "cannot generate "
                  + name.canonicalName()
                  + ", because that name is taken\n"
                  + "Choose another with @Grammar(className = \"...\").",
              declared.place()));
    } catch (IOException e) {
      problems.add(
          new Problem(
              Code.INTERNAL, "cannot write " + name.canonicalName() + ": " + e, declared.place()));
    }
  }

  /** The same source in ASCII, so that the compiler's encoding cannot change its meaning. */
  private static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x7f) {
        out.append(c);
      } else {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      }
    }
    return out.toString();
  }
}
