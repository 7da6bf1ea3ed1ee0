package dev.naur.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.pipeline.Pipeline;
import dev.naur.processor.emit.ParserClass;
import dev.naur.processor.source.Annotations;
import dev.naur.processor.source.GrammarInterface;
import dev.naur.processor.source.Origins;
import dev.naur.processor.types.UnresolvedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Generates a parser for each {@code @Grammar} interface, or reports what is wrong with it. */
@AutoService(Processor.class)
public final class NaurProcessor extends AbstractProcessor {
  private static final String COMPILE = "naur.compile";
  private static final String DOCS = "naur.docs";

  /** The grammars that came as source. Only names last, since elements change between rounds. */
  private final Set<String> sources = new HashSet<>();

  private final Set<String> waiting = new LinkedHashSet<>();
  private final Set<String> failed = new HashSet<>();

  /** Called by the compiler. */
  public NaurProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Annotations.claimed();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(COMPILE, DOCS);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // -Xlint:processing warns of those left unclaimed.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<Reporter> reports = new ArrayList<>();
    List<TypeElement> grammars = takeWaiting();
    Elements elements = processingEnv.getElementUtils();
    for (Element element : Annotations.annotated(annotations, round)) {
      Origins origins = new Origins();
      Problem misplaced = GrammarInterface.misplaced(element, elements, origins);
      if (misplaced != null) {
        reports.add(new Reporter(origins, List.of(misplaced)));
      } else if (element instanceof TypeElement type && Annotations.grammar(type) != null) {
        if (GrammarInterface.isInSource(type, processingEnv)) {
          sources.add(nameOf(type));
          grammars.add(type);
        } else if (!GrammarInterface.hasParser(type, elements)) {
          grammars.add(type);
        }
      }
    }
    // Parents come first, so that a mistake in one is not reported again for each heir.
    grammars.sort(Comparator.comparingInt(type -> GrammarInterface.ancestors(type).size()));
    Map<String, Reporter> attempts = new LinkedHashMap<>();
    for (TypeElement type : grammars) {
      Reporter report = attempt(type, round.processingOver());
      if (report == null) {
        waiting.add(nameOf(type));
      } else {
        attempts.put(nameOf(type), report);
      }
    }
    // An error ends the rounds, which would hide the problems of the grammars that still wait.
    boolean holdErrors = !waiting.isEmpty();
    attempts.forEach(
        (name, report) -> {
          if (holdErrors && failed.remove(name)) {
            waiting.add(name);
          } else {
            reports.add(report);
          }
        });
    reports.forEach(report -> report.print(processingEnv.getMessager()));
    return true;
  }

  /** Takes one grammar through the pipeline, and writes its files if it has no error. */
  private List<Problem> generate(TypeElement type, Origins origins) {
    boolean compile = !"false".equals(processingEnv.getOptions().get(COMPILE));
    boolean drawsPage = "true".equals(processingEnv.getOptions().get(DOCS));
    GrammarInterface declared = GrammarInterface.read(type, processingEnv, origins, sources);
    List<Problem> problems = declared.context().problems();
    InterfaceFrontend frontend =
        new InterfaceFrontend(declared, drawsPage, hasFailedAncestor(type));
    Pipeline.Result result = Pipeline.run(frontend, problems);
    if (result != null && !hasFailedAncestor(type)) {
      String name = declared.className().simpleName();
      TypeSpec.Builder parser =
          ParserClass.generate(
              result.bound(),
              result.form(),
              frontend.standIns(),
              ClassName.get(type),
              name,
              compile);
      ParserFile.write(parser, declared, sources.contains(nameOf(type)));
      if (drawsPage) {
        PageFile.write(result, declared, frontend.entryMethods());
      }
    }
    return problems;
  }

  /** What there is to say about a grammar, or null if it must wait for a type to be generated. */
  private @Nullable Reporter attempt(TypeElement type, boolean lastRound) {
    Origins origins = new Origins();
    List<Problem> problems;
    try {
      problems = generate(type, origins);
    } catch (UnresolvedException e) {
      if (!lastRound) {
        return null;
      }
      problems = List.of(unresolved(e, origins.whole(type, Annotations.grammar(type))));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      problems = List.of(crash(e, origins.whole(type, Annotations.grammar(type))));
    }
    // What is wrong in a parent has been told there.
    boolean ownOnly = hasFailedAncestor(type);
    if (Problems.hasError(problems) || ownOnly) {
      failed.add(nameOf(type));
    }
    // A class file has lost its @SuppressWarnings.
    boolean warns = sources.contains(nameOf(type));
    return new Reporter(
        origins,
        problems.stream()
            .filter(p -> warns || p.code().isError())
            .filter(p -> !origins.isInherited(p.place()) || (p.code().isError() && !ownOnly))
            .toList());
  }

  private static Problem unresolved(UnresolvedException cause, Place place) {
    return new Problem(
        ProblemCode.BAD_MEMBER,
        "cannot find "
            + cause.getMessage()
            + "\nCheck its spelling, its import and the class path.",
        place);
  }

  private static Problem crash(Throwable cause, Place place) {
    String where =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.naur."))
            .findFirst()
            .map(frame -> " in " + frame)
            .orElse("");
    return new Problem(
        ProblemCode.INTERNAL,
        "Naur failed on this grammar: "
            + cause
            + where
            + "\nCheck that naur-runtime and naur-processor have the same version. If they do, this"
            + " is a fault in Naur: please report it, with the grammar.",
        place);
  }

  private List<TypeElement> takeWaiting() {
    List<TypeElement> types = new ArrayList<>();
    for (String name : waiting) {
      types.add(Objects.requireNonNull(processingEnv.getElementUtils().getTypeElement(name), name));
    }
    waiting.clear();
    return types;
  }

  private boolean hasFailedAncestor(TypeElement type) {
    return GrammarInterface.ancestors(type).stream().anyMatch(t -> failed.contains(nameOf(t)));
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
