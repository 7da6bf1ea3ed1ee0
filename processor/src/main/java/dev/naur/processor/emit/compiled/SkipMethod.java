package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.Simplifier;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code skip}: a tight loop over white space, and the general rule only for comments. */
final class SkipMethod {
  private final Compilation unit;
  private CodePointSet spaces = CodePointSet.EMPTY;
  private CodePointSet others = CodePointSet.EMPTY;

  SkipMethod(Compilation unit) {
    this.unit = unit;
  }

  List<MethodSpec> write() {
    sortBranches();
    InputConditions tests = unit.tests;
    Condition none = tests.unit(InputConditions.firstUnits(spaces.union(others)), "p").not();
    MethodSpec.Builder skip =
        CompiledClass.overriding("skip")
            .addParameter(int.class, "p")
            .addStatement(
                "if ($L) return p", glues() ? none.or(Condition.equal("p", "glue")) : none)
            .addStatement("if (p == skippedFrom) return skippedTo");
    skip.addStatement("int start = p");
    if (!spaces.isEmpty()) {
      skip.addStatement("$L", tests.run(spaces, "p"));
    }
    List<MethodSpec> methods = new ArrayList<>();
    if (!others.isEmpty()) {
      skip.addStatement(
          "if ($L) p = skipSome(p)", tests.unit(InputConditions.firstUnits(others), "p"));
      methods.add(
          CompiledClass.overriding("skipped")
              .addParameter(int.class, "p")
              .addParameter(int.class, "depth")
              .addStatement(
                  "return $L",
                  unit.call(new Term.Call(ProductionId.SKIP), Output.NOTHING, "p", "depth"))
              .build());
    }
    methods.add(0, skip.addStatement("return didSkip(start, p)").build());
    return methods;
  }

  /** Whether {@code ~} is ever decided while parsing. */
  private boolean glues() {
    return unit.form.productions().values().stream()
        .anyMatch(p -> Terms.any(p.body(), term -> Terms.is(term, Term.Effect.GLUE)));
  }

  /** Finds the chars that are skipped one by one, and those that begin anything longer. */
  private void sortBranches() {
    Term once = unit.simplifier.body(ProductionId.SKIP, Output.NOTHING).parts().get(0);
    TermLookahead body = unit.flow.body(ProductionId.SKIP, once);
    Term item = once instanceof Term.Longest longest ? longest.item() : once;
    while (item instanceof Term.Call call
        && !unit.depths.isRecursive(call.key())
        && !(unit.flow.term(call.key()) instanceof Term.Loop)
        && unit.form.get(call.key()).leaf() == null) {
      item = unit.simplifier.body(call.key(), Output.NOTHING);
    }
    for (Term branch : Terms.branches(item)) {
      boolean isRun =
          branch instanceof Term.Repeat r && r.min() <= 1 && r.separator().equals(Terms.EMPTY);
      CodePointSet one = Simplifier.oneChar(isRun ? branch.parts().get(0) : branch);
      if (one != null && InputConditions.ignoresPairs(one)) {
        spaces = spaces.union(one);
      } else {
        others = others.union(unit.flow.lexemes().chars(body.first(branch)));
      }
    }
    if (spaces.intersects(others)) {
      others = others.union(spaces);
      spaces = CodePointSet.EMPTY;
    }
  }
}
