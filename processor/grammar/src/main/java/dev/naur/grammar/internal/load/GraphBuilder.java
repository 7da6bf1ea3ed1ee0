package dev.naur.grammar.internal.load;

import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.support.RuleSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The combinators that a generated class would build, word for word. The user's code is not
 * compiled yet, so none of it runs, and a hand-written rule never matches.
 */
public final class GraphBuilder extends RuleSet {
  private final List<Production> productions;
  private final Map<ProductionId, Integer> numbers = new HashMap<>();
  private final Function<Term.Reduce, @Nullable Action> actions;
  private @Nullable String customTried;

  /** For parsers that give a tree, or nothing. */
  public GraphBuilder(NormalForm form) {
    this(form, reduce -> null);
  }

  /** Takes what stands in for the action at the end of each alternative. */
  public GraphBuilder(NormalForm form, Function<Term.Reduce, @Nullable Action> actions) {
    super(List.copyOf(form.productions().keySet()).indexOf(ProductionId.SKIP));
    this.productions = List.copyOf(form.productions().values());
    this.actions = actions;
    productions.forEach(production -> numbers.put(production.key(), numbers.size()));
  }

  /** A parser for any production. */
  public <T> Parser<T> parser(ProductionId key, Output output) {
    return parser(number(key), output);
  }

  /** The first hand-written rule that was tried since this was last asked, if any. */
  public @Nullable String takeCustomTried() {
    String rule = customTried;
    customTried = null;
    return rule;
  }

  @Override
  protected Rule create(int number) {
    Production p = productions.get(number);
    return define(number, p.valued(), p.leaf(), () -> build(p.body(), p));
  }

  private int number(ProductionId key) {
    return Objects.requireNonNull(numbers.get(key), key::toString);
  }

  private Combinator build(Term term, Production owner) {
    Combinator[] parts =
        term.parts().stream().map(part -> build(part, owner)).toArray(Combinator[]::new);
    if (term instanceof Term.Seq) {
      return seq(parts);
    } else if (term instanceof Term.Choice) {
      return choice(parts);
    } else if (term instanceof Term.Loop) {
      return loop(parts);
    } else if (term instanceof Term.Repeat t) {
      return new Combinator.Repeat(parts[0], parts[1], t.min(), t.max());
    } else if (term instanceof Term.Mark t) {
      return mark(t.id(), parts[0]);
    } else if (term instanceof Term.Wrap t) {
      return switch (t.effect()) {
        case SKIP -> skipped(parts[0]);
        case SKIP_IF_READ -> skippedIfRead(parts[0]);
        case GLUE -> glued(parts[0]);
        case NON_EMPTY -> nonEmpty(parts[0]);
        case AT_START -> atStart(parts[0]);
      };
    } else if (term instanceof Term.Longest t) {
      return longest(t.token(), parts[0]);
    } else if (term instanceof Term.Look t) {
      return t.negated() ? notAhead(t.skips(), t.isEnd(), parts[0]) : ahead(t.skips(), parts[0]);
    }
    return term instanceof Term.Except ? except(parts[0], parts[1]) : leaf(term, owner);
  }

  private Combinator leaf(Term term, Production owner) {
    if (term instanceof Term.Literal t) {
      return new Combinator.Literal(t.text(), t.cases(), t.keyword());
    } else if (term instanceof Term.Chars t) {
      return new Combinator.Chars(t.set()::contains, t.shown());
    } else if (term instanceof Term.Call t) {
      Combinator call = t.again() ? again(number(t.key())) : rule(number(t.key()));
      return t.silent() ? silent(call) : call;
    } else if (term instanceof Term.Custom) {
      return custom(() -> absent(owner.key().rule()));
    } else if (term instanceof Term.Reduce t) {
      Action action = t.passed() == 0 ? actions.apply(t) : captures -> captures.value(t.passed());
      return action == null ? node(t.node()) : node(t.node(), action);
    } else if (term instanceof Term.Goto t) {
      return goTo(t.state(), t.ceiling());
    } else if (term instanceof Term.Rank t) {
      return rank(t.rank());
    } else if (term instanceof Term.Taken t) {
      return taken(t.id());
    }
    return switch ((Term.Signal) term) {
      case LEFT -> left();
      case ADVANCED -> advanced();
      case REGROUP -> regroup();
    };
  }

  private Parser<Object> absent(String rule) {
    return Parsers.primitive(
        (input, offset) -> {
          customTried = customTried == null ? rule : customTried;
          return Parsers.fail("<" + rule + ">").parsePrefix(input, offset);
        });
  }
}
