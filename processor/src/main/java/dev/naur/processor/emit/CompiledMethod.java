package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.internal.graph.Output;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.grammar.Value;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Sites;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the method for one production and one output: how it begins, and how it ends. */
final class CompiledMethod {
  /** A larger body might not fit in a method, and is left to the engine. */
  static final int MAX_SIZE = 1200;

  final Compilation unit;
  final Key key;
  final Output output;
  final Term term;
  final Body body;
  final Variables variables;

  /** Where the span of the whole match starts, once {@code p} is at its end. */
  final String wholeStart;

  /** Whether a call of itself at its very end has become a jump back to its beginning. */
  boolean repeats;

  private final Start start;
  private final Map<String, Integer> counts = new HashMap<>();

  /** Thrown for a term that only the engine can run. */
  static final class EngineOnly extends RuntimeException {
    private static final long serialVersionUID = 1;

    EngineOnly() {
      super(null, null, false, false);
    }
  }

  CompiledMethod(Compilation unit, Key key, Output output) {
    this.unit = unit;
    this.key = key;
    this.output = output;
    this.term = unit.simplifier.simplify(unit.form.get(key).body(), output);
    this.body = unit.flow.body(key, term);
    this.start = unit.flow.leads(key) ? Start.SKIPPED : startOf(unit.flow.first(key));
    this.wholeStart = start == Start.AFTER_SKIP ? "began < p ? began : p" : "start";
    this.variables =
        new Variables(
            output == Output.VALUE ? term : Terms.EMPTY,
            unit.naming,
            wholeStart,
            term instanceof Term.Loop || key.use() == Key.Use.PART);
  }

  Start startOf(Ahead first) {
    boolean lexical = key.context() == Key.Context.LEXICAL || key.context() == Key.Context.TOKEN;
    return lexical ? Start.HERE : unit.start(first);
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

  MethodSpec write() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(unit.naming.method(key, output))
            .addModifiers(Modifier.PRIVATE)
            .returns(int.class)
            .addParameter(int.class, "start")
            .addCode(unit.naming.comment(key));
    if (unit.depths.isUnbounded(key)) {
      method.addParameter(int.class, "depth");
    }
    if (output == Output.VALUE) {
      method.addException(Exception.class);
    }
    try {
      return method.addCode(code()).build();
    } catch (EngineOnly e) {
      return method.addStatement("return $L", handOver("open")).build();
    }
  }

  private CodeBlock code() {
    if (Terms.size(term) > MAX_SIZE) {
      throw new EngineOnly();
    }
    Block match = new Block(null, new Label("fail"));
    match.skipped = start == Start.SKIPPED;
    if (output == Output.TREE || variables.needsSpan(Sites.WHOLE) || spansLeft()) {
      if (start == Start.AFTER_SKIP) {
        match.line("int began = skip(p)");
      }
      match.handOverIf(start == Start.UNCLEAR ? "skip(p) != p" : "false");
    }
    Block once = match.inner(match.failure);
    new Statements(this).write(term, Ahead.EMPTY, once, output == Output.NOTHING);
    if (repeats) {
      repeat(match, once);
    } else {
      match.splice(once);
    }
    match.line("return p");

    CodeBlock.Builder code = CodeBlock.builder();
    if (unit.depths.isRecursive(key)) {
      code.add("if (depth < 0) return $L;\n", handOver("open"));
    }
    if (output == Output.NOTHING) {
      // If it cannot be sure, the caller hands over.
      unit.scanners
          .forWholeParse(key)
          .ifPresent(scan -> code.add("if (whole) return $L(start);\n", scan));
    }
    boolean fails = match.failure.used;
    code.add(fails && match.risky ? "int opened = open;\n" : "");
    code.add(output == Output.TREE ? "int firstNode = nodeCount;\n" : "");
    code.add(repeats && fails ? "boolean repeated = false;\n" : "");
    code.add(counts.containsKey("q") ? "int p = start, q;\n" : "int p = start;\n");
    if (!fails) {
      return code.add(match.build()).build();
    }
    code.add("fail: {\n$>$L$<}\n", match.build());
    code.add(output == Output.TREE ? "nodeCount = firstNode;\n" : "");
    // Going round again gave up the branches that were left in earlier rounds.
    code.add(repeats ? "if (repeated) open++;\n" : "");
    if (!match.risky) {
      return code.add("return failed(start, p);\n").build();
    }
    return code.add("failed(start, p);\nreturn open == opened ? -1 : $L;\n", handOver("opened"))
        .build();
  }

  private void repeat(Block match, Block once) {
    Block round = match.inner(match.failure);
    round.line("boolean again = false");
    round.splice(once);
    round.when("!again", "break");
    if (match.failure.used) {
      round.line("repeated = true");
      round.risky = true;
    }
    if (start == Start.SKIPPED) {
      round.line("p = skip(p)");
    }
    match.add("while (true)", round);
  }

  private boolean spansLeft() {
    return Terms.any(
        term,
        t -> t instanceof Term.Mark mark && variables.needsSpan(mark.id()) && holdsLeft(mark));
  }

  boolean callsItself(Term part) {
    return Terms.any(part, t -> t instanceof Term.Call call && call.key().equals(key));
  }

  static boolean holdsLeft(Term term) {
    return Terms.any(term, t -> t == Term.Signal.LEFT);
  }

  private CodeBlock handOver(String opened) {
    // An entry has no caller but the whole parse. And a caller could not know which operators an
    // operand's last one bars.
    if (key.use() == Key.Use.ENTRY
        || (key.use() == Key.Use.OPERAND
            && Terms.any(
                unit.form.get(key.as(Key.Use.RULE, 0)).body(),
                t -> t instanceof Term.Goto jump && jump.nonassoc()))) {
      return CodeBlock.of("unsure()");
    }
    boolean atomic = key.context() == Key.Context.TOKEN || key.use() == Key.Use.SKIP;
    return CodeBlock.of(
        "$L($L, $T.$L, start, $L)",
        atomic ? "handOverToken" : "handOver",
        unit.naming.constant(key),
        Output.class,
        output,
        opened);
  }

  void reduce(Term.Reduce reduce, Block block) {
    Value value = reduce.value();
    String node = reduce.node();
    if (output == Output.TREE && node != null) {
      block.line("value = node($L, firstNode, $L, p)", JavaText.string(node), wholeStart);
    } else if (output == Output.TREE) {
      // The only child is still the value.
      block.line("nodeCount = firstNode");
    } else if (reduce.passed() != 0) {
      block.line("value = $L", variables.reader(reduce.sites(), block).value(reduce.passed()));
    } else {
      block.line(
          "value = $L",
          value == null ? "null" : variables.reader(reduce.sites(), block).write(value));
    }
  }
}
