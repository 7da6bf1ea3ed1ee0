package dev.naur.processor;

import com.palantir.javapoet.ClassName;
import dev.naur.grammar.internal.diagram.Commentary;
import dev.naur.grammar.internal.diagram.Note;
import dev.naur.grammar.internal.diagram.Page;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.processor.plan.EngineNotes;
import dev.naur.processor.source.GrammarInterface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** Writes the page of a grammar among the generated sources, which stay out of users' jars. */
final class PageFile {
  private PageFile() {}

  static void write(
      Grammar bound,
      NormalForm form,
      GrammarInterface declared,
      ProcessingEnvironment environment,
      List<Problem> problems) {
    ClassName name = ClassName.get(declared.type());
    String title = String.join(".", name.simpleNames());
    Elements elements = environment.getElementUtils();
    Map<String, List<Commentary.Comment>> comments = new HashMap<>();
    Map<String, List<String>> ambiguities = new HashMap<>();
    Map<String, List<Note>> notes = new HashMap<>();
    EngineNotes engine = new EngineNotes(bound, form);
    for (Rule rule : bound.rules().values()) {
      comments.put(rule.name(), comments(declared.members(rule.name()), elements));
      notes.put(rule.name(), engine.of(rule.name()));
      ambiguities.put(rule.name(), ambiguities(rule, problems));
    }
    String comment = Objects.requireNonNullElse(elements.getDocComment(declared.type()), "");
    Commentary commentary =
        new Commentary(
            title, comment, comments, declared.examples(), notes, engine.ofSkip(), ambiguities);
    String file = title + ".html";
    try (OutputStream out =
        environment
            .getFiler()
            .createResource(
                StandardLocation.SOURCE_OUTPUT, name.packageName(), file, declared.type())
            .openOutputStream()) {
      out.write(Page.of(bound, commentary).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      problems.add(
          new Problem(ProblemCode.INTERNAL, "cannot write " + file + ": " + e, declared.place()));
    }
  }

  private static List<Commentary.Comment> comments(List<Element> members, Elements elements) {
    List<Commentary.Comment> comments = new ArrayList<>();
    for (Element member : members) {
      String text = elements.getDocComment(member);
      if (text != null && !text.isBlank()) {
        String name = member.getSimpleName() + (member instanceof ExecutableElement ? "()" : "");
        comments.add(new Commentary.Comment(name, text));
      }
    }
    return comments;
  }

  private static List<String> ambiguities(Rule rule, List<Problem> problems) {
    return problems.stream()
        .filter(problem -> problem.code() == ProblemCode.AMBIGUOUS)
        .filter(p -> rule.alternatives().stream().anyMatch(a -> a.body().place().equals(p.place())))
        .map(Problem::message)
        .distinct()
        .toList();
  }
}
