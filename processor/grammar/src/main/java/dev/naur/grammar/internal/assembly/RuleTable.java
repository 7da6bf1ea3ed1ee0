package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that one layer has, its own and inherited, and how names find its rules. */
public final class RuleTable {
  private final Map<String, RuleDraft> rules = new LinkedHashMap<>();
  private final Map<String, List<RuleDraft>> byLooseName = new HashMap<>();

  final List<Expr> skips = new ArrayList<>();
  final Settings settings = new Settings();

  /** The entries that were declared, by their identity. */
  final Map<Object, MemberHandle> entries = new HashMap<>();

  /** For the name of each entry on which a rule stands, the name of that rule. */
  final Map<String, String> entryRules = new HashMap<>();

  boolean incomplete;

  boolean actionLost;

  /** The names that were looked for in vain, each with the parameters of the rule that uses it. */
  final Map<String, List<String>> unknown = new HashMap<>();

  /** The loose forms of unknown names that an error is already about. */
  final Set<String> explained = new HashSet<>();

  /** Those of the whole grammar, which all its tables share. */
  final List<Problem> problems;

  RuleTable(List<Problem> problems) {
    this.problems = problems;
  }

  void report(ProblemCode code, String message, Place place) {
    problems.add(new Problem(code, message, place));
  }

  /** Reads a text, and reports its syntax errors. */
  Reading read(RuleText text) {
    Reading reading = Notation.read(text);
    problems.addAll(reading.problems());
    return reading;
  }

  /** Reads a text that defines rules, and warns of it too. An action only restates such a text. */
  Reading readRules(RuleText text) {
    Reading reading = read(text);
    problems.addAll(Notation.of(text).warnings(reading));
    return reading;
  }

  /** Whether rules were lost to an error, so that an unknown name may be no mistake. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** Whether an action found no rule, which has been reported. */
  public boolean hasLostAction() {
    return actionLost;
  }

  /** The handle that a layer declared for an entry; null for a method of a plain interface. */
  public @Nullable MemberHandle declaredEntry(Object identity) {
    return entries.get(identity);
  }

  /** The rule that stands on the entry of this name, else those that the name may mean. */
  public List<RuleDraft> candidatesForEntry(String name) {
    return candidates(entryRules.getOrDefault(name, name));
  }

  /** The rules for which a member is an action, else those that its name may mean. */
  public List<RuleDraft> rulesOf(Object identity, String name) {
    List<RuleDraft> found = new ArrayList<>(rules.values());
    found.removeIf(
        rule ->
            rule.cases.stream()
                .noneMatch(c -> c.action() != null && c.action().identity().equals(identity)));
    return found.isEmpty() ? candidatesForEntry(name) : found;
  }

  /** By the name of its nodes, the {@code @Missing} that gives the stand-in of a rule. */
  public Map<String, Declaration> standIns() {
    Map<String, Declaration> standIns = new LinkedHashMap<>();
    settings.standIns.forEach(
        (name, given) -> candidates(name).forEach(rule -> standIns.put(rule.shown, given.value())));
    return standIns;
  }

  void noteIfUnknown(String name) {
    if (!rules.containsKey(name)) {
      unknown.putIfAbsent(name, List.of());
    }
  }

  public Collection<RuleDraft> rules() {
    return rules.values();
  }

  RuleDraft add(RuleDraft draft) {
    rules.put(draft.name, draft);
    byLooseName.computeIfAbsent(RuleNames.loose(draft.name), name -> new ArrayList<>()).add(draft);
    return draft;
  }

  private void remove(RuleDraft draft) {
    rules.remove(draft.name);
    similar(draft.name).remove(draft);
  }

  /** Takes in a parent's or a file's rules, and notes those that differ from ones already here. */
  void inherit(RuleTable parent) {
    inherit(parent, Set.of());
  }

  /** The rules named in {@code apart} do not meet those whose names differ only in case. */
  void inherit(RuleTable parent, Set<String> apart) {
    for (RuleDraft theirs : parent.rules()) {
      RuleDraft copy = theirs.inherited();
      RuleDraft ours = rules.get(copy.name);
      if (ours == null && !apart.contains(copy.name)) {
        ours = inOtherCase(copy, parent);
      }
      if (ours == null) {
        add(copy);
      } else {
        merge(ours, copy);
      }
    }
    parent.skips.stream().filter(skip -> !skips.contains(skip)).forEach(skips::add);
    settings.inherit(parent.settings);
    entries.putAll(parent.entries);
    entryRules.putAll(parent.entryRules);
    incomplete |= parent.incomplete;
  }

