package dev.naur.internal.build;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the marks of one rule stand: on which item, and in which repetition or option. */
final class Iterations {
  /**
   * What one repetition or option captures.
   *
   * @param numbers those of all marks and flags in an iteration
   * @param lasts those of the flags with which an iteration may end
   */
  record Iteration(BitSet numbers, BitSet lasts, int min) {}

  /** A mark. Several may have one number, if they stand in alternatives with one action. */
  record Site(Combinator item, @Nullable Iteration innermost) {}

  final Rule rule;

  /** Found on first need, as few rules lack a value. */
  private @Nullable Map<Integer, List<Site>> sites;

  Iterations(Rule rule) {
    this.rule = rule;
  }

  List<Site> sites(int mark) {
    if (sites == null) {
      sites = new HashMap<>();
      find(rule.body(), null, new BitSet(), sites);
    }
    return sites.getOrDefault(mark, List.of());
  }

  private static void find(
      Combinator c, @Nullable Iteration innermost, BitSet numbers, Map<Integer, List<Site>> sites) {
    if (c instanceof Combinator.Repeat repeat) {
      Iteration own = new Iteration(new BitSet(), new BitSet(), repeat.min());
      find(repeat.item(), own, own.numbers, sites);
      find(repeat.separator(), own, own.numbers, sites);
      findLasts(repeat.item(), own.lasts);
      numbers.or(own.numbers);
      return;
    } else if (c instanceof Combinator.Taken taken) {
      numbers.set(taken.number());
    } else if (c instanceof Around mark && mark.effect() == Effect.MARK) {
      numbers.set(mark.mark());
      sites
          .computeIfAbsent(mark.mark(), unused -> new ArrayList<>())
          .add(new Site(mark.item(), innermost));
    }
    parts(c).forEach(part -> find(part, innermost, numbers, sites));
  }

  private static void findLasts(Combinator c, BitSet lasts) {
    List<Combinator> parts = parts(c);
    if (c instanceof Combinator.Taken taken) {
      lasts.set(taken.number());
    } else if (c instanceof Combinator.Sequence && !parts.isEmpty()) {
      findLasts(parts.get(parts.size() - 1), lasts);
    } else {
      parts.forEach(part -> findLasts(part, lasts));
    }
  }

  /** The generated rules that an entry reaches through a token. */
  static Set<Rule> insideTokens(Rule entry) {
    Set<Rule> inside = new HashSet<>();
    Set<Rule> seen = new HashSet<>();
    List<Rule> rules = new ArrayList<>(List.of(entry));
    for (int i = 0; i < rules.size(); i++) {
      Rule caller = rules.get(i);
      List<Combinator> all = new ArrayList<>(List.of(caller.body()));
      for (int j = 0; j < all.size(); j++) {
        all.addAll(
            all.get(j) instanceof Combinator.Repeat r
                ? List.of(r.item(), r.separator())
                : parts(all.get(j)));
        if (all.get(j) instanceof Rule callee && callee.isGenerated() && seen.add(callee)) {
          rules.add(callee);
          if (caller.leaf() != null || inside.contains(caller)) {
            inside.add(callee);
          }
        }
      }
    }
    return inside;
  }

  private static List<Combinator> parts(Combinator c) {
    if (c instanceof Combinator.Sequence sequence) {
      return sequence.items();
    } else if (c instanceof Combinator.Choice choice) {
      return choice.branches();
    } else if (c instanceof Combinator.Loop loop) {
      return loop.states();
    } else if (c instanceof Combinator.Except except) {
      return List.of(except.item());
    }
    return c instanceof Around around ? List.of(around.item()) : List.of();
  }

  /** An item without what only skips, glues or builds. */
  static Combinator bare(Combinator item) {
    List<Combinator> parts = new ArrayList<>(parts(item));
    parts.removeIf(part -> part instanceof Combinator.Taken);
    return parts.size() == 1 ? bare(parts.get(0)) : item;
  }

  /** The name of a rule, which only its alternatives have unless it is a token. */
  static @Nullable String nameOf(Combinator c) {
    if (c instanceof Combinator.Reduce reduce) {
      return reduce.rule();
    }
    for (Combinator part : parts(c)) {
      String name = nameOf(part);
      if (name != null) {
        return name;
      }
    }
    return null;
  }
}
