package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets one action serve alternatives whose captures differ, as in {@code <key> | <key> '='
 * <value>}. What an alternative lacks becomes an option that is never taken.
 */
final class AbsentCaptures {
  private AbsentCaptures() {}

  /** The alternatives of one rule, each with the captures that its action takes from others. */
  static List<UnboundAlternative> fill(List<UnboundAlternative> rule) {
    Map<Object, List<CaptureList>> byAction = new HashMap<>();
    for (UnboundAlternative each : rule) {
      if (each.action() != null) {
        byAction
            .computeIfAbsent(each.action().identity(), any -> new ArrayList<>())
            .add(each.captures());
      }
    }
    List<CaptureList> filled = new ArrayList<>();
    Map<Object, Set<String>> optional = new HashMap<>();
    for (UnboundAlternative each : rule) {
      Member action = each.action();
      CaptureList captures = each.captures();
      if (action != null && !action.isGeneric()) {
        captures = fill(each, action, byAction.getOrDefault(action.identity(), List.of()));
        Set<String> names = optional.computeIfAbsent(action.identity(), any -> new HashSet<>());
        List<@Nullable Capture> matched = ActionCalls.match(captures, action);
        for (int i = 0; i < matched.size(); i++) {
          if (isAbsent(matched.get(i))) {
            names.add(action.parameters().get(i).name());
          }
        }
      }
      filled.add(captures);
    }
    List<UnboundAlternative> alternatives = new ArrayList<>();
    for (UnboundAlternative each : rule) {
      Member action = each.action();
      Set<String> names =
          action == null ? Set.of() : optional.getOrDefault(action.identity(), Set.of());
      CaptureList own = filled.get(each.index());
      CaptureList captures = new CaptureList(own.all(), own.labels(), names);
      alternatives.add(
          new UnboundAlternative(
              each.rule(), each.index(), each.body(), captures, action, each.place()));
    }
    return alternatives;
  }

  static boolean isAbsent(@Nullable Capture capture) {
    return capture instanceof Capture.OneOf oneOf && oneOf.branches().isEmpty();
  }

  /** Messages find a capture's label by equality, so each gets an empty place of its own. */
  private static Capture absent(RuleText source, int index) {
    Expr nothing = new Expr.Sequence(List.of(), new Place(source, index, index));
    return new Capture.OneOf(nothing, List.of(), false, false);
  }

  private static CaptureList fill(UnboundAlternative own, Member action, List<CaptureList> all) {
    List<Member.Parameter> taking =
        action.parameters().stream().filter(p -> !p.target().isSpan()).toList();
    CaptureList captures = own.captures();
    RuleText source = own.place().source();
    if (captures.isLabelled()
        || (captures.all().isEmpty() && all.stream().anyMatch(CaptureList::isLabelled))) {
      return byLabel(captures, taking, all, source);
    }
    return captures.all().size() < taking.size()
        ? inOrder(captures, taking, all, source)
        : captures;
  }

  /** A name that no alternative has is a slip, and stays an error. */
  private static CaptureList byLabel(
      CaptureList own, List<Member.Parameter> taking, List<CaptureList> all, RuleText source) {
    List<Capture> captures = new ArrayList<>(own.all());
    List<String> labels = new ArrayList<>(own.labels());
    for (Member.Parameter parameter : taking) {
      String name = parameter.name();
      if (ActionCalls.labelOf(own, name) < 0
          && mayBeAbsent(parameter.target())
          && all.stream().anyMatch(other -> ActionCalls.labelOf(other, name) >= 0)) {
        captures.add(absent(source, captures.size()));
        labels.add(name);
      }
    }
    return new CaptureList(captures, labels);
  }

  /** Without labels, the captures must stand among those of a full alternative in only one way. */
  private static CaptureList inOrder(
      CaptureList own, List<Member.Parameter> taking, List<CaptureList> all, RuleText source) {
    List<String> shapes = shapes(own);
    Set<List<Integer>> ways = new HashSet<>();
    for (CaptureList full : all) {
      if (!full.isLabelled() && full.all().size() == taking.size()) {
        List<String> among = shapes(full);
        List<Integer> earliest = positions(shapes, among, 1);
        if (earliest.size() == shapes.size()) {
          ways.add(earliest);
          ways.add(positions(shapes, among, -1));
        }
      }
    }
    if (ways.size() != 1) {
      return own;
    }
    List<Integer> positions = ways.iterator().next();
    List<Capture> captures = new ArrayList<>();
    for (int i = 0; i < taking.size(); i++) {
      int index = positions.indexOf(i);
      if (index < 0 && !mayBeAbsent(taking.get(i).target())) {
        return own;
      }
      captures.add(index < 0 ? absent(source, i) : own.all().get(index));
    }
    return new CaptureList(captures, List.of());
  }

  /** Where the shapes stand among the others, each taken as soon as can be in that direction. */
  private static List<Integer> positions(List<String> shapes, List<String> among, int step) {
    List<Integer> positions = new ArrayList<>();
    int next = step > 0 ? 0 : shapes.size() - 1;
    for (int i = step > 0 ? 0 : among.size() - 1; i >= 0 && i < among.size(); i += step) {
      if (positions.size() < shapes.size() && among.get(i).equals(shapes.get(next))) {
        positions.add(i);
        next += step;
      }
    }
    return positions.stream().sorted().toList();
  }

  /** The two captures of {@code { <op> <term> }} cover one expression, so the inner ones count. */
  private static List<String> shapes(CaptureList captures) {
    return captures.all().stream().map(AbsentCaptures::shape).toList();
  }

  private static String shape(Capture capture) {
    return Printer.shape(capture.expr())
        + capture.children().stream().map(AbsentCaptures::shape).toList();
  }

  private static boolean mayBeAbsent(TargetType target) {
    return target.isOptional() || target.isNullable() || target.isList();
  }
}