  private void merge(RuleDraft ours, RuleDraft theirs) {
    if ((theirs.weak && (!ours.isProse() || theirs.pointsToNamesake()))
        || ours.history.containsAll(theirs.history)) {
      return;
    }
    if (ours.weak || theirs.history.containsAll(ours.history)) {
      remove(ours);
      add(theirs);
      return;
    }
    ours.history.addAll(theirs.history);
    if (!ours.meaning().equals(theirs.meaning())) {
      ours.conflictingSource = theirs.source;
    }
  }

  /** A parent that has both {@code Host} and {@code host} has already told them apart. */
  private @Nullable RuleDraft inOtherCase(RuleDraft other, RuleTable parent) {
    return other.spelling != RuleDraft.Spelling.ANY_CASE
        ? null
        : only(
            other.name,
            d ->
                d.spelling == other.spelling
                    && d.name.equalsIgnoreCase(other.name)
                    && !parent.rules.containsKey(d.name));
  }

  /** The rule that a name in this text means. */
  @Nullable RuleDraft find(String name, RuleText text) {
    RuleDraft found = rules.get(name);
    if (found == null) {
      boolean anyCase = Notation.of(text).ignoresCaseOfNames();
      found =
          only(
              name,
              d ->
                  (anyCase || d.spelling == RuleDraft.Spelling.ANY_CASE)
                      && d.name.equalsIgnoreCase(name));
    }
    return found != null ? found : only(name, d -> d.spelling == RuleDraft.Spelling.LOOSE);
  }

  /** The rules that a Java name may mean: the one spelt exactly so, else all that are alike. */
  public List<RuleDraft> candidates(String javaName) {
    RuleDraft exact = rules.get(javaName);
    return exact != null ? List.of(exact) : List.copyOf(similar(javaName));
  }

  /** A question that names the rule most like an unknown name, if one is near enough. */
  public Optional<String> suggestion(String name) {
    return nearest(name).map(rule -> "Did you mean <" + rule.name + ">?");
  }

  Optional<RuleDraft> nearest(String name) {
    return RuleNames.nearest(name, rules.keySet()).map(rules::get);
  }

  public static String ambiguity(String javaName, List<RuleDraft> candidates) {
    return javaName
        + " could mean "
        + candidates.stream().map(d -> "<" + d.name + ">").collect(Collectors.joining(" or "))
        + "\nSpell it exactly like one of them, or rename a rule.";
  }

  private List<RuleDraft> similar(String name) {
    return byLooseName.getOrDefault(RuleNames.loose(name), new ArrayList<>());
  }

  private @Nullable RuleDraft only(String name, Predicate<RuleDraft> test) {
    List<RuleDraft> found = new ArrayList<>(similar(name));
    found.removeIf(test.negate());
    return found.size() == 1 ? found.get(0) : null;
  }

  /** The rule that a reference means. Prose may point to one of another file. */
  @Nullable RuleDraft target(Expr.Ref ref) {
    RuleText text = ref.place().source();
    if (!RuleNames.isProse(ref.name())) {
      return find(ref.name(), text);
    }
    String name = RuleNames.pointedTo(ref.name()).orElse("");
    List<RuleDraft> found = new ArrayList<>(rules.values());
    found.removeIf(
        d ->
            !d.shown.equalsIgnoreCase(name)
                || d.pointsToNamesake()
                || d.place.source().origin() == text.origin());
    if (found.size() > 1) {
      found.removeIf(d -> !d.shown.equals(name));
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** A copy in which each reference is spelt exactly as its rule. Unknown names stay. */
  Expr resolve(Expr e, List<String> parameters) {
    Expr copy = ExprCopies.map(e, part -> resolve(part, parameters));
    if (copy instanceof Expr.Ref ref && !parameters.contains(ref.name())) {
      RuleDraft rule = target(ref);
      if (rule != null) {
        return new Expr.Ref(rule.name, ref.arguments(), ref.above(), ref.place());
      }
      unknown.putIfAbsent(ref.name(), parameters);
    }
    return copy;
  }
}
