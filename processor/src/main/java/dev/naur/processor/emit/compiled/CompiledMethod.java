package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.emit.java.Label;
import dev.naur.processor.plan.SpanStart;
import dev.naur.processor.plan.TailCalls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the method for one production and one output: how it begins, and how it ends. */
public final class CompiledMethod {
  /** A larger body might not fit in a method, and is left to the engine. */
  public static final int MAX_SIZE = 1200;

  public final Compilation unit;
  public final ProductionId key;
  public final Output output;
  public final Term term;
  public final TermLookahead body;
  public final CaptureVariables variables;
  final TailCalls tailCalls;
  final TailLoopWriter rightLoop;

  /** Whether it keeps the end of a call in {@code q}. */
  boolean calls;

  /** Whether its tail calls are jumps back to its beginning. */
  private final boolean loops;

  private final SpanStart start;
  private final Map<String, Integer> counts = new HashMap<>();

  /** Thrown for a term that only the engine can run. */
  static final class EngineOnly extends RuntimeException {
    private static final long serialVersionUID = 1;

    EngineOnly() {
      super(null, null, false, false);
    }
  }

  private CompiledMethod(Compilation unit, ProductionId key, Output output, boolean mayLoop) {
    this.unit = unit;
    this.key = key;
    this.output = output;
    this.term = unit.simplifier.body(key, output);
    this.body = unit.flow.body(key, term);
    this.start = unit.start(key);
    this.variables = new CaptureVariables(this);
    this.tailCalls = new TailCalls(this);
    this.rightLoop = new TailLoopWriter(this);
    this.loops = mayLoop && !tailCalls.isEmpty();
  }

  /**
   * The method for a production. Right recursion with values is faster on the Java stack, so there
   * a second method takes over where the list has grown long.
   */
  static List<MethodSpec> write(Compilation unit, ProductionId key, Output output) {
    CompiledMethod method = new CompiledMethod(unit, key, output, output == Output.NOTHING);
    MethodSpec first = method.write(unit.naming.method(key, output));
    return method.loops || method.tailCalls.isEmpty()
        ? List.of(first)
        : List.of(first, new CompiledMethod(unit, key, output, true).write(unit.naming.loop(key)));
  }

  /** Where the span of the whole match starts, if it ends here. */
  String wholeStart(String end) {
    return start == SpanStart.AFTER_SKIP ? "began < " + end + " ? began : " + end : "start";
  }

  /** A name that no other variable or label of the method has. */
  String fresh(String stem) {
    int count = counts.merge(stem, 1, Integer::sum);
    return count == 1 ? stem : stem + count;
  }

  /** A number for the variables and labels of one choice, loop or search. */
  String nextId() {
    return String.valueOf(counts.merge("", 1, Integer::sum));
  }

  private MethodSpec write(String name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(int.class)
            .addParameter(int.class, "start")
            .addCode(unit.naming.comment(key));
    if (unit.depths.isUnbounded(key)) {
      method.addParameter(int.class, "depth");
    }
    if (!unit.floors(key).isEmpty()) {
      method.addParameter(int.class, "floor");
    }
    if (output == Output.VALUE) {
      method.addException(Exception.class);
    }
    try {
      return method.addCode(code()).build();
    } catch (EngineOnly e) {
      unit.engineOnly.add(key);
      return method.addStatement("return $L", handOver()).build();
    }
  }

  private CodeBlock code() {
    Block match = match();
    CodeLines code = new CodeLines();
    if (unit.depths.isRecursive(key)) {
      code.add(CodeBlock.of("if (depth < 0) return $L;", handOver()));
    }
    if (output == Output.NOTHING) {
      // If it cannot be sure, the caller hands over.
      unit.scanners
          .forWholeParse(key)
          .ifPresent(scan -> code.add("if (whole) return " + scan + "(start);"));
    }
    if (remembers()) {
      code.add("if (isLastName(" + rule() + ", start)) return lastNameEnd;");
    }
    boolean fails = match.failure.used;
    boolean risky = fails && (match.risky || loops);
    code.add("int p = start" + (calls ? ", q" : "") + (risky ? ", opened = open;" : ";"));
    if (output == Output.TREE) {
      code.add("int firstNode = nodeCount;");
    }
    if (loops) {
      rightLoop.write(match, code);
    } else if (fails) {
      code.addBlock("fail:", match.lines());
    } else {
      code.addAll(match.lines());
    }
    if (fails) {
      failure(risky, code);
    }
    return code.build();
  }

