package dev.naur.processor.plan;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the values of one method read of its marks and branch flags. */
public final class CaptureUses {
  /** For each mark whose value is read, how; null for one that is only passed on. */
  private final Map<Integer, Value.@Nullable OfRule> values = new HashMap<>();

  /** For each mark whose text or span is read, its item; null for the whole alternative. */
  private final Map<Integer, @Nullable Expr> spans = new HashMap<>();

  private final Map<Integer, Expr> flags = new HashMap<>();
  private final List<Gathered> lists = new ArrayList<>();

  /** For each mark or flag, the flags of the iterations at whose end it is read, or 0. */
  private final Map<Integer, Set<Integer>> readers = new HashMap<>();

  /** The ends of alternatives that pass on the value that was made last. */
  private final Set<Term> held = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The marks around a token that excludes keywords. */
  private final Set<Integer> names = new HashSet<>();

  private final GrammarFacts facts;
  private final boolean isSplit;
  private final boolean spansLeft;

  /** A list, to which each iteration that ends with this flag adds an element. */
  public record Gathered(Value.ListOf list, CaptureSites sites, int flag) {}

  CaptureUses(GrammarFacts facts, MethodId method, Term body) {
    this.facts = facts;
    this.isSplit = body instanceof Term.Loop || method.key().use() == ProductionId.Use.PART;
    for (Term term : method.output() == Output.VALUE ? Terms.all(body) : List.<Term>of()) {
      if (term instanceof Term.Seq seq) {
        findHeld(seq.items());
      } else if (term instanceof Term.Mark mark && isName(mark.item())) {
        names.add(mark.id());
      } else if (term instanceof Term.Reduce reduce && !held.contains(reduce)) {
        if (reduce.passed() != 0) {
          values.put(reduce.passed(), null);
        } else if (reduce.value() != null) {
          add(reduce.value(), reduce.sites(), 0);
        }
      }
    }
    this.spansLeft =
        Terms.any(
            body, t -> t instanceof Term.Mark mark && needsSpan(mark.id()) && holdsLeft(mark));
  }

  /** The mark whose value an alternative passes on as it is, or 0. */
  public static int passedOn(Term.Reduce reduce) {
    return reduce.value() instanceof Value.OfRule rule && !rule.type().isPrimitive()
        ? reduce.sites().read(rule)
        : reduce.passed();
  }

  public static boolean holdsLeft(Term term) {
    return Terms.any(term, t -> t == Term.Signal.LEFT);
  }

  private void findHeld(List<Term> items) {
    int last = 0;
    for (Term item : items) {
      if (item instanceof Term.Reduce reduce && last != 0 && passedOn(reduce) == last) {
        held.add(reduce);
      } else if (Terms.any(item, this::makesValue)) {
        last = item instanceof Term.Mark mark ? mark.id() : 0;
      }
    }
  }

  private boolean makesValue(Term term) {
    return term instanceof Term.Reduce
        || (term instanceof Term.Call call
            && facts.simplifier.outputOf(call, Output.VALUE) == Output.VALUE);
  }

  private void add(Value value, CaptureSites sites, int reader) {
    int site = sites.read(value);
    if (site != CaptureSites.WHOLE) {
      readers.computeIfAbsent(site, unused -> new HashSet<>()).add(reader);
    }
    if (value instanceof Value.OfRule rule) {
      values.putIfAbsent(site, rule);
    } else if (value instanceof Value.OfText text) {
      spans.putIfAbsent(site, text.item());
    } else if (value instanceof Value.OfSpan span) {
      spans.putIfAbsent(site, span.item());
    } else if (value instanceof Value.When when) {
      flags.putIfAbsent(site, when.branch());
    } else if (value instanceof Value.ListOf list && numberOf(list, site) < 0) {
      lists.add(new Gathered(list, sites, site));
    }
    for (Value part : CaptureSites.parts(value)) {
      add(part, sites, value instanceof Value.ListOf ? site : reader);
    }
  }

  private boolean isName(Term item) {
    return item instanceof Term.Wrap wrap
        ? isName(wrap.item())
        : item instanceof Term.Call call && facts.flow.isName(call.key());
  }

  /** Whether several branches are likely to ask for the text of this mark. */
  public boolean isName(int mark) {
    return names.contains(mark);
  }

  public boolean needsValue(int mark) {
    return values.containsKey(mark);
  }

  public boolean needsSpan(int mark) {
    return spans.containsKey(mark);
  }

  public boolean needsFlag(int flag) {
    return flags.containsKey(flag);
  }

  /** The item or branch, as written, that a mark or a flag is read for. */
  public @Nullable Expr itemOf(int id) {
    Value.OfRule rule = values.get(id);
    return rule != null ? rule.item() : needsSpan(id) ? spans.get(id) : flags.get(id);
  }

  public List<Gathered> lists() {
    return lists;
  }

  /** The place of a list among {@link #lists}, or -1. */
  @SuppressWarnings("ReferenceEquality") // Equal values may read different items.
  public int numberOf(Value.ListOf list, int flag) {
    return IntStream.range(0, lists.size())
        .filter(i -> lists.get(i).list() == list && lists.get(i).flag() == flag)
        .findFirst()
        .orElse(-1);
  }

  /** Whether the iteration with this flag adds to a list. */
  boolean gathers(int flag) {
    return lists.stream().anyMatch(list -> list.flag() == flag);
  }

  /**
   * Whether an alternative's value is the last one made before its end, and so needs no variable.
   */
  public boolean isHeld(Term.Reduce reduce) {
    return held.contains(reduce);
  }

  /** Left recursion splits alternatives. What a copy lacks is then read only in a dead arm. */
  public boolean isSplit() {
    return isSplit;
  }

  /** Whether the text of a left operand is captured. */
  public boolean spansLeft() {
    return spansLeft;
  }

  /** The marks and flags inside a term that are read after it. */
  public List<Integer> readAfter(Term term) {
    if (readers.isEmpty() || Terms.any(term, Term.Reduce.class::isInstance)) {
      return List.of();
    }
    Set<Integer> inside = new HashSet<>();
    Terms.all(term, Term.BranchTaken.class).forEach(taken -> inside.add(taken.id()));
    return Terms.all(term).stream()
        .map(
            t ->
                t instanceof Term.Mark mark
                    ? mark.id()
                    : t instanceof Term.BranchTaken taken ? taken.id() : 0)
        .filter(id -> !inside.containsAll(readers.getOrDefault(id, Set.of())))
        .toList();
  }
}
