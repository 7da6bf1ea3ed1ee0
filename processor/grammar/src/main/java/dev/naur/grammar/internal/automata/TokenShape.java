package dev.naur.grammar.internal.automata;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The texts that a literal or a token may match, as an automaton that is compared with others. */
public final class TokenShape {
  private static final int START = 0;

  private static final TokenShape UNKNOWN =
      new TokenShape(
          List.of(Map.of(START, CodePointSet.ALL)), BitSet.valueOf(new long[] {1}), false);

  /** For each state its successors, each with the code points that lead to it. */
  private final List<Map<Integer, CodePointSet>> moves;

  private final BitSet accepting;

  /** Whether a match always goes on to the last state that accepts. */
  private final boolean exact;

  private final CodePointSet first;

  /** A state of each of two shapes, which one text leads to. */
  private record Pair(int own, int other) {}

  private TokenShape(List<Map<Integer, CodePointSet>> moves, BitSet accepting, boolean exact) {
    this.moves = moves;
    this.accepting = accepting;
    this.exact = exact;
    this.first = moves.get(START).values().stream().reduce(CodePointSet.EMPTY, CodePointSet::union);
  }

  /** Leaves out the test that ends a keyword. */
  public static TokenShape of(Term.Literal literal) {
    List<Map<Integer, CodePointSet>> moves = new ArrayList<>();
    for (CodePointSet spellings : Spelling.of(literal)) {
      if (spellings.intersects(Spelling.SURROGATES)) {
        return UNKNOWN;
      }
      moves.add(Map.of(moves.size() + 1, spellings));
    }
    BitSet accepting = new BitSet();
    accepting.set(moves.size());
    moves.add(Map.of());
    return new TokenShape(moves, accepting, true);
  }

  /** The shape of a token that takes the longest match of this term. */
  public static TokenShape of(NormalForm form, DfaCache automata, Term term) {
    return automata
        .of(term)
        .map(dfa -> of(dfa, true))
        .or(() -> Dfa.loose(form, term).map(dfa -> of(dfa, false)))
        .orElse(UNKNOWN);
  }

  private static TokenShape of(Dfa dfa, boolean exact) {
    List<Map<Integer, CodePointSet>> moves = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = Dfa.START; state < dfa.size(); state++) {
      Map<Integer, CodePointSet> own = new LinkedHashMap<>();
      dfa.moves(state).forEach((next, on) -> own.put(next - Dfa.START, on));
      accepting.set(moves.size(), dfa.tag(state) != 0);
      moves.add(own);
    }
    return new TokenShape(moves, accepting, exact);
  }

  /** Whether both may match the same text, which is not empty. */
  public boolean meets(TokenShape other) {
    return pairs(other).stream()
        .anyMatch(pair -> accepting.get(pair.own) && other.accepting.get(pair.other));
  }

  /**
   * The code points that may follow a match of this that is not empty, where the other has a longer
   * one.
   */
  public CodePointSet outrunBy(TokenShape other) {
    CodePointSet next = CodePointSet.EMPTY;
    for (Pair pair : pairs(other)) {
      if (accepting.get(pair.own)) {
        CodePointSet longer = CodePointSet.EMPTY;
        for (CodePointSet on : other.moves.get(pair.other).values()) {
          longer = longer.union(on);
        }
        next = next.union(longer.minus(takenAtOnce(pair.own)));
      }
    }
    return next;
  }

  /** The code points before which no match ends in this state, as it would have taken them. */
  private CodePointSet takenAtOnce(int state) {
    CodePointSet taken = CodePointSet.EMPTY;
    for (Map.Entry<Integer, CodePointSet> move : moves.get(state).entrySet()) {
      taken = exact && accepting.get(move.getKey()) ? taken.union(move.getValue()) : taken;
    }
    return taken;
  }

  /** All that some text leads to, other than the empty one. */
  private List<Pair> pairs(TokenShape other) {
    if (!first.intersects(other.first)) {
      return List.of();
    }
    List<Pair> pairs = new ArrayList<>(List.of(new Pair(START, START)));
    BitSet seen = new BitSet();

    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      for (Map.Entry<Integer, CodePointSet> a : moves.get(pair.own).entrySet()) {
        for (Map.Entry<Integer, CodePointSet> b : other.moves.get(pair.other).entrySet()) {
          int number = a.getKey() * other.moves.size() + b.getKey();
          if (!seen.get(number) && a.getValue().intersects(b.getValue())) {
            seen.set(number);
            pairs.add(new Pair(a.getKey(), b.getKey()));
          }
        }
      }
    }
    return pairs.subList(1, pairs.size());
  }
}
