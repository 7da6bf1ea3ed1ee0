package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Sites;
import dev.naur.processor.normal.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A grammar's alternatives as terms. Each call gives new terms, with marks of their own. {@code
 * keywords} gathers those of all the alternatives given so far.
 */
record Rules(Grammar grammar, Emptiness empty, Ids ids, Set<Term> keywords) {
  Rules(Grammar grammar) {
    this(grammar, new Emptiness(grammar), new Ids(), new LinkedHashSet<>());
  }

  Rule rule(Key key) {
    return grammar.rule(key.rule());
  }

  List<Term> alternatives(Key key) {
    List<Term> alternatives = new ArrayList<>();
    for (int i = 0; i < rule(key).alternatives().size(); i++) {
      alternatives.add(alternative(key, i));
    }
    return alternatives;
  }

  Term alternative(Key key, int index) {
    Rule rule = rule(key);
    return new Lowering(this, key.context(), rule.is(Rule.Trait.TOKEN))
        .alternative(rule.alternatives().get(index), rule.shown());
  }

  /** Passes on the value or the node of a term that makes one. */
  Term passing(Term call) {
    int id = ids.next();
    return new Term.Seq(
        List.of(new Term.Mark(id, call), new Term.Reduce(new Sites(), null, null, id)));
  }
}
