package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.automata.DfaCache;
import dev.naur.grammar.internal.automata.TokenShape;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The literals and tokens that compete under {@code longestMatch}, and which can bar which. */
public final class Contestants {
  private final NormalForm form;
  private final DfaCache automata;
  private final Set<Term> members = new LinkedHashSet<>();
  private final Map<Term, TokenShape> shapes = new HashMap<>();
  private final Map<Term, Rivals> rivals = new HashMap<>();

  /** The productions that {@code ~} leads to. The contest may be off where they begin. */
  private final Set<ProductionId> glued = new HashSet<>();

  Contestants(NormalForm form, DfaCache automata) {
    this.form = form;
    this.automata = automata;
    Production contest = form.productions().get(ProductionId.CONTEST);
    if (contest != null) {
      for (Term member : Terms.branches(contest.body().parts().get(0))) {
        members.add(plain(member));
      }
      findGlued();
    }
  }

  private void findGlued() {
    Deque<Term> pending = new ArrayDeque<>();
    for (Production production : form.productions().values()) {
      Terms.all(production.body()).stream()
          .filter(term -> Terms.is(term, Term.Effect.GLUE))
          .forEach(pending::add);
    }
    while (!pending.isEmpty()) {
      for (Term.Call call : Terms.all(pending.remove(), Term.Call.class)) {
        if (glued.add(call.key())) {
          pending.add(form.get(call.key()).body());
        }
      }
    }
  }

  /** Whether a use in this body of a production may stand at a glued offset. */
  boolean mayBeGlued(ProductionId key, Term body) {
    return !members.isEmpty()
        && (glued.contains(key) || Terms.any(body, term -> Terms.is(term, Term.Effect.GLUE)));
  }

  /** Whether it competes, and nothing longer can match where it takes any text. */
  boolean isLongest(Lexeme lexeme) {
    return members.contains(lexeme.term())
        && (lexeme.contested() || rivals(lexeme.term()).isEmpty());
  }

  /** Whether two literals or tokens may match the same text. */
  boolean meet(Term one, Term other) {
    return shape(one).meets(shape(other));
  }

  /** The rivals of a literal, or of a token's call. */
  public Rivals rivals(Term item) {
    return rivals.computeIfAbsent(plain(item), this::findRivals);
  }

  private Rivals findRivals(Term item) {
    boolean isKeyword = item instanceof Term.Literal literal && literal.keyword();
    Map<Term, CodePointSet> longer = new LinkedHashMap<>();
    CodePointSet sure = CodePointSet.EMPTY;
    for (Term member : members) {
      CodePointSet next =
          member.equals(item) ? CodePointSet.EMPTY : shape(item).outrunBy(shape(member));
      next = isKeyword ? next.minus(ReservedWords.WORD) : next;
      if (!next.isEmpty()) {
        longer.put(member, next);
        sure = isOneLonger(member, item) ? sure.union(next) : sure;
      }
    }

    CodePointSet possible = CodePointSet.EMPTY;
    List<Term> tried = new ArrayList<>();
    for (Map.Entry<Term, CodePointSet> rival : longer.entrySet()) {
      CodePointSet next = rival.getValue().minus(sure);
      if (!next.isEmpty()) {
        possible = possible.union(next);
        tried.add(rival.getKey());
      }
    }
    return new Rivals(sure, possible, tried);
  }

  /** A NUL does not count, as compiled code takes the end of input for one. */
  private static boolean isOneLonger(Term rival, Term item) {
    return rival instanceof Term.Literal longer
        && item instanceof Term.Literal shorter
        && longer.cases() == null
        && shorter.cases() == null
        && !longer.keyword()
        && longer.text().length() == shorter.text().length() + 1
        && longer.text().startsWith(shorter.text())
        && longer.text().chars().allMatch(c -> c != 0 && Unicode.isAscii(c));
  }

  private TokenShape shape(Term item) {
    return shapes.computeIfAbsent(
        item,
        unused ->
            item instanceof Term.Call token
                ? TokenShape.of(form, automata, beforeExclusions(form.get(token.key()).body()))
                : TokenShape.of((Term.Literal) item));
  }

  /** The term whose longest match a token takes, before it tests whether that is excluded. */
  private static Term beforeExclusions(Term token) {
    Term.Except except = ReservedWords.exclusion(token);
    if (except != null) {
      return beforeExclusions(except.item());
    }
    return token instanceof Term.Longest longest ? longest.item() : token;
  }

  private static Term plain(Term item) {
    return item instanceof Term.Call call ? new Term.Call(call.key()) : item;
  }
}
