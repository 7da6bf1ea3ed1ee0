package dev.naur.processor;

import com.palantir.javapoet.ClassName;
import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.diagram.Commentary;
import dev.naur.grammar.internal.diagram.Note;
import dev.naur.grammar.internal.diagram.Page;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.pipeline.Pipeline;
import dev.naur.processor.plan.EngineNotes;
import dev.naur.processor.source.GrammarInterface;
import dev.naur.processor.source.Member;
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
import org.jspecify.annotations.Nullable;

/** Writes the page of a grammar among the generated sources, which stay out of users' jars. */
final class PageFile {
  private PageFile() {}

  static void write(Pipeline.Result result, GrammarInterface declared, List<Member> entryMethods) {
    Grammar bound = result.bound();
    ProcessingEnvironment environment = declared.context().environment();
    List<Problem> problems = declared.context().problems();
    ClassName name = ClassName.get(declared.type());
    String title = String.join(".", name.simpleNames());
    Elements elements = environment.getElementUtils();
    Map<String, List<Commentary.Comment>> comments = new HashMap<>();
    Map<String, List<String>> ambiguities = Commentary.ambiguities(bound, problems);
    Map<String, List<Note>> notes = new HashMap<>();
    EngineNotes engine = new EngineNotes(bound, result.form());
    for (Rule rule : bound.rules().values()) {
      List<Element> members = members(rule.name(), result.assembled(), entryMethods);
      comments.put(rule.name(), comments(members, elements));
      notes.put(rule.name(), engine.of(rule.name()));
    }
    String comment = Objects.requireNonNullElse(elements.getDocComment(declared.type()), "");
    Commentary commentary =
        new Commentary(
            title, comment, comments, result.examples(), notes, engine.ofSkip(), ambiguities);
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

  /** The members that belong to a rule: its entries, then its actions and constants. */
  private static List<Element> members(
      String rule, AssembledGrammar assembled, List<Member> entryMethods) {
    List<@Nullable MemberHandle> handles = new ArrayList<>();
    for (int i = 0; i < entryMethods.size(); i++) {
      if (assembled.grammar().entries().get(i).rule().name().equals(rule)) {
        handles.add(entryMethods.get(i));
      }
    }
    RuleDraft draft = assembled.drafts().get(rule);
    if (draft != null) {
      handles.add(draft.custom);
      draft.cases.forEach(c -> handles.add(c.action()));
    }
    return handles.stream()
        .map(Member::of)
        .filter(Objects::nonNull)
        .map(Member::element)
        .distinct()
        .toList();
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
}
