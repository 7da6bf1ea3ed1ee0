package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.JavaText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the method that finds an automaton's longest match. A small one whose only cycles are of
 * one state becomes code, each state after a block that is left to get there. Any other is a table.
 */
final class ScanMethod {
  private static final int MAX_STATES = 48;

  private final Dfa dfa;
  private final InputConditions input;

  ScanMethod(Dfa dfa, InputConditions input) {
    this.dfa = dfa;
    this.input = input;
  }

  MethodSpec write(String name, String rule) {
    List<Integer> order = order();
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE)
        .returns(int.class)
        .addParameter(int.class, "start")
        .addCode(JavaText.comment("The longest match in <" + rule + ">"))
        .addCode(
            order.isEmpty()
                ? CodeBlock.of("return longest($L, start);\n", input.automaton(dfa))
                : code(order))
        .build();
  }

  /** The states, each before those that it leads to; or none if that cannot be. */
  private List<Integer> order() {
    if (dfa.size() > MAX_STATES) {
      return List.of();
    }
    List<Integer> order = new ArrayList<>();
    List<Integer> states = IntStream.range(1, dfa.size()).boxed().toList();
    for (List<Integer> component :
        StrongComponents.of(states, state -> dfa.moves(state).keySet())) {
      if (component.size() > 1) {
        return List.of();
      }
      order.addAll(component);
    }
    Collections.reverse(order);
    return order;
  }

  private CodeBlock code(List<Integer> order) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (order.size() > 1) {
      code.add("// The code of state N stands after the block toN.\n");
    }
    code.add("int p = start, end = -1;\nstuck: {");
    for (int i = order.size() - 1; i > 0; i--) {
      code.add("$Wto$L: {", order.get(i));
    }
    code.add("\n");
    for (int state : order) {
      code.indent();
      Map<Integer, CodePointSet> moves = dfa.moves(state);
      CodePointSet stay = moves.remove(state);
      if (stay != null) {
        code.add("$L;\n", input.run(stay, "p"));
      }
      if (dfa.tag(state) != 0) {
        code.add("end = p;\n").add(dfa.isTagged() ? "accepted = " + dfa.tag(state) + ";\n" : "");
      }
      moves.forEach(
          (next, on) ->
              code.add(
                  "if ($L) { $L; break to$L; }\n",
                  input.member(on, "p"),
                  InputConditions.step(on),
                  next));
      code.add("break stuck;\n").unindent().add("}\n");
    }
    return code.add("return p == end ? end : overshot(start, end, p);\n").build();
  }
}
