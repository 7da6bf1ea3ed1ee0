package dev.naur.internal.table.link;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the linker needs to know of a generated grammar's combinators. */
public final class GraphFacts {
  /** How many rules deep a question is followed, where "no" is a safe answer. */
  private static final int MAX_DEPTH = 24;

  private final IdentityHashMap<Rule, Combinator> bodies = new IdentityHashMap<>();
  private final Set<Rule> nullable = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Rule, @Nullable Rule> skipFirst = new IdentityHashMap<>();

  /** The rules for skipped text, the grammar's own first. They are numbered from 1. */
  public final List<Rule> skips = new ArrayList<>();

  boolean hasContest;
  private boolean hasRemember;

  GraphFacts(Rule entry, @Nullable Rule skip) {
    List<Rule> rules = new ArrayList<>();
    List<Combinator> pending = new ArrayList<>(List.of(entry));
    if (skip != null) {
      skips.add(skip);
      pending.add(skip);
    }
    while (!pending.isEmpty()) {
      Combinator c = pending.remove(pending.size() - 1);
      hasContest |= is(c, Effect.CONTESTED);
      hasRemember |= is(c, Effect.REMEMBER);
      if (c instanceof Around around && around.skip() != null) {
        pending.add(around.skip());
        if (around.effect() != Effect.CONTESTED && !skips.contains(around.skip())) {
          skips.add(around.skip());
        }
      }
      if (!(c instanceof Rule rule)) {
        pending.addAll(parts(c));
      } else if (rule.isGenerated() && !bodies.containsKey(rule)) {
        bodies.put(rule, rule.body());
        rules.add(rule);
        pending.add(body(rule));
      }
    }
    // Callees mostly come after their callers.
    Collections.reverse(rules);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : rules) {
        changed |= !nullable.contains(rule) && isNullable(body(rule)) && nullable.add(rule);
      }
    }
  }

  /** The number of a skip, or 0 for none. */
  int number(@Nullable Rule skip) {
    return skips.indexOf(skip) + 1;
  }

  /** Where a node stands, or a rule's body. */
  EventTables.Site site(Combinator node) {
    if (node instanceof Rule rule) {
      return new EventTables.Site(rule.number(), 0);
    }
    for (Rule rule : bodies.keySet()) {
      List<Combinator> all = all(body(rule));
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i) == node) {
          return new EventTables.Site(rule.number(), i);
        }
      }
    }
    throw new IllegalArgumentException();
  }

  /** The same object each time, which {@link Rule#body} does not promise to racing threads. */
  public Combinator body(Rule rule) {
    return requireNonNull(bodies.get(rule));
  }

  /** What is directly inside a node, short of the rules that it calls. */
  static List<Combinator> parts(Combinator c) {
    if (c instanceof Combinator.Sequence sequence) {
      return sequence.items();
    } else if (c instanceof Combinator.Choice choice) {
      return choice.branches();
    } else if (c instanceof Around around) {
      return List.of(around.item());
    } else if (c instanceof Combinator.Repeat repeat) {
      return List.of(repeat.item(), repeat.separator());
    } else if (c instanceof Combinator.Except except) {
      return List.of(except.item(), except.excluded());
    }
    return c instanceof Combinator.Loop loop ? loop.states() : List.of();
  }

  /** A node and all that is inside it, always in the same order. */
  public static List<Combinator> all(Combinator c) {
    List<Combinator> all = new ArrayList<>(List.of(c));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(parts(all.get(i)));
    }
    return all;
  }

  static boolean is(Combinator c, Effect effect) {
    return c instanceof Around around && around.effect() == effect;
  }

  /** Whether it is a hand-written rule. Those are always leaves. */
  boolean isCustom(Rule rule) {
    if (rule.leaf() == null || is(body(rule), Effect.LONGEST)) {
      return false;
    }
    return all(body(rule)).stream().anyMatch(c -> c instanceof Rule lazy && !lazy.isGenerated());
  }

  /** False only if it always reads something. */
  boolean isNullable(Combinator c) {
    if (c instanceof Rule rule) {
      return !rule.isGenerated() || nullable.contains(rule);
    } else if (c instanceof Combinator.Literal literal) {
      return literal.text().isEmpty();
    } else if (c instanceof Combinator.Sequence || c instanceof Combinator.Choice) {
      boolean decisive = c instanceof Combinator.Choice;
      for (Combinator part : parts(c)) {
        if (isNullable(part) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    } else if (c instanceof Combinator.Repeat r) {
      return r.min() == 0 || (isNullable(r.item()) && (r.min() == 1 || isNullable(r.separator())));
    } else if (c instanceof Around around) {
      return switch (around.effect()) {
        case AND, NOT, AT_START -> true;
        case NON_EMPTY -> false;
        default -> isNullable(around.item());
      };
    } else if (c instanceof Combinator.Loop || c instanceof Combinator.Except) {
      return isNullable(parts(c).get(0));
    }
    return !(c instanceof Combinator.Chars);
  }

  /** The skip with which every reading begins, if it then reads something. */
  @Nullable Rule skipsFirst(Combinator c) {
    return skipsFirst(c, 0);
  }

  private @Nullable Rule skipsFirst(Combinator c, int depth) {
    if (c instanceof Rule rule) {
      if (!skipFirst.containsKey(rule)) {
        boolean follows = rule.isGenerated() && depth < MAX_DEPTH;
        skipFirst.put(rule, follows ? skipsFirst(body(rule), depth + 1) : null);
      }
      return skipFirst.get(rule);
    } else if (c instanceof Around around && around.effect() == Effect.SKIP) {
      return isNullable(c) ? null : around.skip();
    }
    boolean isChoice = c instanceof Combinator.Choice;
    List<Combinator> parts = parts(c);
    if (parts.isEmpty()
        || !(isChoice
            || c instanceof Combinator.Sequence
            || is(c, Effect.MARK)
            || is(c, Effect.SILENT))) {
      return null;
    }
    Rule skip = skipsFirst(parts.get(0), depth);
    for (int i = 1; isChoice && skip != null && i < parts.size(); i++) {
      skip = skipsFirst(parts.get(i), depth) == skip ? skip : null;
    }
    return skip;
  }

  /** The skip of the first reading that begins by skipping, if there is one. */
  @Nullable Rule maySkipFirst(Combinator start) {
    Set<Combinator> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Combinator> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Combinator c = pending.pop();
      if (c instanceof Around around && around.skip() != null && !is(c, Effect.CONTESTED)) {
        return around.skip();
      } else if (c instanceof Rule rule) {
        if (rule.isGenerated() && seen.add(rule)) {
          pending.push(body(rule));
        }
      } else if (!is(c, Effect.LONGEST) && !is(c, Effect.GLUE)) {
        List<Combinator> first = firstParts(c);
        for (int i = first.size() - 1; i >= 0; i--) {
          pending.push(first.get(i));
        }
      }
    }
    return null;
  }

  /** The parts with which a node may begin. */
  private List<Combinator> firstParts(Combinator c) {
    List<Combinator> parts = parts(c);
    for (int i = 0; i < parts.size() && !(c instanceof Combinator.Choice); i++) {
      if (c instanceof Combinator.Except || !isNullable(parts.get(i))) {
        return parts.subList(0, i + 1);
      }
    }
    return parts;
  }

  /** Whether a reading may meet such a node outside tokens. */
  boolean mayHold(Combinator start, Predicate<Combinator> wanted) {
    return reaches(start, wanted, c -> is(c, Effect.LONGEST));
  }

  /** Whether a reading may keep text for a back-reference, outside the tokens that it calls. */
  boolean remembers(Combinator start) {
    return hasRemember
        && reaches(
            start, c -> is(c, Effect.REMEMBER), c -> c instanceof Rule r && r.leaf() != null);
  }

  private boolean reaches(
      Combinator start, Predicate<Combinator> wanted, Predicate<Combinator> closed) {
    Set<Combinator> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Combinator> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Combinator c = pending.pop();
      if (wanted.test(c)) {
        return true;
      } else if (!closed.test(c)) {
        pending.addAll(parts(c));
        if (c instanceof Rule rule && rule.isGenerated() && seen.add(rule)) {
          pending.push(body(rule));
        }
      }
    }
    return false;
  }

  /** Whether it only builds. */
  static boolean isEvent(Combinator c) {
    return c instanceof Combinator.Reduce || c instanceof Combinator.Taken;
  }

  /** What a token builds, if that is the same for all its readings and comes last. Else null. */
  static @Nullable List<Combinator> eventsOfToken(Combinator item) {
    if (item instanceof Combinator.Except || is(item, Effect.LONGEST)) {
      return eventsOfToken(parts(item).get(0));
    }
    List<Combinator> items = item instanceof Combinator.Sequence ? parts(item) : List.of(item);
    int end = items.size();
    while (end > 0 && items.get(end - 1) instanceof Combinator.Reduce) {
      end--;
    }
    return items.subList(0, end).stream().anyMatch(GraphFacts::builds)
        ? null
        : items.subList(end, items.size());
  }

  private static boolean builds(Combinator c) {
    if (is(c, Effect.SILENT) || is(c, Effect.AND) || is(c, Effect.NOT)) {
      return false;
    }
    return isEvent(c)
        || is(c, Effect.MARK)
        || (c instanceof Rule rule && rule.kind() != Rule.Kind.TEXT)
        || parts(c).stream().anyMatch(GraphFacts::builds);
  }

  /** The one node that does all the matching for this one, through marks and calls. */
  Combinator core(Combinator start) {
    Combinator c = start;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      if (c instanceof Rule rule && rule.isGenerated()) {
        c = body(rule);
      } else if (is(c, Effect.MARK) || is(c, Effect.SILENT)) {
        c = parts(c).get(0);
      } else if (c instanceof Combinator.Sequence sequence && reading(sequence).size() == 1) {
        c = reading(sequence).get(0);
      } else {
        break;
      }
    }
    return c;
  }

  /** The items of a sequence that do more than build. */
  static List<Combinator> reading(Combinator.Sequence sequence) {
    List<Combinator> items = new ArrayList<>(sequence.items());
    items.removeIf(GraphFacts::isEvent);
    return items;
  }
}
