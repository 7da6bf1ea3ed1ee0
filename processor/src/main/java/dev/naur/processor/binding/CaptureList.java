package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one alternative offers to its action.
 *
 * @param labels the label of each capture, or empty if the captures are taken in order
 * @param optional the parameters, by name, for which another alternative has no capture
 */
public record CaptureList(List<Capture> all, List<String> labels, Set<String> optional) {
  CaptureList(List<Capture> all, List<String> labels) {
    this(all, labels, Set.of());
  }

  /**
   * Finds the captures of an alternative.
   *
   * @param arguments the items that stand for a template's parameter
   */
  static CaptureList of(Expr body, @Nullable Member action, boolean token, Set<Expr> arguments) {
    Finder finder = new Finder(arguments, onlyRecalled(body, action), Set.of());
    Map<String, Capture> labelled = finder.labelled(body);
    if (!labelled.isEmpty()) {
      return new CaptureList(List.copyOf(labelled.values()), List.copyOf(labelled.keySet()));
    }
    boolean wholeText = token && !finder.hasLabel(body);
    return new CaptureList(
        wholeText ? List.of(new Capture.AllText(body)) : finder.items(body), List.of());
  }

  /**
   * The captures of an alternative in an ANTLR file, which was not labelled for this action. So
   * {@code e op=('*' | '/') e} serves {@code (left, op, right)}, and {@code IF e THEN s} serves
   * {@code (test, body)}.
   *
   * @param literals the tokens that stand for one literal, and have no action
   */
  static CaptureList ofAntlr(Expr body, @Nullable Member action, Set<String> literals) {
    CaptureList usual = of(body, action, false, Set.of());
    List<Member.Parameter> parameters =
        new ArrayList<>(action == null ? List.of() : action.parameters());
    parameters.removeIf(parameter -> parameter.target().isSpan());
    if (usual.isLabelled() && parameters.stream().allMatch(p -> usual.labels.contains(p.name()))) {
      return usual;
    }
    Set<String> labels = Set.copyOf(usual.labels);
    List<Capture> all = new Finder(Set.of(), labels, Set.of()).items(body);
    List<Capture> fewer = new Finder(Set.of(), labels, literals).items(body);
    boolean takesAll =
        action != null && all.size() == parameters.size() && fewer.size() != all.size();
    return takesAll || fewer.size() == parameters.size() || !usual.isLabelled()
        ? new CaptureList(takesAll ? all : fewer, List.of())
        : usual;
  }

  /** Whether an alternative has a label that counts for its value, or a {@code _:}. */
  static boolean hasLabel(Expr body, @Nullable Member action) {
    return new Finder(Set.of(), onlyRecalled(body, action), Set.of()).hasLabel(body);
  }

  /**
   * The labels that are there for a {@code $label}, and that no parameter takes. The value of
   * {@code n:'#'* '"' … '"' $n} is its whole text, and not the hashes.
   */
  private static Set<String> onlyRecalled(Expr body, @Nullable Member action) {
    Set<String> labels = new HashSet<>();
    for (Expr e : Exprs.all(body)) {
      if (e instanceof Expr.BackReference reference) {
        labels.add(reference.label());
      }
    }
    if (action != null) {
      for (Member.Parameter parameter : action.parameters()) {
        String name = parameter.name();
        labels.removeIf(label -> label.equals(name) || JavaNames.camelCase(label).equals(name));
      }
    }
    return labels;
  }

  boolean isLabelled() {
    return !labels.isEmpty();
  }

  /** Whether this is a token's alternative without labels. */
  boolean isWholeToken() {
    return all.size() == 1 && all.get(0) instanceof Capture.AllText;
  }

  private record Finder(Set<Expr> arguments, Set<String> onlyRecalled, Set<String> literals) {
    private boolean isLiteral(Expr e) {
      return e instanceof Expr.Literal
          || (e instanceof Expr.Ref ref && literals.contains(ref.name()));
    }

    /** The captures of a row of items, without regard to labels. */
    List<Capture> items(Expr row) {
      return row instanceof Expr.Sequence && !arguments.contains(row) && !Exprs.isKeptGroup(row)
          ? inside(row)
          : item(row);
    }

    private List<Capture> inside(Expr e) {
      List<Capture> captures = new ArrayList<>();
      for (Expr part : e.parts()) {
        captures.addAll(item(part));
      }
      return captures;
    }

    private List<Capture> item(Expr e) {
      if (arguments.contains(e)) {
        Map<String, Capture> labelled = labelledInside(e);
        List<Capture> inner = labelled.isEmpty() ? contents(e) : List.copyOf(labelled.values());
        return List.of(
            new Capture.Named(e, inner, matchedParts(e).stream().anyMatch(this::hasLabel)));
      } else if (e instanceof Expr.Labelled labelled) {
        return labelled.isCaptured() ? group(labelled.item()) : List.of();
      } else if (e instanceof Expr.Glued glued) {
        return item(glued.item());
      } else if (e instanceof Expr.Skipping skipping) {
        return items(skipping.item());
      } else if (isLiteral(e)
          || e instanceof Expr.Lookahead
          || Exprs.isNothing(e)
          || isLayoutOrRecall(e)) {
        return List.of();
      }
      return contents(e);
    }

    /** The captures of something that counts even if it is a literal. */
    private List<Capture> group(Expr e) {
      if (e instanceof Expr.Skipping skipping && !arguments.contains(e)) {
        return group(skipping.item());
      }
      return isLiteral(e) ? contents(e) : item(e);
    }

