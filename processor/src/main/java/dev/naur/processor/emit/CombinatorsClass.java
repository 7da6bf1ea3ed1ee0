package dev.naur.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.support.RuleSet;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.List;

/** Writes the first part of a parser: a class with one expression for each production. */
final class CombinatorsClass {
  static final String NAME = "NaurCombinators";

  /** So many terms leave room in a class's constant pool. More go to a superclass. */
  private static final int MAX_SIZE = 8000;

  private CombinatorsClass() {}

  /** The class, after the superclasses that a large grammar needs. */
  static List<TypeSpec> write(NormalForm form, Naming naming, ClassName grammar, ClassName outer) {
    List<List<Production>> chunks = new ArrayList<>();
    int size = MAX_SIZE;
    for (Production production : form.productions().values()) {
      if (size >= MAX_SIZE) {
        chunks.add(new ArrayList<>());
        size = 0;
      }
      chunks.get(chunks.size() - 1).add(production);
      size += Terms.size(production.body()) + 8;
    }
    if (chunks.isEmpty()) {
      chunks.add(List.of());
    }
    List<TypeSpec> classes = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      TypeSpec.Builder type =
          TypeSpec.classBuilder(i == chunks.size() - 1 ? NAME : NAME + (i + 1))
              .addModifiers(PRIVATE, STATIC)
              .addJavadoc("The grammar's meaning, which the general engine runs.\n");
      MethodSpec.Builder constructor =
          MethodSpec.constructorBuilder().addParameter(grammar, "parser");
      if (i == 0) {
        type.superclass(RuleSet.class).addField(grammar, "parser", FINAL);
        constructor.addStatement("super($L)", form.skips() ? naming.constant(Key.SKIP) : "-1");
        constructor.addStatement("this.parser = parser");
      } else {
        type.superclass(outer.nestedClass(NAME + i));
        constructor.addStatement("super(parser)");
      }
      type.addMethod(constructor.build()).addMethod(create(chunks.get(i), naming, i == 0));
      for (Production production : chunks.get(i)) {
        Expressions expressions = new Expressions(naming, naming.definition(production.key()));
        CodeBlock body = expressions.write(production.body());
        type.addMethod(
            MethodSpec.methodBuilder(naming.definition(production.key()))
                .addModifiers(PRIVATE)
                .returns(Combinator.class)
                .addCode(naming.comment(production.key()))
                .addCode("return $L;\n", body)
                .build());
        type.addMethods(expressions.helpers());
      }
      classes.add(type.build());
    }
    return classes;
  }

  private static MethodSpec create(List<Production> productions, Naming naming, boolean isBase) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (number)");
    for (Production p : productions) {
      code.addStatement(
          "case $L: return define(number, $L, $L, this::$L)",
          naming.constant(p.key()),
          p.valued(),
          p.leaf() == null ? "null" : JavaText.string(p.leaf()),
          naming.definition(p.key()));
    }
    if (isBase) {
      code.addStatement("default: throw new $T()", IllegalArgumentException.class);
    } else {
      code.addStatement("default: return super.create(number)");
    }
    return MethodSpec.methodBuilder("create")
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(Rule.class)
        .addParameter(int.class, "number")
        .addCode(code.endControlFlow().build())
        .build();
  }
}
