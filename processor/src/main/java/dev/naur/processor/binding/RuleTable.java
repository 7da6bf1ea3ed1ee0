package dev.naur.processor.binding;

import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Names;
import dev.naur.processor.grammar.RuleText;
import dev.naur.processor.rewrite.Parts;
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
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** All that one interface has, its own and inherited, and how names find its rules. */
final class RuleTable {
  private final Map<String, Draft> rules = new LinkedHashMap<>();
  private final Map<String, List<Draft>> byLooseName = new HashMap<>();

  final List<Expr> skips = new ArrayList<>();

  /** What was declared on each entry method. */
  final Map<Element, Declaration> entries = new HashMap<>();

  /** For the name of each entry on which a rule stands, the name of that rule. */
  final Map<String, String> entryRules = new HashMap<>();

  /** Some rules were lost to an error, so that an unknown name may be no mistake. */
  boolean incomplete;

  /** An action found no rule, so that no rule's value is certain. */
  boolean actionLost;

  /** The names that were looked for in vain, each with the parameters of the rule that uses it. */
  final Map<String, List<String>> unknown = new HashMap<>();

  /** The loose forms of unknown names that an error is already about. */
  final Set<String> explained = new HashSet<>();

  Collection<Draft> rules() {
    return rules.values();
  }

  Draft add(Draft draft) {
    rules.put(draft.name, draft);
    byLooseName.computeIfAbsent(Names.loose(draft.name), name -> new ArrayList<>()).add(draft);
    return draft;
  }

  private void remove(Draft draft) {
    rules.remove(draft.name);
    similar(draft.name).remove(draft);
  }

  /** Takes in a parent's or a file's rules, and notes those that differ from ones already here. */
  void inherit(RuleTable parent) {
    for (Draft theirs : parent.rules()) {
      Draft copy = theirs.inherited();
      Draft ours = rules.get(copy.name);
      if (ours == null) {
        ours = inOtherCase(copy);
      }
      if (ours == null) {
        add(copy);
      } else {
        merge(ours, copy);
      }
    }
    parent.skips.stream().filter(skip -> !skips.contains(skip)).forEach(skips::add);
    entries.putAll(parent.entries);
    entryRules.putAll(parent.entryRules);
    incomplete |= parent.incomplete;
  }

  private void merge(Draft ours, Draft theirs) {
    if ((theirs.weak && !ours.isProse()) || ours.history.containsAll(theirs.history)) {
      return;
    }
    if (ours.weak || theirs.history.containsAll(ours.history)) {
      remove(ours);
      add(theirs);
      return;
    }
    ours.history.addAll(theirs.history);
    if (!ours.meaning().equals(theirs.meaning())) {
      ours.rival = theirs.source;
    }
  }

  private @Nullable Draft inOtherCase(Draft other) {
    return other.spelling != Draft.Spelling.ANY_CASE
        ? null
        : only(
            other.name, d -> d.spelling == other.spelling && d.name.equalsIgnoreCase(other.name));
  }

  /** The rule that a name in this text means. */
  @Nullable Draft find(String name, RuleText text) {
    Draft found = rules.get(name);
    if (found == null) {
      boolean abnf = GrammarFiles.isAbnf(text);
      found =
          only(
              name,
              d ->
                  (abnf || d.spelling == Draft.Spelling.ANY_CASE) && d.name.equalsIgnoreCase(name));
    }
    return found != null ? found : only(name, d -> d.spelling == Draft.Spelling.LOOSE);
  }

  /** The rules that a Java name may mean: the one spelt exactly so, else all that are alike. */
  List<Draft> candidates(String javaName) {
    Draft exact = rules.get(javaName);
    return exact != null ? List.of(exact) : List.copyOf(similar(javaName));
  }

  /** A question that names the rule most like an unknown name, if one is near enough. */
  Optional<String> suggestion(String name) {
    return nearest(name).map(rule -> "Did you mean <" + rule.name + ">?");
  }

  Optional<Draft> nearest(String name) {
    return Names.nearest(name, rules.keySet()).map(rules::get);
  }

  static String ambiguity(String javaName, List<Draft> candidates) {
    return javaName
        + " could mean "
        + candidates.stream().map(d -> "<" + d.name + ">").collect(Collectors.joining(" or "))
        + "\nSpell it exactly like one of them, or rename a rule.";
  }

  private List<Draft> similar(String name) {
    return byLooseName.getOrDefault(Names.loose(name), new ArrayList<>());
  }

  private @Nullable Draft only(String name, Predicate<Draft> test) {
    List<Draft> found = new ArrayList<>(similar(name));
    found.removeIf(test.negate());
    return found.size() == 1 ? found.get(0) : null;
  }

  /** A copy in which each reference is spelt exactly as its rule. Unknown names stay. */
  Expr resolve(Expr e, List<String> parameters) {
    Expr copy = Parts.map(e, part -> resolve(part, parameters));
    if (copy instanceof Expr.Ref ref && !parameters.contains(ref.name())) {
      Draft rule = find(ref.name(), ref.place().source());
      if (rule != null) {
        return new Expr.Ref(rule.name, ref.arguments(), ref.place());
      }
      unknown.putIfAbsent(ref.name(), parameters);
    }
    return copy;
  }
}
