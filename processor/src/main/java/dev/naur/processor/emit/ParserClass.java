package dev.naur.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.support.Generated;
import dev.naur.internal.support.RuleSet;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.emit.compiled.CompiledClass;
import dev.naur.processor.plan.ParserPlan;
import dev.naur.processor.types.PoetType;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes the class that users see: the entries, and inside it the two parts of the parser. */
public final class ParserClass {
  private static final String PARTS = "NaurParts";

  private ParserClass() {}

  /**
   * Returns the class for a bound grammar without errors. It calls itself by its simple name, as if
   * it had no package.
   *
   * @param compile whether to write compiled rules beside the combinators
   */
  public static TypeSpec.Builder generate(
      Grammar grammar,
      NormalForm form,
      Map<String, Value> standIns,
      ClassName grammarInterface,
      String simpleName,
      boolean compile) {
    ClassName name = ClassName.get("", simpleName);
    Naming naming = new Naming(form.lexer() == null ? grammar : form.lexer().written(), form);
    LargeClasses classes = new LargeClasses();
    Optional<ParserPlan> plan = compile ? ParserPlan.of(grammar, form) : Optional.empty();
    Optional<TypeSpec> compiled =
        plan.map(p -> CompiledClass.write(p, naming, classes, grammarInterface));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("The parser that Naur generated from {@link $T}.\n", grammarInterface)
            .addAnnotation(suppressions())
            .addSuperinterface(grammarInterface);
    int number = 0;
    for (ProductionId key : form.targets()) {
      type.addField(
          FieldSpec.builder(int.class, naming.constant(key), PRIVATE, STATIC, FINAL)
              .initializer("$L", number++)
              .build());
    }
    type.addField(
        FieldSpec.builder(Generated.class, "parts", PRIVATE, FINAL)
            .initializer("new $T(this)", name.nestedClass(PARTS))
            .build());
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addJavadoc("Makes a parser, which is cheap and safe to share between threads.\n")
            .addModifiers(PUBLIC)
            .build());
    grammar.entries().forEach(entry -> type.addMethod(entry(entry, naming)));
    type.addType(
        parts(
            grammarInterface,
            name,
            compiled.isPresent(),
            form.indentation() != null || form.lexer() != null));
    type.addTypes(CombinatorsClass.write(form, standIns, naming, classes, grammarInterface, name));
    compiled.ifPresent(type::addType);
    classes.type().ifPresent(type::addType);
    return type;
  }

  /** What is deprecated or unchecked here is the grammar's own doing, and was checked there. */
  private static AnnotationSpec suppressions() {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    for (String warning :
        new String[] {
          "all", "cast", "deprecation", "exports", "rawtypes", "removal", "this-escape", "unchecked"
        }) {
      annotation.addMember("value", "$S", warning);
    }
    return annotation.build();
  }

  private static MethodSpec entry(Entry entry, Naming naming) {
    Value value = entry.value();
    TypeName type = value == null ? ClassName.get(Node.class) : PoetType.typeOf(value).box();
    return MethodSpec.methodBuilder(entry.method())
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(ParameterizedTypeName.get(ClassName.get(Parser.class), type))
        .addStatement(
            "return parts.entry($L, $L)",
            naming.constant(NormalForm.entry(entry.method())),
            entry.tree())
        .build();
  }

  private static TypeSpec parts(
      ClassName grammar, ClassName outer, boolean compiled, boolean hasPrePass) {
    String version =
        Objects.requireNonNullElse(
            ParserClass.class.getPackage().getImplementationVersion(), "of an unknown version");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(PARTS)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .superclass(Generated.class)
            .addField(grammar, "parser", PRIVATE, FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(grammar, "parser")
                    .addStatement("super($L, $S)", Generated.PROTOCOL, version)
                    .addStatement("this.parser = parser")
                    .build())
            .addMethod(
                part("combinators", RuleSet.class, outer.nestedClass(CombinatorsClass.NAME)));
    if (compiled) {
      type.addMethod(part("compiled", CompiledRules.class, outer.nestedClass(CompiledClass.NAME)));
    }
    if (hasPrePass) {
      type.addMethod(
          MethodSpec.methodBuilder("hasPrePass")
              .addAnnotation(Override.class)
              .addModifiers(PROTECTED)
              .returns(boolean.class)
              .addStatement("return true")
              .build());
    }
    return type.build();
  }

  private static MethodSpec part(String method, Class<?> type, ClassName made) {
    return MethodSpec.methodBuilder(method)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(type)
        .addComment("The cast keeps the JVM from loading the class before it is needed.")
        .addStatement("$T part = new $T(parser)", Object.class, made)
        .addStatement("return ($T) part", type)
        .build();
  }
}
