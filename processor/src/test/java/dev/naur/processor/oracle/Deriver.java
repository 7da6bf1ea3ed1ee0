package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Lists every derivation of a term at an offset, in no particular order. A rule's derivations are a
 * least fixed point, which covers left recursion of every kind.
 */
final class Deriver {
  /** An input has too many derivations to list, or even to recognise. */
  static final class TooAmbiguous extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Call(String rule, At at) {}

  private static final int BUDGET = 30_000;

  final Farthest farthest = new Farthest();
  private final Bnf grammar;
  private final String input;
  private final boolean inToken;
  private final boolean all;
  private final Lexer lexer;
  private final FixedPoint<Call> calls = new FixedPoint<>();

  /** In what a difference excludes, the end of the text in question; else {@link Lexer#OPEN}. */
  private final int textEnd;

  private final Map<Integer, Deriver> asides;
  private final Map<List<Object>, List<String>> expectations = new HashMap<>();
  private int work;

  /** Unless {@code all}, one derivation stands for all that end alike: enough to recognise. */
  Deriver(Bnf grammar, String input, boolean inToken, boolean all) {
    this(grammar, input, inToken, all, Lexer.OPEN, new HashMap<>());
  }

  private Deriver(
      Bnf grammar,
      String input,
      boolean inToken,
      boolean all,
      int textEnd,
      Map<Integer, Deriver> asides) {
    this.textEnd = textEnd;
    this.asides = asides;
    this.grammar = grammar;
    this.input = input;
    this.inToken = inToken;
    this.all = all;
    this.lexer = new Lexer(grammar, input, inToken, farthest);
  }

  int skip(At at) {
    return lexer.skip(at);
  }

  List<Match> derive(Term term, At at) {
    return derive(term, at, false);
  }

  /** If {@code glued}, the term stands right after {@code ~}, which also joins its iterations. */
  private List<Match> derive(Term term, At at, boolean glued) {
    if (term instanceof Literal t) {
      return lexer.literal(t, at, textEnd);
    } else if (term instanceof CharClass t) {
      return lexer.character(t, at);
    } else if (term instanceof Layout t) {
      return lexer.layout(t, at);
    } else if (term instanceof Recall t) {
      return lexer.recall(t, at);
    } else if (term instanceof Ref t) {
      return !inToken && grammar.rule(t).isToken() ? lexer.token(t, at, textEnd) : rule(t, at);
    } else if (term instanceof Group t) {
      return group(t, at);
    } else if (term instanceof Option t) {
      return orNothing(t, at, wrap(t, at, derive(t.item(), at, glued)));
    } else if (term instanceof Repeat t) {
      List<List<Match>> required = List.of(List.of());
      for (int i = 0; i < t.min(); i++) {
        required = iterate(required, t.item(), at, glued);
      }
      return further(t, required, t.max() - t.min(), at, glued);
    } else if (term instanceof Separated t) {
      List<List<Match>> first = iterate(List.of(List.of()), t.item(), at, glued);
      List<Match> found = further(t, first, Term.UNBOUNDED, at, glued);
      return t.optional() ? orNothing(t, at, found) : found;
    } else if (term instanceof Tight t) {
      return wrap(t, at, derive(t.item(), at.tightened(), true));
    } else if (term instanceof Labelled t) {
      List<Match> found = wrap(t, at, derive(t.item(), at, glued));
      found.replaceAll(match -> t.isRecalled() ? match.keptAs(t.label(), input) : match);
      return found;
    } else if (term instanceof Skipping t) {
      return wrap(t, at, inToken ? derive(t.item(), at) : skipping(t, at));
    } else if (term instanceof Lookahead t) {
      return lookahead(t, at);
    }
    return difference((Difference) term, at);
  }

  /** An item that matches nothing leaves the outer skip's text unread. */
  private List<Match> skipping(Skipping skipping, At at) {
    int start = skip(at);
    return derive(skipping.item(), at.skipping(Gap.of(skipping), start)).stream()
        .map(match -> match.end() == start ? match.movedTo(at.offset()) : match)
        .toList();
  }

