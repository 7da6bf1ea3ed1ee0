package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Loop;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.Rule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what the combinators of one rule can begin with. */
final class FirstSetAnalysis {
  /** Past this depth of Java calls the answer is "anything", which is always safe. */
  private static final int MAX_DEPTH = 200;

  /** What a lazy parser counts for: its supplier may make new ones without end. */
  private static final int LAZY_DEPTH = 40;

  private final Map<Long, FirstSet> states = new HashMap<>();
  private Set<Rule> active = new HashSet<>();
  private @Nullable Loop loop;
  private int ceiling;
  private int depth;

  /** Sets the loop whose states a {@code Goto} names. A rule has at most one. */
  void enter(Loop entered) {
    loop = entered;
  }

  FirstSet of(Combinator c) {
    if (depth == MAX_DEPTH) {
      return FirstSet.ANY;
    }
    depth++;
    FirstSet first = compute(c);
    depth--;
    return first;
  }

  /** The first of a state of the loop, leaving out operators at or over the ceiling. */
  FirstSet ofState(int state, int limit) {
    long key = (long) state << 32 | limit;
    FirstSet first = states.get(key);
    if (first == null) {
      int outer = ceiling;
      ceiling = limit;
      first = of(requireNonNull(loop).states().get(state));
      ceiling = outer;
      states.put(key, first);
    }
    return first;
  }

  private FirstSet compute(Combinator c) {
    if (c instanceof Rule rule) {
      return ofRule(rule);
    } else if (c instanceof Combinator.Literal literal) {
      List<String> cases = literal.cases();
      return cases == null
          ? FirstSet.of(literal.text().codePointAt(0))
          : FirstSet.of(codePoint -> cases.get(0).indexOf(codePoint) >= 0);
    } else if (c instanceof Combinator.Chars chars) {
      return FirstSet.of(chars.test());
    } else if (c instanceof Combinator.Sequence sequence) {
      FirstSet first = FirstSet.EMPTY;
      for (int i = 0; i < sequence.items().size() && first.nullable(); i++) {
        first = first.then(of(sequence.items().get(i)));
      }
      return first;
    } else if (c instanceof Combinator.Choice choice) {
      FirstSet first = FirstSet.NONE;
      for (Combinator branch : choice.branches()) {
        first = first.or(of(branch));
      }
      return first;
    } else if (c instanceof Combinator.Repeat repeat) {
      FirstSet first = of(repeat.item());
      if (first.nullable()) {
        FirstSet separator = of(repeat.separator());
        first = repeat.min() > 1 ? first.then(separator) : first.or(separator.nonEmpty());
      }
      return repeat.min() == 0 ? first.nonEmpty().or(FirstSet.EMPTY) : first;
    } else if (c instanceof Loop entered) {
      enter(entered);
      return ofState(0, 0);
    } else if (c instanceof Combinator.Goto jump) {
      return ofState(jump.state(), jump.ceiling());
    } else if (c instanceof Combinator.Rank operator) {
      return ceiling != 0 && operator.rank() >= ceiling ? FirstSet.NONE : FirstSet.EMPTY;
    } else if (c instanceof Around around) {
      return ofAround(around);
    } else if (c instanceof Combinator.Except except) {
      return of(except.item()).tested();
    } else if (c instanceof Combinator.Otherwise otherwise) {
      return of(otherwise.first()).or(of(otherwise.second())).tested();
    } else if (c instanceof Combinator.Build build) {
      return of(build.item());
    } else if (c instanceof Combinator.Bind bind) {
      FirstSet first = of(bind.item());
      return first.nullable() ? FirstSet.ANY : first;
    } else if (c == Signal.END) {
      return FirstSet.END_OF_INPUT.or(FirstSet.TEST);
    } else if (c == Signal.ADVANCED || c == Signal.REGROUP) {
      return FirstSet.TEST;
    }
    return c instanceof Combinator.Primitive
            || c instanceof Combinator.Embedded
            || c instanceof Combinator.Recall
        ? FirstSet.ANY
        : FirstSet.EMPTY;
  }

  private FirstSet ofAround(Around around) {
    Rule skip = around.skip();
    return switch (around.effect()) {
      case AND, NOT, PEEK, AT_START -> FirstSet.test(skip);
      case SKIP, SKIP_IF_READ -> of(around.item()).afterSkipping(requireNonNull(skip));
      case GLUE -> of(around.item()).glued();
      case SKIP_FIRST -> of(around.item()).withoutSkip().afterSkipping(requireNonNull(skip));
      case NON_EMPTY -> of(around.item()).nonEmpty();
      case ATOMIC, LONGEST, CONTESTED -> of(around.item()).tested();
      case ENTRY -> of(around.item()).then(skip == null ? FirstSet.EMPTY : FirstSet.trailing(skip));
      case NAMED, MARK, REMEMBER, SILENT, DROP, TREE, AGAIN -> of(around.item());
    };
  }

  private FirstSet ofRule(Rule rule) {
    if (rule.linked().get(Rule.FIRST_SLOT) instanceof FirstSet known) {
      return known;
    }
    if (!active.add(rule)) {
      // Left recursion, which is refused when a parse gets there.
      return FirstSet.ANY;
    }
    FirstSetAnalysis inner = new FirstSetAnalysis();
    inner.active = active;
    inner.depth = rule.kind() == Rule.Kind.LAZY ? Math.min(depth + LAZY_DEPTH, MAX_DEPTH) : depth;
    FirstSet first = inner.depth == MAX_DEPTH ? FirstSet.ANY : inner.of(rule.body());
    active.remove(rule);
    rule.linked().set(Rule.FIRST_SLOT, first);
    return first;
  }
}
