package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.lexer.CodedGrammar;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's alternatives as terms. Each call gives new terms, with marks of their own. {@code
 * keywords} gathers those of all the alternatives given so far.
 */
public record LoweredRules(
    Grammar grammar,
    Nullability nullable,
    MarkNumbers ids,
    Likeness likeness,
    Set<Term> keywords,
    Skips skips,
    @Nullable LineEnds lineEnds,
    @Nullable CodedGrammar coded) {

  public LoweredRules(Grammar grammar, @Nullable CodedGrammar coded) {
    this(
        grammar,
        new Nullability(grammar),
        new MarkNumbers(),
        new Likeness(),
        new LinkedHashSet<>(),
        new Skips(grammar),
        LineEnds.of(grammar),
        coded);
  }

  public Rule rule(ProductionId key) {
    return grammar.rule(key.rule());
  }

  public List<Term> alternatives(ProductionId key) {
    List<Term> alternatives = new ArrayList<>();
    for (int i = 0; i < rule(key).alternatives().size(); i++) {
      alternatives.add(alternative(key, i));
    }
    return alternatives;
  }

  public Term alternative(ProductionId key, int index) {
    Rule rule = rule(key);
    Alternative written = rule.alternatives().get(index);
    Alternative open =
        written.level() == null || coded != null
            ? written
            : OperatorGroups.open(rule.name(), written);
    return new Lowering(this, Scope.of(key), rule.is(Rule.Trait.TOKEN))
        .alternative(open, rule.shown());
  }

  /** Passes on the value or the node of a term that makes one. */
  public Term passing(Term call) {
    int id = ids.next();
    return new Term.Seq(
        List.of(new Term.Mark(id, call), new Term.Reduce(new CaptureSites(), null, null, id)));
  }
}
