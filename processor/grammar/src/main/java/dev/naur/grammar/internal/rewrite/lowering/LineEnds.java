package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code @Indentation} changes in a grammar, as its text has markers at the ends of lines. */
public final class LineEnds {
  static final CodePointSet MARKERS =
      Stream.of(Marker.values())
          .map(marker -> CodePointSet.of(marker.code()))
          .reduce(CodePointSet.EMPTY, CodePointSet::union);

  private static final CodePointSet BREAKS = CodePointSet.ofRanges('\n', '\n', '\r', '\r');
  private static final CodePointSet BLANKS = CodePointSet.ofRanges('\t', '\t', ' ', ' ');

  private static final CodePointSet FORM_FEED = CodePointSet.of('\f');

  private final Grammar grammar;
  private final Lexing.Indentation indentation;
  private final RuleProperty nullable;

  /** The chars that may follow a marker. */
  private final CodePointSet gaps;

  private LineEnds(Grammar grammar, Lexing.Indentation indentation) {
    this.grammar = grammar;
    this.indentation = indentation;
    this.nullable = RuleProperty.nullable(grammar);
    Expr skip = grammar.skip();
    this.gaps = skip == null ? BREAKS : BREAKS.union(edge(skip, false, new HashSet<>()));
  }

  static @Nullable LineEnds of(Grammar grammar) {
    Lexing.Indentation indentation = grammar.lexing().indentation();
    return indentation == null ? null : new LineEnds(grammar, indentation);
  }

  /**
   * The branches that the grammar's skip lacks to pass line breaks, indentation and continuations.
   * Takes that skip as a term.
   */
  public List<Term> skipped(Term lowered) {
    Expr skip = grammar.skip();
    CodePointSet own = skip == null ? CodePointSet.EMPTY : singleChars(skip, new HashSet<>());
    Term lineBreak = new Term.Chars(BREAKS, Marker.NEWLINE.shown());
    Term blanks = BLANKS.minus(own).isEmpty() ? Terms.EMPTY : any(BLANKS.union(FORM_FEED));
    CodePointSet lacking = BREAKS.union(FORM_FEED).minus(own);
    List<Term> more = new ArrayList<>();
    if (!blanks.equals(Terms.EMPTY)) {
      more.add(Terms.seq(lineBreak, blanks));
      // The skip [ \n]+ takes both breaks of "\n\n\t", and the branch above never sees the tab.
      if (skip != null && edge(skip, true, new HashSet<>()).intersects(BREAKS)) {
        Term text = new Term.Chars(BREAKS.union(BLANKS).complement(), "");
        Term midLine = Terms.seq(any(CodePointSet.ALL), text, any(BLANKS));
        // Only the longest match counts. To try shorter ones, compiled code would hand over.
        // Backtracking reads midLine to the end of input, so it is tried only before such a blank.
        Term stranded = new Term.Chars(BLANKS.minus(own), "");
        Term piece =
            Terms.seq(
                new Term.Longest(null, lowered),
                new Term.Look(stranded, false, ProductionId.NO_SKIP, false));
        more.add(
            Terms.seq(
                new Term.Except(piece, Terms.choice(List.of(any(BLANKS), lineBreak, midLine))),
                blanks));
      }
    } else if (!lacking.isEmpty()) {
      more.add(new Term.Chars(lacking, ""));
    }
    if (!indentation.continuation().isEmpty()) {
      more.add(
          Terms.seq(new Term.Literal(indentation.continuation(), null, false), lineBreak, blanks));
    }
    return more;
  }

  /**
   * The item of a lookahead that must see the user's text. Else the token {@code '-' &[ \n]} would
   * fail at the end of a line, where a marker follows it.
   */
  Term pastMarkers(Expr.Lookahead look, Term item) {
    if (!edge(look.item(), false, new HashSet<>()).intersects(gaps)) {
      return item;
    }
    Term past = Terms.seq(new Term.Longest(null, any(MARKERS)), item);
    // An error lists what a lookahead expects at its own offset, and so before the markers.
    return look.negated() ? past : Terms.choice(List.of(item, past));
  }

  private static Term any(CodePointSet set) {
    return new Term.Repeat(new Term.Chars(set, ""), Terms.EMPTY, 0, Term.UNBOUNDED);
  }

  /** At least all chars that the expression may read first, or last. */
  private CodePointSet edge(Expr expr, boolean isLast, Set<String> seen) {
    if (expr instanceof Expr.Literal literal) {
      String text = literal.text();
      return Unicode.caseVariants(
          isLast ? text.codePointBefore(text.length()) : text.codePointAt(0));
    } else if (expr instanceof Expr.Chars chars) {
      return chars.set();
    } else if (expr instanceof Expr.BackReference
        || (expr instanceof Expr.Ref ref && grammar.rule(ref.name()).custom() != null)) {
      return CodePointSet.ALL;
    }
    CodePointSet edge = CodePointSet.EMPTY;
    List<Expr> parts = expr instanceof Expr.Ref ref ? bodies(ref, seen) : expr.parts();
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(isLast ? parts.size() - 1 - i : i);
      edge = edge.union(edge(part, isLast, seen));
      if (expr instanceof Expr.Sequence && !nullable.holds(part)) {
        break;
      }
    }
    return edge;
  }

  /** At most all chars that the expression matches one by one. */
  private CodePointSet singleChars(Expr expr, Set<String> seen) {
    if (expr instanceof Expr.Literal literal && literal.text().length() == 1) {
      return CodePointSet.of(literal.text().charAt(0));
    } else if (expr instanceof Expr.Chars chars) {
      return chars.set();
    }
    boolean open =
        expr instanceof Expr.Choice
            || (expr instanceof Expr.Repeat repeat && repeat.min() <= 1 && repeat.max() > 0);
    CodePointSet all = CodePointSet.EMPTY;
    for (Expr part :
        expr instanceof Expr.Ref ref ? bodies(ref, seen) : open ? expr.parts() : List.<Expr>of()) {
      all = all.union(singleChars(Exprs.bare(part), seen));
    }
    return all;
  }

  private List<Expr> bodies(Expr.Ref ref, Set<String> seen) {
    return seen.add(ref.name()) ? grammar.rule(ref.name()).bodies() : List.of();
  }
}
