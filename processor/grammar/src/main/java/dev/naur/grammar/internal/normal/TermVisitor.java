package dev.naur.grammar.internal.normal;

/** A translation of terms that must be complete: a new kind does not compile until it is here. */
public interface TermVisitor<R> {
  R literal(Term.Literal literal);

  R chars(Term.Chars chars);

  R call(Term.Call call);

  R custom(Term.Custom custom);

  R seq(Term.Seq seq);

  R choice(Term.Choice choice);

  R repeat(Term.Repeat repeat);

  R wrap(Term.Wrap wrap);

  R recall(Term.Recall recall);

  R longest(Term.Longest longest);

  R look(Term.Look look);

  R except(Term.Except except);

  R mark(Term.Mark mark);

  R taken(Term.BranchTaken taken);

  R reduce(Term.Reduce reduce);

  R loop(Term.Loop loop);

  R jump(Term.Goto jump);

  R rank(Term.Rank rank);

  R signal(Term.Signal signal);

  /** Calls the method for the kind of term. */
  default R visit(Term term) {
    if (term instanceof Term.Literal t) {
      return literal(t);
    } else if (term instanceof Term.Chars t) {
      return chars(t);
    } else if (term instanceof Term.Call t) {
      return call(t);
    } else if (term instanceof Term.Custom t) {
      return custom(t);
    } else if (term instanceof Term.Seq t) {
      return seq(t);
    } else if (term instanceof Term.Choice t) {
      return choice(t);
    } else if (term instanceof Term.Repeat t) {
      return repeat(t);
    } else if (term instanceof Term.Wrap t) {
      return wrap(t);
    } else if (term instanceof Term.Recall t) {
      return recall(t);
    } else if (term instanceof Term.Longest t) {
      return longest(t);
    } else if (term instanceof Term.Look t) {
      return look(t);
    } else if (term instanceof Term.Except t) {
      return except(t);
    } else if (term instanceof Term.Mark t) {
      return mark(t);
    } else if (term instanceof Term.BranchTaken t) {
      return taken(t);
    } else if (term instanceof Term.Reduce t) {
      return reduce(t);
    } else if (term instanceof Term.Loop t) {
      return loop(t);
    } else if (term instanceof Term.Goto t) {
      return jump(t);
    } else if (term instanceof Term.Rank t) {
      return rank(t);
    }
    return signal((Term.Signal) term);
  }
}
