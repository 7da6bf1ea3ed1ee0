package dev.naur.grammar.internal.diagram;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays rules out as tracks. */
final class Railroad {
  /** The width past which a sequence wraps. */
  static final int WIDTH = 780;

  private final Grammar grammar;

  /** Whether the rail runs from right to left here, as it does through a separator. */
  private final boolean backwards;

  Railroad(Grammar grammar) {
    this(grammar, false);
  }

  private Railroad(Grammar grammar, boolean backwards) {
    this.grammar = grammar;
    this.backwards = backwards;
  }

  Track of(Rule rule) {
    List<Alternative> alternatives = rule.alternatives();
    if (alternatives.isEmpty()) {
      return new Track.Box("hand-written", "chars", null);
    }
    Track track =
        alternatives.size() == 1
            ? of(alternatives.get(0), WIDTH)
            : Track.fork(alternatives.stream().map(a -> of(a, WIDTH - Track.BENDS)).toList());
    return rule.is(Rule.Trait.NOT_KEYWORD)
        ? Track.tested(track, "but not", new Track.Box("a keyword", "chars", null))
        : track;
  }

  private Track of(Alternative alternative, int room) {
    Level level = alternative.level();
    if (level == null) {
      return of(alternative.body(), room);
    }
    Track remark = Track.captioned(Printer.print(level), Track.NOTHING);
    return Track.row(List.of(of(alternative.body(), room - remark.width() - Track.GAP), remark));
  }

  /** The track of an expression, no wider than the room unless its boxes are. */
  Track of(Expr expr, int room) {
    int inner = room - Track.BENDS;
    if (expr instanceof Expr.Ref ref) {
      boolean token = grammar.rule(ref.name()).is(Rule.Trait.TOKEN);
      Track box = new Track.Box(Printer.visible(ref.name()), token ? "token" : "rule", ref.name());
      return ref.above() == null ? box : Track.captioned("above level " + ref.above(), box);
    } else if (expr instanceof Expr.BackReference reference) {
      return new Track.Box("the text of " + reference.label(), "chars", null);
    } else if (expr instanceof Expr.Skipping skipping) {
      Track skip =
          Exprs.isNothing(skipping.skip())
              ? new Track.Box("nothing", "chars", null)
              : condition(skipping.skip(), inner);
      return Track.tested(of(skipping.item(), room), "skipping", skip);
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence(sequence, room);
    } else if (expr instanceof Expr.Choice choice) {
      return Track.fork(choice.branches().stream().map(branch -> of(branch, inner)).toList());
    } else if (expr instanceof Expr.Option option) {
      return optional(of(option.item(), inner));
    } else if (expr instanceof Expr.Repeat repeat) {
      return repeat(repeat, repeat.min() == 0 ? inner : room);
    } else if (expr instanceof Expr.Separated list) {
      int left = (list.mayBeEmpty() ? inner : room) - Track.BENDS;
      Track back = new Railroad(grammar, !backwards).of(list.separator(), left);
      Track loop = Track.loop(of(list.item(), left), back);
      return list.mayBeEmpty() ? optional(loop) : loop;
    } else if (expr instanceof Expr.Glued glued) {
      Track mark = Track.captioned("no skip", Track.NOTHING);
      return row(List.of(mark, of(glued.item(), room - mark.width() - Track.GAP)));
    } else if (expr instanceof Expr.Lookahead look) {
      String words = look.negated() ? "not followed by" : "followed by";
      return Track.tested(Track.NOTHING, words, condition(look.item(), inner));
    } else if (expr instanceof Expr.Difference difference) {
      return Track.tested(
          of(difference.item(), room), "but not", condition(difference.excluded(), inner));
    } else if (expr instanceof Expr.Labelled labelled) {
      Track item = of(labelled.item(), room);
      return labelled.isCaptured() ? Track.captioned(labelled.label(), item) : item;
    }
    String text = Printer.print(expr);
    return new Track.Box(
        text.equals(".") ? Printer.ANY : Printer.visible(text),
        expr instanceof Expr.Literal ? "literal" : "chars",
        null);
  }

  /** A condition is off the rail, so it always reads from left to right. */
  private Track condition(Expr expr, int room) {
    return new Railroad(grammar).of(expr, room);
  }

  private Track repeat(Expr.Repeat repeat, int room) {
    int min = repeat.min();
    int max = repeat.max();
    if (max == 0) {
      return Track.NOTHING;
    }
    Track track = of(repeat.item(), room - Track.BENDS);
    if (max == Expr.UNBOUNDED && min <= 1) {
      track = Track.loop(track, Track.NOTHING);
    } else if (max > 1) {
      String range = max == Expr.UNBOUNDED ? min + " or more" : Math.max(min, 1) + " to " + max;
      String count = (min == max ? String.valueOf(min) : range) + " times";
      track = Track.loop(track, Track.captioned(count, Track.NOTHING));
    }
    return min == 0 ? optional(track) : track;
  }

  private static Track optional(Track track) {
    return Track.fork(List.of(Track.NOTHING, track));
  }

  private Track sequence(Expr.Sequence sequence, int room) {
    int inner = room - Track.BENDS;
    List<Track> items =
        sequence.items().stream()
            .filter(item -> !Exprs.isNothing(item))
            .map(item -> of(item, inner))
            .toList();
    Track whole = row(items);
    if (whole.width() <= room || items.size() == 1 || backwards) {
      return whole;
    }
    List<Track> rows = new ArrayList<>();
    int start = 0;
    int width = 0;
    for (int i = 0; i < items.size(); i++) {
      if (i > start && width + items.get(i).width() > inner) {
        rows.add(row(items.subList(start, i)));
        start = i;
        width = 0;
      }
      width += items.get(i).width() + Track.GAP;
    }
    rows.add(row(items.subList(start, items.size())));
    return Track.wrapped(rows);
  }

  private Track row(List<Track> items) {
    List<Track> ordered = new ArrayList<>(items);
    if (backwards) {
      Collections.reverse(ordered);
    }
    return Track.row(ordered);
  }
}
