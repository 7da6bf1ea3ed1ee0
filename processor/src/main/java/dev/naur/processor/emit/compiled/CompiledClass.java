package dev.naur.processor.emit.compiled;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.internal.support.CompiledRules;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.plan.MethodPlan;
import dev.naur.processor.plan.ParserPlan;
import dev.naur.processor.plan.SpanStart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the second part of a parser: a class with one plain method for each plan. */
public final class CompiledClass {
  public static final String NAME = "NaurCompiled";

  private static final int CASES_IN_A_METHOD = 250;

  private final Compilation compilation;
  private final ParserPlan plan;
  private final TypeSpec.Builder type =
      TypeSpec.classBuilder(NAME)
          .addModifiers(PRIVATE, STATIC, FINAL)
          .addJavadoc(
              """
              The same rules, compiled. Each returns its end, or -1. Those named parse leave what
              they made in {@code value}; those named match run no action. {@code p} is the offset
              in {@code input}, and {@code open} counts the choices that could go another way.
              """)
          .superclass(CompiledRules.class);

  private CompiledClass(Compilation compilation) {
    this.compilation = compilation;
    this.plan = compilation.plan;
  }

  public static TypeSpec write(
      ParserPlan plan, Naming naming, LargeClasses classes, ClassName owner) {
    return new CompiledClass(new Compilation(plan, naming, classes)).build(owner);
  }

  private TypeSpec build(ClassName owner) {
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(owner, "parser")
            .addStatement(
                "super($L, $L, $L)",
                plan.uncheckedDepth(),
                plan.longestLiteral(),
                plan.uncheckedStack())
            .addStatement("this.parser = parser")
            .build());
    plan.skips().forEach(skip -> type.addMethod(SkipMethods.write(compilation, skip)));
    for (Output output : List.of(Output.VALUE, Output.TREE, Output.NOTHING)) {
      for (MethodPlan method : plan.methods()) {
        if (method.id().output() == output) {
          type.addMethod(MethodWriter.write(compilation, method));
        }
      }
    }
    type.addMethods(compilation.conflicts.methods())
        .addMethods(compilation.contests.methods())
        .addMethods(compilation.scanners());
    nodeNames();
    run();
    return type.addFields(compilation.input.tables())
        .addField(owner, "parser", PRIVATE, FINAL)
        .build();
  }

  private void nodeNames() {
    if (!compilation.nodeNames().isEmpty()) {
      String names =
          compilation.nodeNames().stream()
              .map(JavaText::string)
              .collect(Collectors.joining(", ", "{", "}"));
      type.addField(
          FieldSpec.builder(String[].class, "NODE_NAMES", PRIVATE, STATIC, FINAL)
              .initializer("$L", names)
              .build());
      type.addMethod(
          overriding("nodeNames", String[].class).addStatement("return NODE_NAMES").build());
    }
  }

  /** Writes how the runtime calls an entry by its number. */
  private void run() {
    Map<ProductionId, List<Output>> roots = new LinkedHashMap<>();
    plan.roots()
        .forEach(
            root ->
                roots.computeIfAbsent(root.key(), unused -> new ArrayList<>()).add(root.output()));
    List<ProductionId> keys = List.copyOf(roots.keySet());
    for (int from = 0; from < keys.size(); from += CASES_IN_A_METHOD) {
      int to = Math.min(keys.size(), from + CASES_IN_A_METHOD);
      CodeLines cases = new CodeLines();
      for (ProductionId key : keys.subList(from, to)) {
        cases.addBlock(
            "case " + compilation.naming.constant(key) + " ->",
            calls(key, roots.getOrDefault(key, List.of())));
      }
      CodeLines code = new CodeLines();
      code.addBlock("switch (rule)", cases);
      code.add(
          to == keys.size() ? "return UNKNOWN;" : "return run" + to + "(rule, output, p, depth);");
      MethodSpec.Builder method =
          from == 0
              ? overriding("run", int.class)
              : MethodSpec.methodBuilder("run" + from).addModifiers(PRIVATE).returns(int.class);
      type.addMethod(
          method
              .addParameter(int.class, "rule")
              .addParameter(Output.class, "output")
              .addParameter(int.class, "p")
              .addParameter(int.class, "depth")
              .addException(Exception.class)
              .addCode(code.build())
              .build());
    }
  }

  private CodeLines calls(ProductionId key, List<Output> outputs) {
    SpanStart start = plan.start(key);
    // An entry begins with the grammar's own skip, if with any.
    String from =
        switch (start.kind()) {
          case SKIPPED -> "begin(p)";
          case AFTER_SKIP -> "before(p)";
          case HERE, UNCLEAR -> "p";
        };
    CodeLines calls = new CodeLines();
    if (start.kind() == SpanStart.Kind.UNCLEAR) {
      calls.add("if (" + SkipMethods.anyMoves(plan) + ") return UNKNOWN;");
    }
    for (Output output : outputs) {
      String call = compilation.call(new Term.Call(key), output, from, "depth");
      calls.add(CodeBlock.of("if (output == $T.$L) return $L;", Output.class, output, call));
    }
    return calls;
  }

  static MethodSpec.Builder overriding(String name, Class<?> returned) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(returned);
  }
}
