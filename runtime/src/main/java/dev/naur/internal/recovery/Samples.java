package dev.naur.internal.recovery;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.table.link.GraphFacts;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes up texts for the combinators of a grammar. It all but ignores lookaheads, differences and
 * levels, so a text has to be tested, and there are other attempts for one that fails.
 */
final class Samples {
  /** What a hand-written rule is offered. */
  static final List<String> GUESSES = List.of("x", "0", "X", "\"\"", "''", "1", "");

  private static final String PLAIN_CHARS = "x0aXA ";
  private static final long NEVER = Long.MAX_VALUE / 4;

  /** A char outweighs any number of calls, which only keep the shortest text out of cycles. */
  private static final long CHAR = 1 << 20;

  private static final int MAX_STEPS = 20_000;

  /** All that the roots reach, with no rule inside a hand-written one. */
  final List<Combinator> nodes = new ArrayList<>();

  private final IdentityHashMap<Rule, Long> costs = new IdentityHashMap<>();

  private final @Nullable Lexicon lexicon;

  /** Takes also the lexer, if the classes of the rules are its codes. */
  Samples(List<Rule> roots, @Nullable Lexicon lexicon) {
    this.lexicon = lexicon;
    List<Rule> rules = new ArrayList<>(roots);
    roots.forEach(root -> costs.put(root, NEVER));
    for (int i = 0; i < rules.size(); i++) {
      for (Combinator c : GraphFacts.all(rules.get(i).body())) {
        nodes.add(c);
        Combinator used = c instanceof Around around ? around.skip() : c;
        if (used instanceof Rule rule && rule.isGenerated() && costs.put(rule, NEVER) == null) {
          rules.add(rule);
        }
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = rules.size() - 1; i >= 0; i--) {
        long cost = Math.min(cost(rules.get(i).body()) + 1, NEVER);
        changed |= costs.put(rules.get(i), cost) != cost;
      }
    }
  }

  private long cost(Combinator c) {
    long cost = 0;
    if (c instanceof Rule rule) {
      return costs.getOrDefault(rule, CHAR);
    } else if (c instanceof Combinator.Literal literal) {
      return literal.text().length() * CHAR;
    } else if (c instanceof Combinator.Chars chars) {
      return set(chars).isEmpty() ? NEVER : CHAR;
    } else if (c instanceof Combinator.Sequence sequence) {
      for (Combinator item : sequence.items()) {
        cost = Math.min(cost + cost(item), NEVER);
      }
    } else if (c instanceof Combinator.Choice choice) {
      cost = NEVER;
      for (Combinator branch : choice.branches()) {
        cost = Math.min(cost, cost(branch));
      }
    } else if (c instanceof Combinator.Repeat r && r.min() > 0) {
      cost = (long) Math.min((double) r.min() * cost(r.item()), (double) NEVER);
    } else if (c instanceof Around around && !isTest(around)) {
      return cost(around.item());
    } else if (c instanceof Combinator.Except except) {
      return cost(except.item());
    } else if (c instanceof Combinator.Loop loop) {
      return cost(loop.states().get(0));
    }
    // Leaving a loop is cheaper than any jump within it.
    return c == Signal.REGROUP ? NEVER : c instanceof Combinator.Goto ? 1 : cost;
  }

  private static boolean isTest(Around around) {
    return around.effect() == Effect.AND || around.effect() == Effect.NOT;
  }

  private static CodePointSet set(Combinator.Chars chars) {
    return (CodePointSet) chars.test();
  }

  /** What a class stands for in a grammar with a lexer. */
  static char code(Combinator.Chars chars) {
    return (char) set(chars).ranges()[0];
  }

  /** The one member of a class, or null if it has another number of them. */
  static @Nullable String onlyMember(Combinator.Chars chars) {
    int[] ranges = set(chars).ranges();
    return ranges.length == 2 && ranges[0] == ranges[1] ? Character.toString(ranges[0]) : null;
  }

  /** A member of a class that is not empty, and if it can be a plain or a visible one. */
  private static int member(CodePointSet set, @Nullable Random random) {
    int[] plain = PLAIN_CHARS.chars().filter(set).toArray();
    int[] visible = IntStream.rangeClosed(' ', '~').filter(set).toArray();
    if (random == null && plain.length > 0) {
      return plain[0];
    }
    return visible.length == 0
        ? set.ranges()[0]
        : visible[random == null ? 0 : random.nextInt(visible.length)];
  }

  /** Attempt 0 is a shortest text, and the others stray from it. Null if it has found none. */
  @Nullable String text(Combinator c, int attempt) {
    return new Writer(attempt).write(c);
  }

  /** A node to be written, with what belongs to the match of its rule. */
  private record Task(Combinator node, Match match, int rememberFrom) {}