  /** Excluded text fails at its start; if it is empty, on either side of the skipped text. */
  private List<Match> difference(Difference difference, At at) {
    List<Match> found = new ArrayList<>();
    for (Match match : wrap(difference, at, derive(difference.item(), at))) {
      if (!excludes(difference, at.remembering(match), match.end())) {
        found.add(match);
      } else if (match.end() > at.offset()) {
        farthest.fail(skip(at), at.expecting(List.of()));
      } else {
        farthest.fail(at.offset(), at.expecting(List.of()));
        Farthest after = farthest.optional();
        after.fail(new Lexer(grammar, input, inToken, after).skip(at), at.expecting(List.of()));
      }
    }
    return found;
  }

  private List<Match> group(Group group, At at) {
    List<Match> found = new ArrayList<>();
    for (int i = 0; i < group.alternatives().size(); i++) {
      for (List<Match> parts : sequence(group.alternatives().get(i), at, 0, 0)) {
        found.add(Match.of(group, at, i, Match.NO_OPERATOR, parts));
      }
    }
    return found;
  }

  /** An option that would match nothing is not taken. */
  private List<Match> orNothing(Term term, At at, List<Match> taken) {
    taken.removeIf(match -> refuses(match.end() == at.offset(), match.end()));
    taken.add(node(term, at, List.of()));
    return taken;
  }

  /** A reading that is refused has still reached its offset, though it expected nothing there. */
  private boolean refuses(boolean refused, int offset) {
    if (refused) {
      farthest.fail(offset, List.of());
    }
    return refused;
  }

  /** Whether the excluded side matches just the text from here to {@code end}. */
  boolean excludes(Difference difference, At at, int end) {
    return aside(end).derive(difference.excluded(), at).stream()
        .anyMatch(match -> match.end() == end);
  }

  /** A recogniser whose failures count for nothing. */
  private Deriver aside(int end) {
    return asides.computeIfAbsent(
        end, key -> new Deriver(grammar, input, inToken, false, end, asides));
  }

  private List<Match> lookahead(Lookahead look, At at) {
    boolean end = !look.positive() && look.item().equals(new CharClass("."));
    At ahead = inToken || end ? pastLayout(at).joined(false) : at.joined(false);
    if (aside(textEnd).derive(look.item(), ahead).isEmpty() != look.positive()) {
      return List.of(node(look, at, List.of()));
    }
    int start = skip(at);
    if (look.positive()) {
      List<String> expected = aside(textEnd).expects(look.item(), ahead, skip(ahead));
      farthest.fail(start, at.expecting(expected));
    } else {
      farthest.fail(start, at.expecting(end ? List.of(Farthest.END) : List.of()));
    }
    return List.of();
  }

  /** What a term that does not match expects at its start. */
  private List<String> expects(Term term, At at, int start) {
    List<Object> key = List.of(term, at);
    if (!expectations.containsKey(key)) {
      Deriver alone = new Deriver(grammar, input, inToken, false, textEnd, asides);
      alone.derive(term, at);
      expectations.put(key, alone.farthest.expectedAt(start));
    }
    return expectations.get(key);
  }

  /** A lookahead in a token, and {@code !.}, ask about the user's text, which has no such items. */
  private At pastLayout(At at) {
    int end = at.offset();
    while (end < input.length() && Lines.isMark(input.charAt(end))) {
      end++;
    }
    return at.after(List.of(Match.leaf(Stock.NOTHING, at, end, end)));
  }

  private List<Match> rule(Ref ref, At at) {
    Call call =
        new Call(ref.name(), at.entering(ref, grammar.settings().expected().get(ref.name())));
    boolean known = calls.isFinished(call);
    List<Match> found = calls.of(call, () -> alternatives(ref, call.at()));
    if (!known && calls.isFinished(call)) {
      tryCycle(ref, call.at().joined(false));
    }
    return found;
  }

  /**
   * A test that hides left recursion is made after the operand behind it. So where one rule of a
   * cycle is tried, the failures of all count.
   */
  void tryCycle(Ref ref, At at) {
    if (!all) {
      grammar.shape().cycleOf(grammar.rule(ref)).forEach(other -> rule(new Ref(other.name()), at));
    }
  }

