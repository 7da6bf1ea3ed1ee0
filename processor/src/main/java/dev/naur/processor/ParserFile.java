package dev.naur.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.emit.java.LineBreaks;
import dev.naur.processor.source.GrammarInterface;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** Writes the source file of a generated class. */
final class ParserFile {
  private ParserFile() {}

  static void write(TypeSpec.Builder parser, GrammarInterface declared, boolean inSource) {
    Filer filer = declared.context().environment().getFiler();
    List<Problem> problems = declared.context().problems();
    TypeElement type = declared.type();
    if (type.getModifiers().contains(Modifier.PUBLIC)) {
      parser.addModifiers(Modifier.PUBLIC);
    }
    parser.addAnnotation(declared.stored());
    declared
        .membersInScope()
        .forEach(member -> parser.alwaysQualify(member.getSimpleName().toString()));
    ClassName name = declared.className();
    String source = source(parser.build(), name.packageName(), namesInPackage(type));
    try (Writer out = filer.createSourceFile(name.canonicalName(), type).openWriter()) {
      out.write(LineBreaks.apply(ascii(source)));
      // Otherwise the copy is there, and Gradle would delete a new one if the build then failed.
      if (inSource) {
        declared.keepCopy();
      }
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
  private static String source(TypeSpec parser, String packageName, Set<String> neighbours) {
    String text = JavaFile.builder("", parser).build().toString();
    StringBuilder source =
        new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
    int at = 0;
    while (text.startsWith("import ", at)) {
      String line = text.substring(at, text.indexOf('\n', at) + 1);
      int dot = line.lastIndexOf('.');
      String from = dot < 0 ? "" : line.substring("import ".length(), dot);
      // A class of the package that is called Object would hide the one of java.lang.
      boolean implicit =
          from.equals("java.lang")
              && !neighbours.contains(line.substring(dot + 1, line.indexOf(';')));
      if (!implicit && !from.equals(packageName)) {
        source.append(line);
      }
      at += line.length();
    }
    return source.append(text.substring(at)).toString();
  }

  private static Set<String> namesInPackage(Element member) {
    Element outer = member;
    while (!(outer instanceof PackageElement)) {
      outer = Objects.requireNonNull(outer.getEnclosingElement());
    }
    return outer.getEnclosedElements().stream()
        .map(type -> type.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  /** Escapes all else, so that the compiler's encoding cannot change the source's meaning. */
  private static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
