package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.plan.ParserPlan;
import dev.naur.processor.plan.Scanner;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What the writers of one grammar's methods share. */
final class Compilation {
  final ParserPlan plan;
  final Naming naming;
  final InputConditions input;
  final ConflictWriter conflicts = new ConflictWriter(this);
  final ContestWriter contests = new ContestWriter(this);

  /** The methods of scanners, by their automaton. */
  private final Map<String, MethodSpec> scanners = new LinkedHashMap<>();

  private final Map<String, Integer> nodeNames = new LinkedHashMap<>();

  Compilation(ParserPlan plan, Naming naming, LargeClasses classes) {
    this.plan = plan;
    this.naming = naming;
    this.input = new InputConditions(classes);
  }

  /** The call of a method. */
  String call(Term.Call call, Output output, String at, String depth) {
    ProductionId key = call.key();
    return naming.method(key, output)
        + "("
        + at
        + (plan.takesDepth(key) ? ", " + depth : "")
        + (plan.takesFloor(key) ? ", " + call.floor() : "")
        + ")";
  }

  /** The name of a scanner's method. */
  String scan(Scanner scanner) {
    Dfa dfa = scanner.dfa();
    String name = "scan" + (scanners.size() + 1);
    return scanners
        .computeIfAbsent(
            dfa.isTagged() + dfa.table(),
            unused -> new ScanMethod(dfa, input).write(name, scanner.rule()))
        .name();
  }

  Collection<MethodSpec> scanners() {
    return scanners.values();
  }

  /** The statement that adds a node around all since {@code first}. */
  String addNode(String rule, String first, String start, String end) {
    int number = nodeNames.computeIfAbsent(rule, unused -> nodeNames.size());
    return "addNode(" + number + ", " + first + ", " + start + ", " + end + ")";
  }

  /** The names of nodes, by their numbers. */
  Set<String> nodeNames() {
    return nodeNames.keySet();
  }
}