  /** The derivations of a rule's alternatives, less the groupings that go against its levels. */
  private List<Match> alternatives(Ref ref, At at) {
    Rule rule = grammar.rule(ref);
    List<Match> found = new ArrayList<>();
    for (int i = 0; i < rule.alts().size(); i++) {
      Alt alt = rule.alts().get(i);
      boolean left = alt.fixity() != Fixity.NONE && rule.begins(alt);
      boolean right = alt.fixity() != Fixity.NONE && rule.ends(alt);
      if ((left && alt.level() < at.floor()) || ((left || right) && alt.level() <= at.above())) {
        continue;
      }
      int leftFloor = left ? rule.floor(alt, Fixity.LEFT) : 0;
      int rightFloor = right ? rule.floor(alt, Fixity.RIGHT) : 0;
      for (List<Match> parts : sequence(alt.items(), at, leftFloor, rightFloor)) {
        int spine = right ? Math.min(alt.level(), spine(parts)) : Match.NO_OPERATOR;
        found.add(Match.of(ref, at, i, spine, parts));
      }
    }
    return thin(found, match -> List.of(match.end(), match.spine()));
  }

  /**
   * Groupings are filtered as soon as an operand is met, so that a wrong one reaches no farther.
   */
  private List<List<Match>> sequence(List<Term> items, At at, int leftFloor, int rightFloor) {
    List<List<Match>> sofar = List.of(List.of());
    for (int i = 0; i < items.size(); i++) {
      boolean last = i == items.size() - 1;
      boolean joined = last ? at.joined() : items.get(i + 1) instanceof Tight;
      boolean leftOperand = i == 0 && leftFloor > 0;
      int floor = leftOperand ? at.floor() : last ? rightFloor : 0;
      int above = leftOperand || (last && rightFloor > 0) ? at.above() : 0;
      Term item = items.get(i);
      sofar = extend(sofar, at, next -> derive(item, next.operand(joined, floor, above)));
      if (leftOperand) {
        sofar.removeIf(parts -> refuses(spine(parts) < leftFloor, Match.end(at.offset(), parts)));
      }
    }
    return sofar;
  }

  /** Adds up to {@code most} iterations, each of which must match something. */
  private List<Match> further(
      Term term, List<List<Match>> required, int most, At at, boolean glued) {
    List<Match> found = new ArrayList<>();
    List<List<Match>> sofar = required;
    for (int count = 0; !sofar.isEmpty(); count++) {
      List<List<Match>> longer = new ArrayList<>();
      for (List<Match> parts : sofar) {
        found.add(node(term, at, parts));
        List<List<Match>> next = count < most ? List.of(parts) : List.of();
        if (term instanceof Separated list) {
          next = iterate(next, list.separator(), at.joined(false), glued);
        }
        next = iterate(next, term.parts().get(0), at, glued);
        int end = Match.end(at.offset(), parts);
        next.removeIf(more -> refuses(Match.end(at.offset(), more) == end, end));
        longer.addAll(next);
      }
      sofar = thin(longer, at::after);
    }
    return thin(found, match -> at.after(List.of(match)));
  }

  private List<List<Match>> iterate(List<List<Match>> sofar, Term item, At at, boolean glued) {
    return extend(sofar, at, next -> derive(item, glued ? next.tightened().joined(true) : next));
  }

  private List<List<Match>> extend(List<List<Match>> sofar, At at, Function<At, List<Match>> step) {
    List<List<Match>> longer = new ArrayList<>();
    for (List<Match> parts : sofar) {
      for (Match next : step.apply(at.after(parts))) {
        grammar.spend();
        if (all && ++work > BUDGET) {
          throw new TooAmbiguous();
        }
        List<Match> more = new ArrayList<>(parts);
        more.add(next);
        longer.add(more);
      }
    }
    return thin(longer, parts -> List.of(at.after(parts), spine(parts)));
  }

  private <T> List<T> thin(List<T> list, Function<T, Object> ending) {
    if (!all) {
      Set<Object> seen = new HashSet<>();
      list.removeIf(element -> !seen.add(ending.apply(element)));
    }
    return list;
  }

  private static int spine(List<Match> parts) {
    return parts.get(parts.size() - 1).core().spine();
  }

  private static List<Match> wrap(Term term, At at, List<Match> inner) {
    List<Match> found = new ArrayList<>();
    inner.forEach(match -> found.add(node(term, at, List.of(match))));
    return found;
  }

  private static Match node(Term term, At at, List<Match> parts) {
    return Match.of(term, at, 0, Match.NO_OPERATOR, parts);
  }
}
