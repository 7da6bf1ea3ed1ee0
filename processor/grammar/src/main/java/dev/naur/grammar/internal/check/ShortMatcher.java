package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import java.util.BitSet;

/**
 * Matches an expression against a few characters, before there is a parser. It may miss a match, as
 * it gives up on what it cannot be sure of.
 */
public final class ShortMatcher {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_STEPS = 10_000;

  private final Grammar grammar;
  private final String text;

  /** Whether the input ends with the text. If not, no lookahead can be decided. */
  private final boolean whole;

  /** Whether every literal is taken to ignore case. */
  private boolean anyCase;

  private int depth;
  private int steps;

  private ShortMatcher(Grammar grammar, String text, boolean whole) {
    this.grammar = grammar;
    this.text = text;
    this.whole = whole;
  }

  /** Whether the expression matches a beginning of the text, whatever follows that text. */
  static boolean matchesBeginning(Grammar grammar, Expr expr, String text) {
    return new ShortMatcher(grammar, text, false).ends(expr, 0).length() > 1;
  }

  static boolean matchesWhole(Grammar grammar, Expr expr, String text) {
    ShortMatcher matcher = new ShortMatcher(grammar, text, true);
    // A part that gave up may be what a ! asks about.
    return matcher.ends(expr, 0).get(text.length()) && matcher.steps <= MAX_STEPS;
  }

  /** Whether the expression matches the whole text, or that could not be ruled out. */
  public static boolean mayMatchWhole(Grammar grammar, Expr expr, String text) {
    ShortMatcher matcher = new ShortMatcher(grammar, text, true);
    matcher.anyCase = grammar.lexing().ignoreCase();
    return matcher.ends(expr, 0).get(text.length()) || matcher.steps > MAX_STEPS;
  }

  private BitSet ends(Expr expr, int at) {
    if (depth >= MAX_DEPTH) {
      steps = MAX_STEPS;
    }
    if (++steps > MAX_STEPS) {
      return new BitSet();
    }
    depth++;
    BitSet ends = match(expr, at);
    depth--;
    return ends;
  }

  private BitSet match(Expr expr, int at) {
    BitSet ends = new BitSet();
    if (expr instanceof Expr.Literal e) {
      int end = at + e.text().length();
      ends.set(
          end,
          text.regionMatches(
                  whole && (anyCase || e.ignoreCase()), at, e.text(), 0, e.text().length())
              && (whole || !mayBeKeyword(e)));
    } else if (expr instanceof Expr.Chars e) {
      if (at < text.length() && e.set().contains(text.codePointAt(at))) {
        ends.set(text.offsetByCodePoints(at, 1));
      }
    } else if (expr instanceof Expr.Ref e) {
      Rule rule = grammar.rules().get(e.name());
      if (rule != null) {
        rule.alternatives().forEach(each -> ends.or(ends(each.body(), at)));
      }
    } else if (expr instanceof Expr.BackReference) {
      steps = MAX_STEPS + 1;
    } else if (expr instanceof Expr.Sequence e) {
      BitSet reached = only(at);
      for (Expr item : e.items()) {
        reached = after(item, reached);
      }
      return reached;
    } else if (expr instanceof Expr.Repeat e) {
      return repeated(e, at);
    } else if (expr instanceof Expr.Lookahead e) {
      ends.set(at, whole && ends(e.item(), at).isEmpty() == e.negated());
    } else if (expr instanceof Expr.Difference e) {
      if (whole) {
        ends.or(ends(e.item(), at));
        ends.andNot(ends(e.excluded(), at));
      }
    } else if (expr instanceof Expr.Separated e) {
      ends.set(at, e.mayBeEmpty());
      ends.or(ends(e.item(), at));
    } else {
      ends.set(at, expr instanceof Expr.Option);
      expr.parts().forEach(part -> ends.or(ends(part, at)));
    }
    return ends;
  }

  /** A skipped 'rem' need not be the beginning of 'remove'. */
  private static boolean mayBeKeyword(Expr.Literal literal) {
    int last = literal.text().codePointBefore(literal.text().length());
    return last == '_' || Unicode.isLetterOrDigit(last);
  }

  private BitSet repeated(Expr.Repeat repeat, int at) {
    BitSet ends = new BitSet();
    BitSet reached = only(at);
    for (int count = 0; count <= Math.min(repeat.max(), text.length()); count++) {
      if (count >= repeat.min()) {
        ends.or(reached);
      }
      reached = after(repeat.item(), reached);
    }
    return ends;
  }

  private BitSet after(Expr item, BitSet starts) {
    BitSet ends = new BitSet();
    starts.stream().forEach(start -> ends.or(ends(item, start)));
    return ends;
  }

  private static BitSet only(int offset) {
    BitSet set = new BitSet();
    set.set(offset);
    return set;
  }
}
