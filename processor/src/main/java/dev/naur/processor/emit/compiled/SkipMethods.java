package dev.naur.processor.emit.compiled;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.ParserPlan;
import dev.naur.processor.plan.SkipPlan;

/** Writes the method for each skip. That of the grammar's own overrides the runtime's. */
final class SkipMethods {
  private SkipMethods() {}

  /** The offset after the text that a skip, if it is one, takes at another. */
  static String after(int skip, String at) {
    return skip == ProductionId.NO_SKIP ? at : name(skip) + "(" + at + ")";
  }

  /** Whether any skip has text to take at {@code p}. */
  static Condition anyMoves(ParserPlan plan) {
    return plan.skips().stream()
        .map(skip -> Condition.equal(after(skip.number(), "p"), "p").not())
        .reduce(Condition.FALSE, Condition::or);
  }

  private static String name(int skip) {
    return skip == 0 ? "skip" : "skip" + skip;
  }

  static MethodSpec write(Compilation compilation, SkipPlan skip) {
    InputConditions input = compilation.input;
    Condition none =
        input
            .unit(skip.first(), "p")
            .not()
            .or(skip.glues() ? Condition.equal("p", "glue") : Condition.FALSE)
            .or(skip.yields() ? Condition.equal("p", "skippedFirst") : Condition.FALSE);
    int number = skip.number();
    MethodSpec.Builder method =
        number == 0
            ? CompiledClass.overriding(name(number), int.class)
            : MethodSpec.methodBuilder(name(number)).addModifiers(PRIVATE).returns(int.class);
    method
        .addParameter(int.class, "p")
        .addStatement("if ($L) return p", none)
        .addStatement(
            number == 0
                ? "if (p == skippedFrom) return skippedTo"
                : "if (wasSkipped(" + number + ", p)) return otherSkippedTo")
        .addStatement("int start = p");

    if (!skip.spaces().isEmpty()) {
      method.addStatement("$L", input.run(skip.spaces(), "p"));
    }
    if (!skip.others().isEmpty()) {
      String match =
          compilation.call(
              new Term.Call(ProductionId.skip(number)), Output.NOTHING, "p", "spareDepth()");
      method.addStatement(
          "if ($L) p = afterSkipping(p, $L)", input.unit(skip.others(), "p"), match);
    }
    return method
        .addStatement("return didSkip($Lstart, p)", number == 0 ? "" : number + ", ")
        .build();
  }
}
