package dev.naur.grammar.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule with all its alternatives. A use of a template is a rule of its own.
 *
 * @param name unique in the grammar
 * @param shown what nodes and syntax errors call it: the name, or that of its template
 * @param custom for a hand-written rule, which has no alternatives, the call that gives its parser
 * @param place its first head
 */
public record Rule(
    String name,
    String shown,
    List<Alternative> alternatives,
    Set<Trait> traits,
    Value.@Nullable Invoke custom,
    Place place) {

  /** What sets a rule apart. */
  public enum Trait {
    TOKEN,
    /** A token that excludes every keyword. */
    NOT_KEYWORD,
    /** Nothing is skipped inside it, as in ABNF, though it may give back. */
    UNSKIPPED,
    /** It was inherited or read from a file, so its author need not use it. */
    IMPORTED,
    /** No head names it: it has the name of a Java member. */
    HEADLESS,
    /** Its definition took the place of an inherited one. */
    REPLACING,
    /** It runs actions or passes their values on. Any other rule is text. Set by binding. */
    VALUED
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The body of each alternative. */
  public List<Expr> bodies() {
    return alternatives.stream().map(Alternative::body).toList();
  }

  /** The same rule with other alternatives. */
  public Rule with(List<Alternative> others) {
    return new Rule(name, shown, others, traits, custom, place);
  }

  /** The same rule with one more trait. */
  public Rule with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Rule(name, shown, alternatives, more, custom, place);
  }
}
