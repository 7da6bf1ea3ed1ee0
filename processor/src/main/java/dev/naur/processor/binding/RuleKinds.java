package dev.naur.processor.binding;

import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the rules into text and those with values. */
final class RuleKinds {
  /** What a use of a rule gives. */
  enum Kind {
    /** The text that it matched, converted as the use asks, or to the type of its entry. */
    TEXT,
    VALUED,
    /** An error hides it, so it fits anywhere. */
    UNKNOWN
  }

  private final AssembledGrammar assembled;
  private final JavaTypes types;
  private final Map<String, List<UnboundAlternative>> alternatives = new LinkedHashMap<>();
  private final Map<String, Set<String>> uses = new HashMap<>();
  private final Map<String, Set<String>> usedBy = new HashMap<>();
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, UnboundAlternative> standIns;
  private final Set<String> reachAction;
  private final Set<String> literalTokens = new HashSet<>();

  RuleKinds(AssembledGrammar assembled, JavaTypes types) {
    this.assembled = assembled;
    this.types = types;
    this.standIns = StandIns.of(assembled);
    for (RuleDraft draft : assembled.table().rules()) {
      if (draft.isToken()
          && draft.cases.size() == 1
          && draft.cases.get(0).action() == null
          && draft.cases.get(0).alternative().body() instanceof Expr.Literal) {
        literalTokens.add(draft.name);
      }
    }
    assembled.grammar().rules().values().forEach(this::index);
    reachAction = closure(where(this::hasAction), usedBy);
    classify();
  }

  /** A rule that is given no kind reaches one that an error has lost, and nothing with a value. */
  private void classify() {
    Set<String> ownValue = where(rule -> hasAction(rule) || hasLabel(rule) || needsValue(rule));
    Set<String> converted = where(rule -> !ownValue.contains(rule) && isConverted(rule));
    Set<String> lost = new HashSet<>(usedBy.keySet());
    lost.removeAll(alternatives.keySet());
    Set<String> reachValue = closure(ownValue, usedBy);
    Set<String> reachConverted = closure(converted, usedBy);
    Set<String> reachLost = closure(lost, usedBy);
    for (String rule : alternatives.keySet()) {
      // A conversion counts as an action for the other rules that reach it: if <n> stands on a
      // Parser<Integer>, then <s> ::= '(' <n> ')' gives that number, and not its own text.
      boolean valued =
          reachValue.contains(rule)
              || (converted.contains(rule)
                  ? closure(Set.of(rule), uses).stream().filter(converted::contains).count() > 1
                  : reachConverted.contains(rule));
      boolean wholeToken =
          !ownValue.contains(rule) && assembled.grammar().rule(rule).is(Rule.Trait.TOKEN);
      if (wholeToken || !(valued || reachLost.contains(rule))) {
        kinds.put(rule, Kind.TEXT);
      } else if (valued) {
        kinds.put(rule, Kind.VALUED);
      }
    }
  }

  private void index(Rule rule) {
    RuleDraft draft = assembled.drafts().get(rule.name());
    if (draft == null) {
      return;
    }
    List<UnboundAlternative> own = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      RuleDraft.Case c = draft.cases.get(own.size());
      Expr body = alternative.body();
      Member action = Member.of(c.action());
      CaptureList captures =
          !draft.isToken() && Notation.of(body.place().source()) == Notation.ANTLR
              ? CaptureList.ofAntlr(body, action, literalTokens)
              : CaptureList.of(body, action, draft.isToken(), assembled.arguments());
      own.add(new UnboundAlternative(rule.name(), own.size(), body, captures, action, c.place()));
      for (Expr.Ref ref : CaptureList.matchedRefs(body)) {
        uses.computeIfAbsent(rule.name(), none -> new HashSet<>()).add(ref.name());
        usedBy.computeIfAbsent(ref.name(), none -> new HashSet<>()).add(rule.name());
      }
    }
    alternatives.put(rule.name(), AbsentCaptures.fill(own));
  }

  private Set<String> where(Predicate<String> test) {
    return alternatives.keySet().stream().filter(test).collect(Collectors.toSet());
  }

  private static Set<String> closure(Set<String> start, Map<String, Set<String>> edges) {
    Set<String> reached = new HashSet<>(start);
    Deque<String> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      for (String next : edges.getOrDefault(pending.pop(), Set.of())) {
        if (reached.add(next)) {
          pending.push(next);
        }
      }
    }
    return reached;
  }

  private boolean hasAction(String rule) {
    return assembled.grammar().rule(rule).custom() != null
        || alternatives(rule).stream().anyMatch(alternative -> alternative.action() != null);
  }

  private boolean hasLabel(String rule) {
    return alternatives(rule).stream()
        .anyMatch(each -> CaptureList.hasLabel(each.body(), each.action()));
  }

  /** Whether it stands on an entry whose type is not made from the rule's whole text. */
  private boolean needsValue(String rule) {
    TargetType type = typeOf(rule);
    if (type == null) {
      return false;
    }
    Capture only = alternatives(rule).size() == 1 ? alternatives(rule).get(0).passed() : null;
    boolean flag = type.isBoolean() && only != null && only.isFlag();
    boolean absent = type.isNullable() && only != null && only.isOptional();
    return !types.takesText(type) || flag || absent;
  }

  private boolean isConverted(String rule) {
    TargetType type = typeOf(rule);
    return type != null && !JavaTypes.is(type.type(), "java.lang.String");
  }

  Grammar grammar() {
    return assembled.grammar();
  }

  Kind of(String rule) {
    return kinds.getOrDefault(rule, Kind.UNKNOWN);
  }

  List<UnboundAlternative> alternatives(String rule) {
    return alternatives.getOrDefault(rule, List.of());
  }

  /** The type that a rule has everywhere, as it is hand-written or stands on its entry. */
  @Nullable TargetType typeOf(String rule) {
    RuleDraft draft = assembled.drafts().get(rule);
    Member member = draft == null ? null : Member.of(draft.typedBy());
    return member == null ? null : member.result();
  }

  /** The rule's {@code @Missing}, as the action of an alternative. */
  @Nullable UnboundAlternative standIn(String rule) {
    return standIns.get(rule);
  }

  boolean reachesAction(String rule) {
    return reachAction.contains(rule);
  }

  /** Whether a capture holds nothing but text. */
  boolean isText(Capture capture) {
    return (capture instanceof Capture.Item && capture.expr() instanceof Expr.Ref ref)
        ? of(ref.name()) == Kind.TEXT && !isConverted(ref.name())
        : capture.children().stream().allMatch(this::isText);
  }

  boolean isUnknown(Capture capture) {
    return (capture instanceof Capture.Item && capture.expr() instanceof Expr.Ref ref)
        ? of(ref.name()) == Kind.UNKNOWN
        : capture.children().stream().anyMatch(this::isUnknown);
  }

  /** The rules whose values a capture hands on untouched; empty if it builds or converts one. */
  List<String> handedOn(@Nullable Capture capture) {
    Capture bare = capture == null ? null : capture.bare();
    if (bare instanceof Capture.Item && bare.expr() instanceof Expr.Ref ref) {
      return isText(bare) ? List.of() : List.of(ref.name());
    }
    if (bare instanceof Capture.OneOf oneOf && oneOf.complete()) {
      List<List<String>> branches = oneOf.children().stream().map(this::handedOn).toList();
      if (!branches.contains(List.<String>of())) {
        return branches.stream().flatMap(List::stream).toList();
      }
    }
    return List.of();
  }
}
