package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.plan.MethodPlan;
import dev.naur.processor.plan.Scanner;
import dev.naur.processor.plan.Step;
import dev.naur.processor.plan.Steps;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the method for one plan: how it begins, and how it ends. */
final class MethodWriter {
  final Compilation compilation;
  final MethodPlan.Compiled plan;
  final CaptureVariables variables;
  final TailLoopWriter tailLoop;

  /** The slots of its back-references. */
  final Set<Integer> slots;

  private final ProductionId key;
  private int lastId;

  private MethodWriter(Compilation compilation, MethodPlan.Compiled plan) {
    this.compilation = compilation;
    this.plan = plan;
    this.key = plan.id().key();
    this.slots = Steps.slots(plan.steps(), true);
    this.tailLoop = new TailLoopWriter(plan.tailCalls().mayRerun());
    this.variables = new CaptureVariables(plan, compilation.naming, tailLoop);
  }

  static MethodSpec write(Compilation compilation, MethodPlan plan) {
    ProductionId key = plan.id().key();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(compilation.naming.method(key, plan.id().output()))
            .addModifiers(Modifier.PRIVATE)
            .returns(int.class)
            .addParameter(int.class, "start")
            .addCode(compilation.naming.comment(key));
    if (compilation.plan.takesDepth(key)) {
      method.addParameter(int.class, "depth");
    }
    if (compilation.plan.takesFloor(key)) {
      method.addParameter(int.class, "floor");
    }
    if (plan.id().output() == Output.VALUE) {
      method.addException(Exception.class);
    }
    if (plan instanceof MethodPlan.Compiled compiled) {
      return method.addCode(new MethodWriter(compilation, compiled).code()).build();
    }
    return method.addStatement("return unsure()").build();
  }

  /** Where the span of the whole match starts, if it ends here. */
  static String wholeStart(MethodPlan.Compiled plan, String end) {
    return plan.start().isAfterSkip() ? "began < " + end + " ? began : " + end : "start";
  }

  /** A number for the variables and labels of one choice, loop or token. */
  String nextId() {
    return String.valueOf(++lastId);
  }

  /** The depth that is left for a callee. */
  String depthLeft() {
    return "depth - " + compilation.plan.stackUse(plan.id());
  }

  private CodeBlock code() {
    CodeLines code = new CodeLines();
    if (compilation.plan.testsDepth(key)) {
      code.add("if (depth < 0) return unsure();");
    }
    Scanner wholeScan = plan.wholeScan();
    if (wholeScan != null) {
      code.add("if (whole) return " + compilation.scan(wholeScan) + "(start);");
    }

    if (plan.remembers()) {
      code.add(
          "if (isLastName(" + compilation.naming.constant(key) + ", start)) return lastNameEnd;");
    }
    code.add(
        Steps.any(plan.steps(), step -> step instanceof Step.Call || step instanceof Step.Recall)
            ? "int p = start, q;"
            : "int p = start;");
    if (plan.id().output() == Output.TREE) {
      code.add("int firstNode = treeSize();");
    }
    CodeLines match = match();
    boolean mayFail = Steps.mayFail(plan.steps());
    if (!plan.tailCalls().isEmpty()) {
      tailLoop.write(match, mayFail, code);
    } else if (mayFail) {
      code.addBlock("fail:", match);
    } else {
      code.addAll(match);
    }
    if (mayFail) {
      code.add("return failed(start, p);");
    }
    return code.build();
  }

  /** The statements up to the return after a match. */
  private CodeLines match() {
    Block match = new Block("fail");
    if (plan.takesStart() && plan.start().isAfterSkip()) {
      match.line("int began = " + SkipMethods.after(plan.start().skip(), "p"));
    }
    for (int slot : slots) {
      match.line("long slot" + slot + " = 0");
    }
    new StepWriter(this, plan.id().output()).write(plan.steps(), match);
    if (plan.remembers()) {
      match.line("return didName(" + compilation.naming.constant(key) + ", start, p)");
    } else if (plan.tailCalls().isEmpty()) {
      match.line("return " + match.takeOffset());
    }
    return match.lines();
  }
}
