package dev.naur.processor.emit.common;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.plan.CodeUnits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the ranges of classes such as {@code \p{L}} in one place. {@code [\p{L}]} and {@code
 * [\p{L}_0-9]} differ only in ASCII, so they share a table.
 */
public final class LargeClasses {
  public static final String NAME = "NaurClasses";

  private final Map<CodePointSet, String> constants = new LinkedHashMap<>();

  /** A Java expression for the string from which the runtime decodes a set. */
  public String encoded(CodePointSet set) {
    if (!CodeUnits.isLarge(set)) {
      return JavaText.string(set.encode());
    }
    CodePointSet ascii = set.intersect(Unicode.ASCII);
    String name = "BEYOND_ASCII_" + (constants.size() + 1);
    String rest = NAME + "." + constants.computeIfAbsent(set.minus(ascii), unused -> name);
    return ascii.isEmpty() ? rest : JavaText.string(ascii.encode()) + " + " + rest;
  }

  /** The class that holds all tables asked for so far, if there are any. */
  public Optional<TypeSpec> type() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(NAME)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addJavadoc("The ranges of large classes of characters.\n");
    constants.forEach(
        (set, name) ->
            type.addField(
                FieldSpec.builder(String.class, name, STATIC, FINAL)
                    .initializer("$L", JavaText.string(set.encode()))
                    .build()));
    return constants.isEmpty() ? Optional.empty() : Optional.of(type.build());
  }
}