  private static final class Match {
    final Map<Integer, String> remembered = new HashMap<>();
    List<Combinator> states = List.of();
  }

  private final class Writer {
    private final StringBuilder out = new StringBuilder();
    private final ArrayDeque<Task> tasks = new ArrayDeque<>();
    private final @Nullable Random random;
    private int strays;

    /** Whether the next text stands after a skip, and so apart from a word before it. */
    private boolean isApart;

    /** The text so far and then one for the last lookahead, which classes follow if they can. */
    private String foreseen = "";

    Writer(int attempt) {
      this.random = attempt == 0 ? null : new Random(attempt * 0x9E3779B97F4A7C15L);
      this.strays = 1 + attempt % 8;
    }

    @Nullable String write(Combinator root) {
      push(root, new Match());
      for (int steps = 0; !tasks.isEmpty(); steps++) {
        Task task = tasks.pop();
        if (steps == MAX_STEPS || !write(task.node, task.match, task.rememberFrom)) {
          return null;
        }
      }
      return out.toString();
    }

    private void push(Combinator c, Match match) {
      tasks.push(new Task(c, match, -1));
    }

    private boolean strays() {
      return random != null && strays > 0 && random.nextInt(3) == 0 && strays-- > 0;
    }

    private int any(int bound) {
      return random == null ? 0 : random.nextInt(bound);
    }

    private void append(String text) {
      if (!text.isEmpty()) {
        boolean afterWord = out.length() > 0 && Words.isPart(out.codePointBefore(out.length()));
        out.append(isApart && afterWord ? " " : "").append(text);
        isApart = false;
      }
    }

    private boolean write(Combinator c, Match match, int rememberFrom) {
      if (c instanceof Rule rule && rule.isGenerated()) {
        push(rule.body(), new Match());
      } else if (c instanceof Rule) {
        append(GUESSES.get(any(GUESSES.size())));
      } else if (c instanceof Combinator.Literal literal) {
        append(literal.text());
      } else if (c instanceof Combinator.Chars chars) {
        if (set(chars).isEmpty()) {
          return false;
        } else if (lexicon != null) {
          String token = lexicon.sample(code(chars));
          append(token == null ? "" : token);
          return true;
        }
        int wanted = out.length() < foreseen.length() ? foreseen.codePointAt(out.length()) : -1;
        boolean fits = wanted >= 0 && set(chars).contains(wanted);
        append(Character.toString(fits ? wanted : member(set(chars), any(2) == 0 ? null : random)));
      } else if (c instanceof Combinator.Sequence sequence) {
        for (int i = sequence.items().size() - 1; i >= 0; i--) {
          push(sequence.items().get(i), match);
        }
      } else if (c instanceof Combinator.Choice choice) {
        return choose(choice.branches(), match);
      } else if (c instanceof Combinator.Repeat r) {
        int count = r.min() + (r.min() < r.max() && cost(r.item()) < NEVER && strays() ? 1 : 0);
        for (int i = 0; i < Math.min(count, MAX_STEPS); i++) {
          push(i == 0 ? Combinator.EMPTY : r.separator(), match);
          push(r.item(), match);
        }
      } else if (c instanceof Around around) {
        around(around, match, rememberFrom);
      } else if (c instanceof Combinator.Except except) {
        push(except.item(), match);
      } else if (c instanceof Combinator.Loop loop) {
        match.states = loop.states();
        push(loop.states().get(0), match);
      } else if (c instanceof Combinator.Goto jump) {
        push(match.states.get(jump.state()), match);
      } else if (c instanceof Combinator.Recall recall) {
        append(match.remembered.getOrDefault(recall.slot(), ""));
      }
      return true;
    }

    private boolean choose(List<Combinator> branches, Match match) {
      Combinator best = null;
      long least = NEVER;
      boolean strays = strays();
      for (int i = 0, first = any(Math.max(branches.size(), 1)); i < branches.size(); i++) {
        Combinator branch = branches.get((first + i) % branches.size());
        long cost = cost(branch);
        if (cost < least) {
          best = branch;
          least = strays ? -1 : cost;
        }
      }
      if (best != null) {
        push(best, match);
      }
      return best != null;
    }

    private void around(Around around, Match match, int rememberFrom) {
      if (rememberFrom >= 0) {
        match.remembered.put(around.mark(), out.substring(rememberFrom));
      } else if (around.effect() == Effect.AND && random != null) {
        // Attempt 0 looks at no lookahead, and so this ends.
        foreseen = out + String.valueOf(text(around.item(), 0));
      } else if (!isTest(around)) {
        if (around.effect() == Effect.REMEMBER) {
          tasks.push(new Task(around, match, out.length()));
        }
        isApart |= around.effect() == Effect.SKIP && any(4) != 1;
        push(around.item(), match);
      }
    }
  }
}
