package dev.naur.processor.emit.compiled;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.support.CompiledRules;
import dev.naur.processor.emit.Naming;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.plan.MethodSplitting;
import dev.naur.processor.plan.SpanStart;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the second part of a parser: a class with one plain method for each production. */
public final class CompiledClass {
  public static final String NAME = "NaurCompiled";

  /** A larger grammar might overflow the class's constant pool, and runs on the engine alone. */
  private static final int MAX_SIZE = 100_000;

  private static final int MAX_PRODUCTIONS = 4000;
  private static final int CASES_IN_A_METHOD = 250;

  private final Compilation unit;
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

  private CompiledClass(Compilation unit) {
    this.unit = unit;
  }

  public static Optional<TypeSpec> write(
      Grammar grammar, NormalForm form, Naming naming, ClassName owner) {
    return prepare(grammar, form, naming).map(unit -> new CompiledClass(unit).build(owner));
  }

  /** Only writing the class shows which productions it leaves to the engine. */
  public static Set<ProductionId> engineOnly(Grammar grammar, NormalForm form) {
    Optional<Compilation> unit = prepare(grammar, form, new Naming(grammar, form));
    if (unit.isEmpty()) {
      return form.productions().keySet();
    }
    new CompiledClass(unit.get()).build(ClassName.OBJECT);
    return unit.get().engineOnly;
  }

  private static Optional<Compilation> prepare(Grammar grammar, NormalForm form, Naming naming) {
    int size = form.productions().values().stream().mapToInt(p -> Terms.size(p.body())).sum();
    if (size > MAX_SIZE || form.productions().size() > MAX_PRODUCTIONS) {
      return Optional.empty();
    }
    Compilation unit = new Compilation(MethodSplitting.split(form), naming);
    for (Entry entry : grammar.entries()) {
      unit.want(NormalForm.entry(entry.method()), entry.tree() ? Output.TREE : Output.VALUE);
    }
    for (Entry entry : grammar.entries()) {
      unit.want(NormalForm.entry(entry.method()), Output.NOTHING);
    }
    return Optional.of(unit);
  }

  private TypeSpec build(ClassName owner) {
    int longestLiteral =
        unit.form.productions().values().stream()
            .flatMap(p -> Terms.all(p.body(), Term.Literal.class).stream())
            .mapToInt(literal -> literal.text().length())
            .max()
            .orElse(0);
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(owner, "parser")
            .addStatement("super($L, $L)", unit.depths.greatestHeight(), longestLiteral)
            .addStatement("this.parser = parser")
            .build());
    if (unit.form.skips()) {
      type.addMethods(new SkipMethod(unit).write());
    }
    List<Compilation.Method> methods = unit.wanted();
    Map<Output, List<MethodSpec>> written = new EnumMap<>(Output.class);
    for (int i = 0; i < methods.size(); i++) {
      Compilation.Method method = methods.get(i);
      written
          .computeIfAbsent(method.output(), unused -> new ArrayList<>())
          .addAll(CompiledMethod.write(unit, method.key(), method.output()));
    }
    for (Output output : List.of(Output.VALUE, Output.TREE, Output.NOTHING)) {
      type.addMethods(written.getOrDefault(output, List.of()));
    }
    type.addMethods(unit.rivals.methods()).addMethods(unit.scanners.methods());

    run(methods);
    return type.addFields(unit.tests.tables()).addField(owner, "parser", PRIVATE, FINAL).build();
  }

  /** Writes how the runtime calls a production by its number. */
  private void run(List<Compilation.Method> methods) {
    MethodSpec.Builder run =
        overriding("run")
            .addParameter(int.class, "rule")
            .addParameter(Output.class, "output")
            .addParameter(int.class, "p")
            .addParameter(int.class, "depth")
            .addException(Exception.class);
    List<MethodSpec> switches = new ArrayList<>();
    for (Output output : Output.values()) {
      List<ProductionId> keys =
          methods.stream()
              .filter(m -> m.output() == output)
              .map(Compilation.Method::key)
              .filter(key -> key.use() != ProductionId.Use.PART)
              .toList();
      String name =
          "runFor" + output.name().charAt(0) + output.name().substring(1).toLowerCase(Locale.ROOT);
      if (!keys.isEmpty()) {
        run.beginControlFlow("if (output == $T.$L)", Output.class, output)
            .addStatement("return $L(rule, p, depth)", name)
            .endControlFlow();
      }
      for (int from = 0; from < keys.size(); from += CASES_IN_A_METHOD) {
        int to = Math.min(keys.size(), from + CASES_IN_A_METHOD);
        String rest = to == keys.size() ? "UNKNOWN" : name + to + "(rule, p, depth)";
        switches.add(cases(from == 0 ? name : name + from, keys.subList(from, to), output, rest));
      }
    }
    type.addMethod(run.addStatement("return UNKNOWN").build()).addMethods(switches);
  }

  private MethodSpec cases(String name, List<ProductionId> keys, Output output, String rest) {
    CodeLines cases = new CodeLines();
    for (ProductionId key : keys) {
      SpanStart start = unit.start(key);
      String from =
          start == SpanStart.SKIPPED
              ? "begin(p)"
              : start == SpanStart.AFTER_SKIP ? "before(p)" : "p";
      String guard = start == SpanStart.UNCLEAR ? "skip(p) != p ? UNKNOWN : " : "";
      String call = unit.call(new Term.Call(key), output, from, "depth");
      cases.add("case " + unit.naming.constant(key) + ": return " + guard + call + ";");
    }
    cases.add("default: return " + rest + ";");
    CodeLines code = new CodeLines();
    code.addBlock("switch (rule)", cases);
    return MethodSpec.methodBuilder(name)
        .addModifiers(PRIVATE)
        .returns(int.class)
        .addParameter(int.class, "rule")
        .addParameter(int.class, "p")
        .addParameter(int.class, "depth")
        .addException(Exception.class)
        .addCode(code.build())
        .build();
  }

  static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(int.class);
  }
}
