package dev.naur.processor;

import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemRenderer;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.processor.source.Annotations;
import dev.naur.processor.source.Origins;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Tells the compiler the problems of one grammar, each on the annotation at fault. */
final class Reporter {
  private final Origins origins;
  private final List<Problem> problems;

  Reporter(Origins origins, List<Problem> problems) {
    this.origins = origins;
    this.problems = problems;
  }

  void print(Messager messager) {
    for (Problem problem : Problems.toReport(problems)) {
      Origins.Site site = origins.site(problem.place());
      boolean error = problem.code().isError();
      if ((!error
              && problem.code().silencedBy().stream()
                  .anyMatch(id -> Annotations.suppresses(site.element(), id)))
          || (problem.code().isLeftToParent() && site.inheritedFrom() != null)) {
        continue;
      }
      Diagnostic.Kind kind = error ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
      String message = ProblemRenderer.render(problem, site.inheritedFrom());
      if (site.annotation() == null) {
        messager.printMessage(kind, message, site.element());
      } else {
        messager.printMessage(kind, message, site.element(), site.annotation());
      }
    }
  }
}
