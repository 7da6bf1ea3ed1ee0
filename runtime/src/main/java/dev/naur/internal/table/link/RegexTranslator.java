package dev.naur.internal.table.link;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.table.regex.Regex;
import dev.naur.internal.table.regex.Regexes;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Turns the combinators of terminals into regexes. What has no regex becomes a barrier. */
public final class RegexTranslator {
  /** What is special about where a node stands. */
  enum Context {
    PLAIN,
    /** At the start of a test for which the skipping has been done. */
    SKIPPED,
    /** In the excluded side of a difference, where a keyword may end inside a word. */
    EXCLUDED,
    /**
     * As all of a terminal whose longest match is taken. A token there need not test that its own
     * match is the longest, which after {@code 1} in {@code 1.x} would take two more chars.
     */
    LONGEST
  }

  /** All sets of code points that the regexes test. */
  public final List<IntPredicate> sets = new ArrayList<>();

  /** Whether some regex drops readings that are doomed, which an error would have to follow. */
  public boolean dropsDoomed;

  private final Regexes regexes;
  private final GraphFacts facts;
  private final Dooms dooms;
  private final Map<IntPredicate, Regex> classes = new HashMap<>();
  private final Map<Context, IdentityHashMap<Rule, Regex>> calls = new HashMap<>();
  private final ArrayDeque<Runnable> pending = new ArrayDeque<>();
  private final Regex wordEnd;
  private Regex[] states = {};

  RegexTranslator(Regexes regexes, GraphFacts facts, Dooms dooms) {
    this.regexes = regexes;
    this.facts = facts;
    this.dooms = dooms;
    this.wordEnd = regexes.not(chars(Words::isPart));
  }

  /** The regex for a node, with those for all rules that it calls. */
  Regex translate(Combinator c, Context context) {
    Regex regex = regexes.slots.scope(of(c, context));
    while (!pending.isEmpty()) {
      pending.pop().run();
    }
    return regex;
  }

  Regex endOfInput() {
    return regexes.not(chars(CodePointSet.ALL));
  }

  @SuppressWarnings("ReferenceEquality") // Equal regexes are one object.
  private Regex of(Combinator c, Context context) {
    Regex regex = byKind(c, context);
    return regex == Regex.BARRIER && facts.remembers(c) ? regexes.slots.barrier() : regex;
  }

  private Regex byKind(Combinator c, Context context) {
    Context further = context == Context.EXCLUDED ? context : Context.PLAIN;
    if (c == Dooms.DOOM) {
      return Regex.DOOM;
    } else if (c instanceof Combinator.Recall recall) {
      return regexes.slots.recall(recall.slot());
    } else if (c instanceof Combinator.Literal literal) {
      return literal.keyword() && context == Context.EXCLUDED ? Regex.BARRIER : literal(literal);
    } else if (c instanceof Combinator.Chars chars) {
      return chars(chars.test());
    } else if (c instanceof Rule rule) {
      return rule.isGenerated() ? call(rule, context) : Regex.BARRIER;
    } else if (c instanceof Combinator.Sequence sequence) {
      List<Combinator> items = GraphFacts.reading(sequence);
      Context first = context == Context.LONGEST && items.size() > 1 ? further : context;
      Regex regex = Regex.EMPTY;
      for (int i = items.size() - 1; i >= 0; i--) {
        regex = regexes.sequence(of(items.get(i), i == 0 ? first : further), regex);
      }
      return regex;
    } else if (c instanceof Combinator.Choice choice) {
      List<Regex> branches = new ArrayList<>();
      for (Combinator branch : choice.branches()) {
        branches.add(of(branch, context));
      }
      return regexes.choice(branches);
    } else if (c instanceof Combinator.Repeat repeat) {
      return repeat(repeat, further);
    } else if (c instanceof Around around) {
      return around(around, context);
    } else if (c instanceof Combinator.Except except) {
      return difference(except, further);
    } else if (c instanceof Combinator.Loop loop) {
      return loop(loop, further);
    } else if (c instanceof Combinator.Goto jump) {
      return jump.ceiling() == 0 ? states[jump.state()] : Regex.BARRIER;
    }
    // No ceiling is ever set in a regex, so every rank passes.
    return c == Signal.REGROUP ? Regex.NONE : c == Signal.ADVANCED ? Regex.BARRIER : Regex.EMPTY;
  }

  /** A run drops doomed readings at no cost to errors, but it cannot recall. */
  private Regex difference(Combinator.Except except, Context context) {
    Combinator excluded = dooms.excluded(except);
    Regex regex = of(excluded, Context.EXCLUDED);
    if (excluded != except.excluded()) {
      if (!regex.usesSlots) {
        return Regex.BARRIER;
      }
      dropsDoomed = true;
    }
    return regexes.difference(of(except.item(), context), regex);
  }

