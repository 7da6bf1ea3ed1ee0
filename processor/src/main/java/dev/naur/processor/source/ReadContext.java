package dev.naur.processor.source;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.types.JavaTypes;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of reading one grammar share.
 *
 * @param grammar the interface whose parser is being generated
 */
public record ReadContext(
    TypeElement grammar,
    ProcessingEnvironment environment,
    JavaTypes types,
    Origins origins,
    List<Problem> problems) {

  public MemberReader members() {
    return new MemberReader(types);
  }

  public Elements elements() {
    return environment.getElementUtils();
  }

  public void report(ProblemCode code, String message, Place place) {
    problems.add(new Problem(code, message, place));
  }

  /** Where to report on an element that {@code owner} declares: an ancestor's are on the heir. */
  Origins.Site site(TypeElement owner, Element element, @Nullable AnnotationMirror annotation) {
    return owner.equals(grammar)
        ? new Origins.Site(element, annotation, null)
        : new Origins.Site(
            grammar, Annotations.grammar(grammar), owner.getQualifiedName().toString());
  }

  Place whole(TypeElement owner, Element element, @Nullable AnnotationMirror annotation) {
    return origins.text(site(owner, element, annotation), "", null).whole();
  }

  /** The place of an interface's {@code @Grammar}. */
  public Place whole(TypeElement owner) {
    return whole(owner, owner, Annotations.grammar(owner));
  }
}
