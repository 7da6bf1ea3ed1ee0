package dev.naur.grammar.internal.sentences;

import dev.naur.grammar.internal.lexer.Speller;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one random derivation. It passes over lookaheads, differences, levels and contests, so the
 * text has to be tested.
 */
final class SentenceWriter {
  /** Past so many nested rules it takes the shortest way out. */
  private static final int MAX_DEPTH = 150;

  private final Grammar grammar;
  private final @Nullable Tokens tokens;
  private final List<Speller.Wish> wishes = new ArrayList<>();
  private final Lengths lengths;
  private final Coverage coverage;
  private final Random random;
  private final List<Expr> way;
  private final StringBuilder text = new StringBuilder();

  /** All expressions that it has written. */
  final List<Expr> used = new ArrayList<>();

  /** How many more random choices it makes. */
  private int choices;

  private int depth;
  private int blocks;
  private boolean atLineStart;
  private boolean isWayTaken;

  /** The skip of the outermost {@code %skip} or {@code ~} that begins here, if there is one. */
  private @Nullable Scope first;

  /**
   * Where an expression stands.
   *
   * @param skip what may stand before a terminal
   * @param labels the texts of the alternative's labels
   */
  private record Scope(@Nullable Expr skip, boolean inToken, Map<String, String> labels) {
    Scope skipping(@Nullable Expr other) {
      return new Scope(inToken ? null : other, inToken, labels);
    }
  }

  SentenceWriter(
      Grammar grammar,
      @Nullable Tokens tokens,
      Lengths lengths,
      Coverage coverage,
      Random random,
      int choices) {
    this.tokens = tokens;
    this.grammar = grammar;
    this.lengths = lengths;
    this.coverage = coverage;
    this.random = random;
    this.way = coverage.nextWay();
    this.choices = choices;
  }

  /** Null if a lexer gives no such tokens. */
  @Nullable String write(Expr start) {
    write(start, stepAt(start), new Scope(grammar.skip(), false, new HashMap<>()));
    if (tokens != null) {
      return tokens.speller.spell(wishes, random);
    }
    return atLineStart ? text + "\n" : text.toString();
  }

  /** 0 if the way to the goal begins at this root, and else -1. */
  @SuppressWarnings("ReferenceEquality") // Items are known by identity.
  private int stepAt(Expr root) {
    boolean begins = !isWayTaken && !way.isEmpty() && way.get(0) == root;
    isWayTaken |= begins;
    return begins ? 0 : -1;
  }

  /** Takes the index of the expression in the way to the goal, or -1. */
  @SuppressWarnings("ReferenceEquality")
  private void write(Expr expr, int step, Scope scope) {
    String token = tokens == null || scope.inToken ? null : tokens.of(expr);
    if (token != null) {
      wish(token, expr, step, scope.skip);
      return;
    }
    used.add(expr);
    Expr next = step >= 0 && step + 1 < way.size() ? way.get(step + 1) : null;
    int inner = next == null ? -1 : step + 1;
    if (expr instanceof Expr.Literal literal) {
      separate(scope);
      text.append(literal.text());
    } else if (expr instanceof Expr.Chars chars) {
      separate(scope);
      text.appendCodePoint(Characters.pick(chars.set(), random));
    } else if (expr instanceof Expr.BackReference reference) {
      text.append(scope.labels.getOrDefault(reference.label(), ""));
    } else if (expr instanceof Expr.Layout layout) {
      atLineStart = true;
      blocks += layout.marker() == Marker.INDENT ? 1 : layout.marker() == Marker.DEDENT ? -1 : 0;
    } else if (expr instanceof Expr.Ref ref) {
      call(
          grammar.rule(ref.name()),
          next != null ? next : choose(Coverage.parts(ref, grammar)),
          inner,
          scope);
    } else if (expr instanceof Expr.Choice choice) {
      write(next != null ? next : choose(choice.branches()), inner, scope);
    } else if (expr instanceof Expr.Option
        || expr instanceof Expr.Repeat
        || expr instanceof Expr.Separated) {
      repeat(expr, next, inner, scope, false);
    } else if (expr instanceof Expr.Glued glued) {
      glue(glued.item(), inner, scope);
    } else if (expr instanceof Expr.Skipping skipping) {
      first = first != null ? first : scope;
      write(
          skipping.item(),
          inner,
          scope.skipping(Exprs.isNothing(skipping.skip()) ? null : skipping.skip()));
    } else {
      int start = text.length();
      for (Expr part : Coverage.parts(expr, grammar)) {
        write(part, part == next ? inner : -1, scope);
      }
      if (expr instanceof Expr.Labelled labelled && scope.inToken) {
        scope.labels.put(labelled.label(), text.substring(start));
      }
    }
  }

  /** Under a lexer, what may stand between two tokens shows only when they are read. */
  private void wish(String token, Expr item, int step, @Nullable Expr skip) {
    Scope inside = new Scope(null, true, new HashMap<>());
    if (skip != null && stepAt(skip) == 0) {
      write(skip, 0, inside);
    }
    int start = text.length();
    write(item, step, inside);
    wishes.add(new Speller.Wish(token, text.substring(start), text.substring(0, start)));
    text.setLength(0);
  }

