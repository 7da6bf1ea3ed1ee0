package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.CodeUnits;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the tests of {@code longestMatch}. */
final class ContestWriter {
  private final Compilation compilation;

  /** The methods that try rivals, by their code. All keywords of a grammar tend to share one. */
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  ContestWriter(Compilation compilation) {
    this.compilation = compilation;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  /** Whether a literal stands at an offset, and none of its rivals is longer. */
  Condition wins(Term.Literal literal, Rivals rivals, String at) {
    return compilation
        .input
        .literal(literal, at)
        .and(isBarred(rivals, at, at + " + " + literal.text().length()).not());
  }

  /** Whether a rival is longer than the match between two offsets. */
  Condition isBarred(Rivals rivals, String start, String end) {
    Condition sure = compilation.input.unit(rivals.sure(), end);
    if (rivals.tried().isEmpty()) {
      return sure;
    }
    Condition possible = compilation.input.unit(CodeUnits.first(rivals.possible()), end);
    return sure.or(
        possible.and(Condition.of(method(rivals.tried()) + "(" + start + ", " + end + ")")));
  }

  private String method(List<Term> rivals) {
    StringBuilder tests = new StringBuilder();
    for (Term rival : rivals) {
      tests.append("if (").append(isLonger(rival)).append(") return true;\n");
    }
    String name = "hasLonger" + (methods.size() + 1);
    return methods
        .computeIfAbsent(
            tests + "return false;\n",
            code ->
                MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .returns(boolean.class)
                    .addParameter(int.class, "start")
                    .addParameter(int.class, "end")
                    .addComment("Does another literal or token match more than this text?")
                    .addCode("$L", code)
                    .build())
        .name();
  }

  private Condition isLonger(Term rival) {
    if (rival instanceof Term.Literal literal) {
      return Condition.less("end - start", literal.text().length())
          .and(compilation.input.literal(literal, "start"));
    }
    String match = compilation.call((Term.Call) rival, Output.NOTHING, "start", "spareDepth()");
    return Condition.less("end", "rival(open, start, " + match + ")");
  }
}
