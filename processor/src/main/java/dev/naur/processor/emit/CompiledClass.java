package dev.naur.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.internal.graph.Output;
import dev.naur.internal.support.CompiledRules;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.grammar.Entry;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the second part of a parser: a class with one plain method for each production. */
final class CompiledClass {
  static final String NAME = "NaurCompiled";

  /** A larger grammar might overflow the class's constant pool, and runs on the engine alone. */
  private static final int MAX_SIZE = 100_000;

  private static final int MAX_PRODUCTIONS = 4000;
  private static final int CASES_IN_A_METHOD = 250;

  private final Compilation unit;
  private final TypeSpec.Builder type =
      TypeSpec.classBuilder(NAME)
          .addModifiers(PRIVATE, STATIC, FINAL)
          .addJavadoc("The same rules, compiled. Each returns its end, or -1.\n")
          .superclass(CompiledRules.class);

  private CompiledClass(Compilation unit) {
    this.unit = unit;
  }

  static Optional<TypeSpec> write(
      Grammar grammar, NormalForm form, Naming naming, ClassName owner) {
    int size = form.productions().values().stream().mapToInt(p -> Terms.size(p.body())).sum();
    if (size > MAX_SIZE || form.productions().size() > MAX_PRODUCTIONS) {
      return Optional.empty();
    }
    Compilation unit = new Compilation(form, naming);
    for (Entry entry : grammar.entries()) {
      unit.call(
          NormalForm.entry(entry.method()),
          entry.tree() ? Output.TREE : Output.VALUE,
          "p",
          "depth");
    }
    grammar
        .entries()
        .forEach(
            entry -> unit.call(NormalForm.entry(entry.method()), Output.NOTHING, "p", "depth"));
    return Optional.of(new CompiledClass(unit).build(owner));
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
    // The list grows as each method asks for those that it calls.
    for (int i = 0; i < methods.size(); i++) {
      type.addMethod(
          new CompiledMethod(unit, methods.get(i).key(), methods.get(i).output()).write());
    }
    type.addMethods(unit.helpers()).addMethods(unit.scanners.methods());
    run(methods);
    return type.addFields(unit.tests.tables()).addField(owner, "parser", PRIVATE, FINAL).build();
  }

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
      List<Key> keys =
          methods.stream().filter(m -> m.output() == output).map(Compilation.Method::key).toList();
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

  private MethodSpec cases(String name, List<Key> keys, Output output, String rest) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(PRIVATE)
            .returns(int.class)
            .addParameter(int.class, "rule")
            .addParameter(int.class, "p")
            .addParameter(int.class, "depth")
            .addException(Exception.class)
            .beginControlFlow("switch (rule)");
    for (Key key : keys) {
      Ahead first = unit.flow.first(key);
      Start start = unit.flow.leads(key) ? Start.SKIPPED : unit.start(first);
      String from =
          start == Start.SKIPPED ? "begin(p)" : start == Start.AFTER_SKIP ? "before(p)" : "p";
      boolean lexical = key.context() == Key.Context.LEXICAL || key.context() == Key.Context.TOKEN;
      String guard = start == Start.UNCLEAR && !lexical ? "skip(p) != p ? UNKNOWN : " : "";
      method.addStatement(
          "case $L: return $L$L",
          unit.naming.constant(key),
          guard,
          unit.call(key, output, from, "depth"));
    }
    return method.addStatement("default: return $L", rest).endControlFlow().build();
  }

  static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(int.class);
  }
}
