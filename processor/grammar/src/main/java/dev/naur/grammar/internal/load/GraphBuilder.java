package dev.naur.grammar.internal.load;

import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.grammar.internal.lexer.LexerTables;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.TermVisitor;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.text.OffsideRule;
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
  private final NormalForm form;
  private final List<ProductionId> targets;
  private final Map<ProductionId, Integer> numbers = new HashMap<>();
  private final Function<Term.Reduce, @Nullable Action> actions;
  private final @Nullable Lexicon lexicon;
  private @Nullable String customTried;

  /** For parsers that give a tree, or nothing. */
  public GraphBuilder(NormalForm form) {
    this(form, reduce -> null);
  }

  /** Takes what stands in for the action at the end of each alternative. */
  public GraphBuilder(NormalForm form, Function<Term.Reduce, @Nullable Action> actions) {
    super(indexOf(ProductionId.SKIP, form), indexOf(ProductionId.CONTEST, form));
    this.form = form.labelled();
    this.targets = form.targets();
    this.actions = actions;
    this.lexicon = form.lexer() == null ? null : new LexerTables(form.lexer().codes).lexicon();
    targets.forEach(key -> numbers.put(key, numbers.size()));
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
    Production p = form.get(targets.get(number));
    return define(
        number, p.valued(), p.leaf(), p.expected(), () -> new Translation(p.key()).visit(p.body()));
  }

  @Override
  public @Nullable OffsideRule offsideRule() {
    Lexing.Indentation indentation = form.indentation();
    return indentation == null
        ? null
        : new OffsideRule(
            indentation.brackets(), indentation.continuation(), number(ProductionId.LEXEME));
  }

  @Override
  public @Nullable Lexicon lexicon() {
    return lexicon;
  }

  private static int indexOf(ProductionId key, NormalForm form) {
    return List.copyOf(form.productions().keySet()).indexOf(key);
  }

  /** The number of the rule for a skip, or -1 for none. */
  private int skip(int skip) {
    return skip == ProductionId.NO_SKIP ? -1 : number(ProductionId.skip(skip));
  }

  private int number(ProductionId key) {
    return Objects.requireNonNull(numbers.get(key), key::toString);
  }

  /** The combinators of one production. */
  private final class Translation implements TermVisitor<Combinator> {
    private final ProductionId owner;

    Translation(ProductionId owner) {
      this.owner = owner;
    }

    private Combinator[] parts(Term term) {
      return term.parts().stream().map(this::visit).toArray(Combinator[]::new);
    }

    @Override
    public Combinator literal(Term.Literal literal) {
      return new Combinator.Literal(literal.text(), literal.cases(), literal.keyword());
    }

    @Override
    public Combinator chars(Term.Chars chars) {
      return new Combinator.Chars(chars.set(), chars.shown());
    }

    @Override
    public Combinator call(Term.Call call) {
      int number = number(call.target());
      Combinator rule = call.continuesList() ? again(number) : rule(number);
      return call.silent() ? silent(rule) : rule;
    }

    @Override
    public Combinator custom(Term.Custom custom) {
      return RuleSet.custom(() -> absent(owner.rule()));
    }

    @Override
    public Combinator seq(Term.Seq seq) {
      return RuleSet.seq(parts(seq));
    }

    @Override
    public Combinator choice(Term.Choice choice) {
      return RuleSet.choice(parts(choice));
    }

    @Override
    public Combinator repeat(Term.Repeat r) {
      return new Combinator.Repeat(
          visit(r.item()), visit(r.separator()), r.min(), r.max(), r.lazy());
    }

    @Override
    public Combinator wrap(Term.Wrap wrap) {
      Combinator item = visit(wrap.item());
      return switch (wrap.effect()) {
        case SKIP -> skipped(skip(wrap.number()), item);
        case SKIP_IF_READ -> skippedIfRead(skip(wrap.number()), item);
        case SKIP_FIRST -> skippedFirst(skip(wrap.number()), item);
        case CONTESTED -> contested(item);
        case REMEMBER -> remember(wrap.number(), item);
        case GLUE -> glued(item);
        case NON_EMPTY -> nonEmpty(item);
        case AT_START -> atStart(item);
      };
    }

    @Override
    public Combinator recall(Term.Recall recall) {
      return RuleSet.recall(recall.slot());
    }

    @Override
    public Combinator longest(Term.Longest longest) {
      return RuleSet.longest(longest.token(), visit(longest.item()));
    }

    @Override
    public Combinator look(Term.Look look) {
      Combinator item = visit(look.item());
      return look.negated()
          ? notAhead(skip(look.skip()), look.isEnd(), item)
          : ahead(skip(look.skip()), item);
    }

    @Override
    public Combinator except(Term.Except except) {
      return RuleSet.except(visit(except.item()), visit(except.excluded()));
    }

    @Override
    public Combinator mark(Term.Mark mark) {
      Combinator item = visit(mark.item());
      return mark.labels().isEmpty()
          ? RuleSet.mark(mark.id(), item)
          : RuleSet.mark(mark.id(), String.join(" ", mark.labels()), item);
    }

    @Override
    public Combinator taken(Term.BranchTaken taken) {
      return RuleSet.taken(taken.id());
    }

    @Override
    public Combinator reduce(Term.Reduce reduce) {
      Action action =
          reduce.passed() == 0
              ? actions.apply(reduce)
              : captures -> captures.value(reduce.passed());
      return action == null ? node(reduce.node()) : node(reduce.node(), action);
    }

    @Override
    public Combinator loop(Term.Loop loop) {
      return RuleSet.loop(parts(loop));
    }

    @Override
    public Combinator jump(Term.Goto jump) {
      return goTo(jump.state(), jump.ceiling());
    }

    @Override
    public Combinator rank(Term.Rank rank) {
      return RuleSet.rank(rank.rank());
    }

    @Override
    public Combinator signal(Term.Signal signal) {
      return switch (signal) {
        case LEFT -> left();
        case ADVANCED -> advanced();
        case REGROUP -> regroup();
      };
    }
  }

  private Parser<Object> absent(String rule) {
    return Parsers.primitive(
        (input, offset) -> {
          customTried = customTried == null ? rule : customTried;
          return Parsers.fail("<" + rule + ">").parsePrefix(input, offset);
        });
  }
}