  private Regex around(Around around, Context context) {
    Combinator item = around.item();
    return switch (around.effect()) {
      case MARK, SILENT, AGAIN -> of(item, context);
      case SKIP -> context == Context.SKIPPED ? of(item, Context.PLAIN) : Regex.BARRIER;
      case CONTESTED ->
          regexes.contested(
              of(item, Context.PLAIN), call(requireNonNull(around.skip()), Context.LONGEST), false);
      case REMEMBER ->
          regexes.slots.remember(
              around.mark(), of(item, context == Context.EXCLUDED ? context : Context.PLAIN));
      case NON_EMPTY -> regexes.difference(of(item, context), Regex.EMPTY);
      case LONGEST ->
          context == Context.LONGEST ? of(item, context) : regexes.longest(of(item, Context.PLAIN));
      case AND -> regexes.and(of(item, context));
      case NOT -> regexes.not(of(item, context));
      default -> Regex.BARRIER;
    };
  }

  private Regex repeat(Combinator.Repeat repeat, Context context) {
    Regex item = of(repeat.item(), context);
    Regex further = regexes.sequence(of(repeat.separator(), context), item);
    if (further.remembers && facts.isNullable(repeat.item())) {
      // An iteration that matches nothing is not taken, and so must leave the slots alone.
      return Regex.BARRIER;
    } else if (repeat.separator() == Combinator.EMPTY) {
      return regexes.repeat(item, repeat.min(), repeat.max());
    }
    int max = repeat.max() == Combinator.UNBOUNDED ? repeat.max() : repeat.max() - 1;
    Regex some =
        regexes.sequence(item, regexes.repeat(further, Math.max(repeat.min() - 1, 0), max));
    return repeat.min() == 0 ? regexes.choice(some, Regex.EMPTY) : some;
  }

  /** A jump ends its branch, so it is a call of the rest of the loop. */
  private Regex loop(Combinator.Loop loop, Context context) {
    Regex[] outer = states;
    Regex[] own = new Regex[loop.states().size()];
    Arrays.setAll(own, unused -> regexes.call());
    states = own;
    for (int i = 0; i < own.length; i++) {
      own[i].parts[0] = of(loop.states().get(i), context);
    }
    states = outer;
    return own[0];
  }

  private Regex call(Rule rule, Context context) {
    IdentityHashMap<Rule, Regex> known =
        calls.computeIfAbsent(context, unused -> new IdentityHashMap<>());
    Regex call = known.get(rule);
    if (call == null) {
      Regex made = regexes.call();
      known.put(rule, made);
      pending.add(() -> made.parts[0] = regexes.slots.scope(of(facts.body(rule), context)));
      return made;
    }
    return call;
  }

  private Regex literal(Combinator.Literal literal) {
    String text = literal.text();
    List<String> cases = literal.cases();
    if (cases != null && cases.size() > 2 && Lexicon.isCoded(text, cases)) {
      // A token has one length. Counting its fillers would take 10 MB for the keywords of an SQL.
      Regex fillers = regexes.repeat(chars(Lexicon.setOf(Lexicon.FILLER)), 0, Combinator.UNBOUNDED);
      return regexes.sequence(chars(anyOf(cases.get(0))), fillers);
    }
    Regex regex = literal.keyword() ? wordEnd : Regex.EMPTY;
    int index = text.codePointCount(0, text.length());
    for (int end = text.length(); end > 0; end = text.offsetByCodePoints(end, -1)) {
      index--;
      CodePointSet set =
          cases == null ? CodePointSet.of(text.codePointBefore(end)) : anyOf(cases.get(index));
      regex = regexes.sequence(chars(set), regex);
    }
    return regex;
  }

  /** The cases of a code point, which like {@link Words#matchesCases} takes those of one width. */
  private static CodePointSet anyOf(String cases) {
    CodePointSet set = CodePointSet.EMPTY;
    for (int i = 0; i < cases.length(); i = cases.offsetByCodePoints(i, 1)) {
      if (Character.charCount(cases.codePointAt(i)) == Character.charCount(cases.codePointAt(0))) {
        set = set.union(CodePointSet.of(cases.codePointAt(i)));
      }
    }
    return set;
  }

  private Regex chars(IntPredicate members) {
    Regex regex = classes.get(members);
    if (regex == null) {
      regex = regexes.chars(members);
      classes.put(members, regex);
      sets.add(members);
    }
    return regex;
  }
}