  /** The statements up to the return after a match. */
  private Block match() {
    if (Terms.size(term) > MAX_SIZE) {
      throw new EngineOnly();
    }
    Block match = new Block(null, new Label("fail"));
    match.skipped = start == SpanStart.SKIPPED;
    if (output == Output.TREE || variables.needsSpan(CaptureSites.WHOLE) || spansLeft()) {
      if (start == SpanStart.AFTER_SKIP) {
        match.line("int began = skip(p)");
      }
      match.handOverIf(start.isUnclear());
    }
    new TermWriter(this).write(term, LookaheadSet.EMPTY, match);
    if (remembers()) {
      match.line("return didName(" + rule() + ", start, p)");
    } else if (!loops) {
      match.returnOffset();
    }
    return match;
  }

  /**
   * Whether it keeps its last match, as several branches often begin with the same name. A match
   * that recurses is not kept: it might be too deep for the next caller.
   */
  private boolean remembers() {
    return output == Output.NOTHING && unit.flow.isName(key) && !unit.depths.isUnbounded(key);
  }

  /** Adds what happens after a failure, which may have left choices open if it is risky. */
  private void failure(boolean risky, CodeLines code) {
    if (output == Output.TREE) {
      code.add("nodeCount = firstNode;");
    }
    if (risky) {
      String failed = isAtomic() ? "tokenFailed" : "failed";
      code.add(
          CodeBlock.of(
              "return $L($L, $T.$L, start, p, opened);", failed, rule(), Output.class, output));
    } else {
      code.add("return failed(start, p);");
    }
  }

  /** Whether the text of a left operand is captured. */
  boolean spansLeft() {
    return Terms.any(
        term,
        t -> t instanceof Term.Mark mark && variables.needsSpan(mark.id()) && holdsLeft(mark));
  }

  /** Whether the term may end by asking for another round, with more still to be read. */
  boolean goesRoundIn(Term part) {
    return loops && tailCalls.areIn(part);
  }

  /** The marks that a later round fills, if this end of an alternative may have to wait for it. */
  @Nullable Set<Integer> awaited(Term.Reduce reduce) {
    return loops ? tailCalls.before(reduce) : null;
  }

  static boolean holdsLeft(Term term) {
    return Terms.any(term, t -> t == Term.Signal.LEFT);
  }

  private CodeBlock handOver() {
    String handOver = isAtomic() ? "handOverToken" : "handOver";
    return CodeBlock.of("$L($L, $T.$L, start, open)", handOver, rule(), Output.class, output);
  }

  private boolean isAtomic() {
    return key.context() == ProductionId.Context.TOKEN || key.use() == ProductionId.Use.SKIP;
  }

  /** The production that the engine may be asked for. An entry leaves that to the whole parse. */
  private String rule() {
    if (key.use() == ProductionId.Use.ENTRY || key.use() == ProductionId.Use.PART) {
      return "NO_RULE";
    }
    String rule = unit.naming.constant(key);
    return unit.floors(key).isEmpty() ? rule : "floor == 0 ? " + rule + " : NO_RULE";
  }

  void reduce(Term.Reduce reduce, Block block) {
    String node = reduce.node();
    if (output != Output.TREE) {
      variables.reduce(reduce, block);
    } else if (node != null) {
      block.line(
          "value = node(" + JavaText.string(node) + ", firstNode, " + wholeStart("p") + ", p)");
    } else {
      // The only child is still the value.
      block.line("nodeCount = firstNode");
    }
  }
}