    /** Whether it has nothing but {@code $label} and items such as {@code %newline}. */
    private static boolean isLayoutOrRecall(Expr e) {
      List<Expr> parts = e.parts().stream().filter(part -> !Exprs.isNothing(part)).toList();
      return e instanceof Expr.Layout
          || e instanceof Expr.BackReference
          || (!parts.isEmpty() && parts.stream().allMatch(Finder::isLayoutOrRecall));
    }

    private List<Capture> contents(Expr e) {
      if (e instanceof Expr.Option option) {
        List<Capture> inner = group(option.item());
        boolean whole = inner.size() == 1 && covers(inner.get(0), option.item());
        return inner.stream().map(c -> inBranch(e, option.item(), c, whole)).toList();
      } else if (e instanceof Expr.Repeat || e instanceof Expr.Separated) {
        Expr iteration = e.parts().get(0);
        List<Capture> inner = group(iteration);
        return inner.stream()
            .<Capture>map(c -> new Capture.Many(e, iteration, c, inner.size() == 1))
            .toList();
      } else if (e instanceof Expr.Difference || e instanceof Expr.Skipping) {
        return group(e.parts().get(0));
      } else if (e instanceof Expr.Ref || e.parts().stream().noneMatch(this::opens)) {
        return List.of(new Capture.Item(e));
      }
      return e instanceof Expr.Choice ? choice(e) : inside(e);
    }

    private List<Capture> choice(Expr choice) {
      List<Capture.Branch> branches = new ArrayList<>();
      boolean oneInEach = true;
      for (Expr branch : choice.parts()) {
        List<Capture> inner = items(branch);
        inner.forEach(c -> branches.add(new Capture.Branch(branch, c)));
        oneInEach &= inner.size() == 1;
      }
      if (oneInEach) {
        return List.of(new Capture.OneOf(choice, branches, true, false));
      }
      return branches.stream()
          .map(
              b ->
                  inBranch(
                      choice,
                      b.expr(),
                      b.inner(),
                      branches.size() == 1 && covers(b.inner(), b.expr())))
          .toList();
    }

    private static Capture inBranch(Expr e, Expr branch, Capture inner, boolean whole) {
      return new Capture.OneOf(e, List.of(new Capture.Branch(branch, inner)), false, whole);
    }

    /** Whether a capture's text is all that an expression matches. */
    private static boolean covers(Capture capture, Expr e) {
      if (capture.isOf(e)) {
        return !(capture instanceof Capture.OneOf oneOf && !oneOf.whole())
            && !(capture instanceof Capture.Many many && !many.whole());
      }
      return (e instanceof Expr.Labelled
              || e instanceof Expr.Difference
              || e instanceof Expr.Skipping)
          && covers(capture, e.parts().get(0));
    }

    /** Whether a group that holds this is opened. */
    private boolean opens(Expr e) {
      return (e instanceof Expr.Ref && !isLiteral(e))
          || arguments.contains(e)
          || (e instanceof Expr.Labelled labelled && !labelled.isCaptured())
          || e.parts().stream().anyMatch(this::opens);
    }

    boolean hasLabel(Expr e) {
      return !arguments.contains(e)
          && (isLabel(e) || matchedParts(e).stream().anyMatch(this::hasLabel));
    }

    private boolean isLabel(Expr e) {
      return e instanceof Expr.Labelled labelled && !onlyRecalled.contains(labelled.label());
    }

    /** The capture of each label. Those in a template's argument are not the template's. */
    Map<String, Capture> labelled(Expr e) {
      return arguments.contains(e) ? Map.of() : labelledInside(e);
    }

    private Map<String, Capture> labelledInside(Expr e) {
      Map<String, List<Capture.Branch>> found = new LinkedHashMap<>();
      if (e instanceof Expr.Labelled labelled && labelled.isCaptured() && isLabel(e)) {
        Capture named = new Capture.Named(labelled.item(), group(labelled.item()), false);
        found.put(labelled.label(), new ArrayList<>(List.of(new Capture.Branch(e, named))));
      }
      for (Expr part : matchedParts(e)) {
        labelled(part)
            .forEach(
                (label, capture) ->
                    found
                        .computeIfAbsent(label, none -> new ArrayList<>())
                        .add(new Capture.Branch(part, capture)));
      }
      Map<String, Capture> captures = new LinkedHashMap<>();
      found.forEach((label, uses) -> captures.put(label, around(e, uses)));
      return captures;
    }

    /** The capture of a label in {@code e}, from its captures in the parts. */
    private static Capture around(Expr e, List<Capture.Branch> uses) {
      Capture.Branch first = uses.get(0);
      boolean covered = covers(first.inner(), first.expr());
      if (e instanceof Expr.Option) {
        return new Capture.OneOf(e, uses, false, covered);
      } else if (e instanceof Expr.Choice) {
        return new Capture.OneOf(e, uses, uses.size() == e.parts().size(), false);
      } else if (e instanceof Expr.Repeat || e instanceof Expr.Separated) {
        return uses.size() > 1
            ? new Capture.Several(e, List.of())
            : new Capture.Many(e, first.expr(), first.inner(), covered && e instanceof Expr.Repeat);
      }
      return uses.size() == 1
          ? first.inner()
          : new Capture.Several(e, uses.stream().map(Capture.Branch::inner).toList());
    }
  }

  /** The parts that match input: all but those that only look at it. */
  static List<Expr> matchedParts(Expr e) {
    if (e instanceof Expr.Difference difference) {
      return List.of(difference.item());
    }
    return e instanceof Expr.Lookahead ? List.of() : e.parts();
  }

  /** The references that match input. */
  public static List<Expr.Ref> matchedRefs(Expr e) {
    return Exprs.refs(Exprs.all(e, CaptureList::matchedParts));
  }
}
