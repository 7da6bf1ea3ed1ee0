package dev.naur.processor.source;

import dev.naur.Grammar.Notation;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleText;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Remembers where each rule text of one grammar stands, for reporting its problems there. */
public final class Origins {
  /**
   * Where a problem is reported.
   *
   * @param annotation null for the element itself
   * @param inheritedFrom the ancestor that holds the text, if the site is only its heir
   */
  public record Site(
      Element element, @Nullable AnnotationMirror annotation, @Nullable String inheritedFrom) {}

  private final List<Site> sites = new ArrayList<>();

  /** No texts yet. */
  public Origins() {}

  /** The site of a place. Built-in text has the first one, which is the {@code @Grammar}. */
  public Site site(Place place) {
    return sites.get(place.source().isBuiltIn() ? 0 : place.source().origin());
  }

  /** Whether the place is in the text of an ancestor. */
  public boolean isInherited(Place place) {
    return site(place).inheritedFrom() != null;
  }

  /** Whether the place is in the interface's own text, and not in one that only restates a rule. */
  public boolean definesOwnRule(Place place) {
    AnnotationMirror annotation = site(place).annotation();
    return place.source().file() == null
        && !isInherited(place)
        && (annotation == null || !Annotations.simpleName(annotation).equals("Action"));
  }

  /** A place that stands for an annotation or an element as a whole. */
  public Place whole(Element element, @Nullable AnnotationMirror annotation) {
    return text(new Site(element, annotation, null), "", null).whole();
  }

  RuleText text(Site site, String text, @Nullable String file) {
    return text(site, text, file, Notation.AUTO);
  }

  RuleText text(Site site, String text, @Nullable String file, Notation notation) {
    sites.add(site);
    return new RuleText(sites.size() - 1, text, file, notation);
  }
}
