package dev.naur.grammar.internal.pipeline;

import dev.naur.grammar.internal.ambiguity.AmbiguityCheck;
import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.load.ExampleCheck;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.rewrite.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a grammar through every stage: assemble, check, bind, normalise, analyse. */
public final class Pipeline {
  /** A grammar without errors, as each stage left it. */
  public record Result(
      AssembledGrammar assembled, List<Example> examples, Grammar bound, NormalForm form) {}

  private Pipeline() {}

  /** Adds to the problems all that can be told in one run, and gives null if one is an error. */
  public static @Nullable Result run(Frontend frontend, List<Problem> problems) {
    AssembledGrammar assembled = Assembler.assemble(frontend, problems);
    List<Example> examples = frontend.examples(assembled.table());

    frontend.checkMembers(assembled);
    problems.addAll(Checks.errors(assembled.grammar()));
    boolean wellFormed = !Problems.hasError(problems);

    // An undefined rule in <a> does not hide a parameter of the wrong type in <b>.
    Grammar bound = frontend.bind(assembled);
    if (!wellFormed) {
      return null;
    }
    problems.addAll(Checks.warnings(bound));

    // Examples need no values, so a parameter of the wrong type does not hide one that fails.
    List<Problem> failedExamples = ExampleCheck.check(assembled.grammar(), examples);
    if (Problems.hasError(problems)) {
      problems.addAll(failedExamples);
      return null;
    }
    NormalForm form = Normalizer.normalize(bound);

    // An ANTLR grammar is written to be settled by the order of its alternatives.
    if (frontend.searchesForAmbiguity() && form.lexer() == null) {
      problems.addAll(AmbiguityCheck.check(bound, form, frontend::isOwnText, problems));
    }
    problems.addAll(failedExamples);
    return Problems.hasError(problems) ? null : new Result(assembled, examples, bound, form);
  }
}
