package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns where a grammar computes or matches something that its value then leaves out. */
final class DroppedValues {
  private final RuleKinds kinds;
  private final List<Problem> problems;

  DroppedValues(RuleKinds kinds, List<Problem> problems) {
    this.kinds = kinds;
    this.problems = problems;
  }

  /** Labels that no parameter takes. An action that takes no capture ignores them on purpose. */
  void labels(UnboundAlternative alternative, Member action) {
    CaptureList captures = alternative.captures();
    Set<Integer> taken = new HashSet<>();
    for (Member.Parameter parameter : action.parameters()) {
      int index = ActionCalls.labelOf(captures, parameter.name());
      if (index >= 0) {
        taken.add(index);
      }
    }
    if (taken.isEmpty()) {
      return;
    }
    for (int i = 0; i < captures.labels().size(); i++) {
      String label = captures.labels().get(i);
      if (!taken.contains(i)) {
        Place place = places(alternative.body(), label).findFirst().orElse(alternative.place());
        warn(
            "no parameter of "
                + action.name()
                + " takes the label "
                + label
                + "\nAdd a parameter called "
                + JavaNames.camelCase(label)
                + ", or remove the label.",
            place.source().equals(alternative.place().source()) ? place : alternative.place());
      }
    }
  }

  private static Stream<Place> places(Expr e, String label) {
    return e instanceof Expr.Labelled labelled && labelled.label().equals(label)
        ? Stream.of(e.place())
        : e.parts().stream().flatMap(part -> places(part, label));
  }

  /** A token without labels gives its text, whatever the rules inside it would give. */
  void hiddenAction(UnboundAlternative alternative) {
    Member action = alternative.action();
    if (!alternative.captures().isWholeToken()
        || (action != null && action.parameters().isEmpty())) {
      return;
    }
    CaptureList.matchedRefs(alternative.body()).stream()
        .filter(ref -> !ref.name().equals(alternative.rule()) && kinds.reachesAction(ref.name()))
        .findFirst()
        .ifPresent(
            ref ->
                warn(
                    "the token <"
                        + alternative.rule()
                        + "> gives its whole text, so the actions of <"
                        + ref.name()
                        + "> never run here\nLabel the items whose values you need.",
                    ref.place()));
  }

  /** Alternatives such as {@code '-' <n> | <n>}, which give the same value. */
  void leadingLiterals(List<UnboundAlternative> alternatives) {
    Map<String, UnboundAlternative> byRest = new HashMap<>();
    for (UnboundAlternative alternative : alternatives) {
      Capture passed = alternative.action() == null ? alternative.passed() : null;
      if (passed == null
          || passed instanceof Capture.AllText
          || !(passed.bare().expr() instanceof Expr.Ref ref)) {
        continue;
      }
      List<Expr> rest =
          items(alternative).stream().dropWhile(e -> e instanceof Expr.Literal).toList();
      String shape =
          rest.stream()
              .map(e -> Printer.shape(e instanceof Expr.Glued glued ? glued.item() : e))
              .collect(Collectors.joining(" "));
      UnboundAlternative other = byRest.putIfAbsent(shape, alternative);
      if (other != null && !Printer.shape(other.body()).equals(Printer.shape(alternative.body()))) {
        Expr literal = items(items(alternative).size() > rest.size() ? alternative : other).get(0);
        warn(
            Printer.print(other.body())
                + " and "
                + Printer.print(alternative.body())
                + " both pass on <"
                + ref.name()
                + ">, so "
                + Printer.print(literal)
                + " makes no difference to the value\n"
                + "Give that alternative an action. If it is meant to make none, write _: before the"
                + " literal.",
            literal.place());
      }
    }
  }

  private static List<Expr> items(UnboundAlternative alternative) {
    return Exprs.items(alternative.body());
  }

  private void warn(String message, Place place) {
    problems.add(new Problem(ProblemCode.DROPPED_VALUE, message, place));
  }
}
