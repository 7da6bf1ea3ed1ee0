package dev.naur.internal.table.regex;

import static dev.naur.internal.table.regex.Regex.EMPTY;
import static dev.naur.internal.table.regex.Regex.NONE;
import static dev.naur.internal.table.regex.Regex.UNKNOWN;
import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import java.util.ArrayList;
import java.util.List;

/** Brzozowski's derivatives, extended to lookaheads: what is left of a regex after one letter. */
@SuppressWarnings("ReferenceEquality") // Equal regexes are one object.
public final class Derivatives {
  /** Calls that lead deeper than this before a char is read are left to a run. */
  private static final int MAX_DEPTH = 100;

  private final Workspace workspace;
  private final Regexes regexes;
  private final Memo<Derivative> known;

  /**
   * Both ways to get past a letter.
   *
   * @param ended the test that the text after the letter must pass, for a match to have ended
   *     before it: {@code 'a' !'bc'} ends before a {@code b} unless a {@code c} follows that
   * @param rest what may follow the letter in a match that takes it
   */
  public record Derivative(Regex ended, Regex rest) {}

  private static final Derivative FAILS = new Derivative(NONE, NONE);
  private static final Derivative ENDS = new Derivative(EMPTY, NONE);
  private static final Derivative TAKES = new Derivative(NONE, EMPTY);
  private static final Derivative CANNOT_TELL = new Derivative(UNKNOWN, UNKNOWN);

  public Derivatives(Workspace workspace, Regexes regexes) {
    this.workspace = workspace;
    this.regexes = regexes;
    this.known = workspace.newMemo();
  }

  public Derivative of(Regex regex, Alphabet.Letter letter) {
    return of(regex, letter, 0);
  }

  private Derivative of(Regex regex, Alphabet.Letter letter, int depth) {
    if (regex.kind == Regex.Kind.CHARS) {
      return letter.isIn(requireNonNull(regex.chars)) ? TAKES : FAILS;
    } else if (regex == Regex.DOOM) {
      return new Derivative(EMPTY, regex);
    } else if (regex.parts.length == 0 || regex.usesSlots || depth > MAX_DEPTH) {
      return regex == NONE ? FAILS : regex == EMPTY ? ENDS : CANNOT_TELL;
    } else if (regex.kind == Regex.Kind.SEQUENCE && regex.parts[0].kind == Regex.Kind.CHARS) {
      return of(regex.parts[0], letter, depth) == FAILS
          ? FAILS
          : new Derivative(NONE, regex.parts[1]);
    }
    Derivative result = known.get(regex, letter, letter);
    return result != null
        ? result
        : workspace.remember(known, regex, letter, letter, derive(regex, letter, depth + 1));
  }

  private Derivative derive(Regex regex, Alphabet.Letter letter, int depth) {
    Regexes r = regexes;
    if (regex.kind == Regex.Kind.CHOICE) {
      List<Regex> ended = new ArrayList<>();
      List<Regex> rests = new ArrayList<>();
      for (Regex branch : regex.parts) {
        Derivative one = of(branch, letter, depth);
        ended.add(one.ended);
        rests.add(one.rest);
      }
      return new Derivative(ended.contains(EMPTY) ? EMPTY : r.choice(ended), r.choice(rests));
    } else if (regex.kind == Regex.Kind.SCOPE) {
      return scope(regex.parts, letter, depth);
    }
    Derivative first = of(regex.parts[0], letter, depth);
    return switch (regex.kind) {
      case SEQUENCE -> {
        Derivative tail = first.ended == NONE ? FAILS : of(regex.parts[1], letter, depth);
        yield new Derivative(
            r.sequence(first.ended, tail.ended),
            r.choice(r.sequence(first.rest, regex.parts[1]), r.sequence(first.ended, tail.rest)));
      }
      case REPEAT -> repeat(regex, first);
      case AND -> new Derivative(r.and(either(first)), NONE);
      case NOT -> new Derivative(r.not(either(first)), NONE);
      case DIFFERENCE -> {
        Derivative excluded = of(regex.parts[1], letter, depth);
        yield new Derivative(
            r.sequence(first.ended, r.not(excluded.ended)),
            r.difference(first.rest, excluded.rest));
      }
      case LONGEST ->
          new Derivative(r.sequence(first.ended, r.not(first.rest)), r.longest(first.rest));
      case CONTESTED -> {
        Regex longer = of(regex.parts[1], letter, depth).rest;
        yield new Derivative(
            regex.min == 0 ? first.ended : r.sequence(first.ended, r.not(longer)),
            r.contested(first.rest, longer, true));
      }
      default -> first;
    };
  }

  private Derivative scope(Regex[] scope, Alphabet.Letter letter, int depth) {
    Regexes r = regexes;
    boolean hasTail = scope[0].kind == Regex.Kind.SEQUENCE;
    Regex head = hasTail ? scope[0].parts[0] : scope[0];
    Regex tail = hasTail ? scope[0].parts[1] : EMPTY;
    if (head.kind != Regex.Kind.REMEMBER) {
      return of(r.slots.unfold(scope, head, tail), letter, depth);
    } else if (head.parts[0].remembers) {
      return CANNOT_TELL;
    }
    Derivative item = of(r.slots.within(scope, head.parts[0]), letter, depth);
    Derivative after =
        item.ended == NONE
            ? FAILS
            : of(r.slots.within(r.slots.filled(scope, head), tail), letter, depth);
    Regex label =
        item.rest == NONE
            ? NONE
            : r.slots.remember(head.min, item.rest, r.slots.extend(head.parts[1], letter));
    return new Derivative(
        r.sequence(item.ended, after.ended),
        r.choice(
            r.slots.within(scope, r.sequence(label, tail)), r.sequence(item.ended, after.rest)));
  }

  private Derivative repeat(Regex regex, Derivative first) {
    Regex rest = regexes.sequence(first.rest, regexes.further(regex));
    if (regex.min > 1 && first.ended != NONE) {
      // The required iterations may have been empty ones.
      int max = regex.max == Combinator.UNBOUNDED ? regex.max : regex.max - 1;
      Regex fewer = regexes.sequence(first.rest, regexes.repeat(regex.parts[0], 0, max));
      rest = regexes.choice(rest, regexes.sequence(first.ended, fewer));
    }
    return new Derivative(regex.min == 0 ? EMPTY : first.ended, rest);
  }

  /** What is left of a test, which any beginning of the text may pass. */
  public Regex either(Derivative derivative) {
    return derivative.ended == EMPTY ? EMPTY : regexes.choice(derivative.ended, derivative.rest);
  }
}
