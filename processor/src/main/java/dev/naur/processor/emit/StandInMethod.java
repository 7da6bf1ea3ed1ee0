package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.naur.Span;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.emit.common.ValueWriter;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.types.PoetType;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the method by which recovery finds the {@code @Missing} of a rule. */
final class StandInMethod {
  private StandInMethod() {}

  static MethodSpec write(Map<String, Value> standIns) {
    CodeLines cases = new CodeLines();
    standIns.forEach(
        (rule, value) ->
            cases.add(
                CodeBlock.of("case $L: return span -> $L;", JavaText.string(rule), java(value))));
    cases.add("default: return null;");
    CodeLines code = new CodeLines();
    code.addBlock("switch (rule)", cases);
    return MethodSpec.methodBuilder("standIn")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(ParameterizedTypeName.get(Function.class, Span.class, Object.class))
        .addParameter(String.class, "rule")
        .addCode(code.build())
        .build();
  }

  /** A stand-in has no captures, so all that it may read is its span. */
  private static CodeBlock java(Value value) {
    if (value instanceof Value.Cast cast) {
      return CodeBlock.of("($T) $L", PoetType.typeOf(cast), java(cast.value()));
    }
    return value instanceof Value.Invoke invoke
        ? ValueWriter.invoke(invoke, invoke.arguments().stream().map(StandInMethod::java).toList())
        : CodeBlock.of("span");
  }
}