  private void call(Rule rule, Expr alternative, int step, Scope scope) {
    boolean isTight = rule.is(Rule.Trait.TOKEN) || rule.is(Rule.Trait.UNSKIPPED);
    if (isTight) {
      separate(scope);
    }
    depth++;
    write(
        alternative,
        step,
        new Scope(
            isTight ? null : scope.skip,
            scope.inToken || rule.is(Rule.Trait.TOKEN),
            new HashMap<>()));
    depth--;
  }

  private void glue(Expr item, int step, Scope scope) {
    first = scope.skipping(null);
    if (item instanceof Expr.Labelled && step + 1 < way.size() && step >= 0 && !scope.inToken) {
      used.add(item);
      glue(item.parts().get(0), step + 1, scope);
    } else if (Exprs.bare(item) instanceof Expr.Repeat
        || Exprs.bare(item) instanceof Expr.Separated) {
      used.add(item);
      used.add(Exprs.bare(item));
      boolean leads = step >= 0 && step + 1 < way.size();
      repeat(
          Exprs.bare(item), leads ? way.get(step + 1) : null, leads ? step + 1 : -1, scope, true);
    } else {
      write(item, step, scope);
    }
    first = null;
  }

  /** The goal may lie in the item or the separator, which is then {@code next}. */
  @SuppressWarnings("ReferenceEquality")
  private void repeat(Expr expr, @Nullable Expr next, int step, Scope scope, boolean isGlued) {
    Expr item = expr.parts().get(0);
    Expr separator = expr instanceof Expr.Separated list ? list.separator() : null;
    int min =
        expr instanceof Expr.Repeat r
            ? r.min()
            : expr instanceof Expr.Separated list && !list.mayBeEmpty() ? 1 : 0;
    int max = expr instanceof Expr.Repeat r ? r.max() : separator == null ? 1 : Expr.UNBOUNDED;
    int count = Math.max(min, next == null ? 0 : next == separator ? 2 : 1);
    while (count < max
        && lengths.of(item) < Lengths.NEVER
        && mayChoose(scope)
        && random.nextInt(5) < 3) {
      count++;
    }
    for (int i = 0; i < count; i++) {
      if (i > 0 && separator != null) {
        first = isGlued ? scope.skipping(null) : first;
        write(separator, i == 1 && next == separator ? step : -1, scope);
      }
      first = isGlued ? scope.skipping(null) : first;
      write(item, i == 0 && next == item ? step : -1, scope);
    }
  }

  /** The choices in a token are free, so that the names of a long sentence still vary. */
  private boolean mayChoose(Scope scope) {
    return depth < MAX_DEPTH && (choices-- > 0 || (scope.inToken && choices > -200));
  }

  /** A random branch, rather one that is new; or the shortest. */
  private Expr choose(List<Expr> branches) {
    List<Expr> possible = new ArrayList<>(branches);
    possible.removeIf(branch -> lengths.of(branch) >= Lengths.NEVER);
    if (possible.size() > 1 && (depth >= MAX_DEPTH || choices-- <= 0)) {
      long least = possible.stream().mapToLong(lengths::of).min().orElseThrow();
      possible.removeIf(branch -> lengths.of(branch) > least);
    }
    Expr one = possible.get(random.nextInt(possible.size()));
    return coverage.isUsed(one) ? possible.get(random.nextInt(possible.size())) : one;
  }

  /** Writes what stands before a terminal. */
  private void separate(Scope scope) {
    Expr skip = (first != null ? first : scope).skip;
    first = null;
    if (atLineStart) {
      atLineStart = false;
      text.append('\n').append("    ".repeat(Math.max(blocks, 0)));
    } else if (skip != null) {
      int step = stepAt(skip);
      if (step >= 0
          || (text.length() > 0
              && !takes(skip, ' ', new HashSet<>())
              && !takes(skip, '\n', new HashSet<>())
              && lengths.of(skip) < Lengths.NEVER)) {
        write(skip, step, new Scope(null, true, new HashMap<>()));
        // It may be a comment that runs to the end of its line.
        text.append(
            takes(skip, '\n', new HashSet<>()) || grammar.lexing().indentation() != null
                ? "\n"
                : "");
      } else if (text.length() > 0) {
        text.append(takes(skip, ' ', new HashSet<>()) ? ' ' : '\n');
      }
    }
  }

  /** Whether the skip plainly takes this one char. */
  private boolean takes(Expr skip, char c, Set<String> seen) {
    if (skip instanceof Expr.Literal literal) {
      return literal.text().equals(String.valueOf(c));
    } else if (skip instanceof Expr.Chars chars) {
      return chars.set().contains(c);
    } else if (skip instanceof Expr.Ref ref && !seen.add(ref.name())) {
      return false;
    }
    List<Expr> parts = Coverage.parts(skip, grammar);
    if (skip instanceof Expr.Sequence) {
      List<Expr> needed = parts.stream().filter(part -> lengths.of(part) >= Lengths.CHAR).toList();
      parts = needed.isEmpty() ? parts : needed.size() == 1 ? needed : List.of();
    }
    return parts.stream().anyMatch(part -> takes(part, c, seen));
  }
}
