package dev.naur.internal.support;

import dev.naur.Parser;
import dev.naur.Span;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.CompiledStepsMaker;
import dev.naur.internal.graph.EntryMatches;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.parser.GraphFragment;
import dev.naur.internal.parser.GraphParser;
import dev.naur.internal.parser.Retracer;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.LeafFinder;
import dev.naur.internal.result.Reparser;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.table.TableReparser;
import dev.naur.internal.table.Tables;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.OffsideRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The combinators of a grammar. A generated subclass defines each rule in the words below, which
 * stand for the nodes of {@link Combinator}.
 */
public abstract class RuleSet implements CompiledStepsMaker {
  private final int skip;
  private final int contest;
  private final Map<Integer, Rule> rules = new ConcurrentHashMap<>();
  private @Nullable Generated grammar;
  boolean belongsToClass;
  private volatile @Nullable TableGrammar onTables;

  /** Takes the number of the rule that matches skipped text, or -1. */
  protected RuleSet(int skip) {
    this(skip, -1);
  }

  /** Takes also the number of the rule that matches the longest token, or -1. */
  protected RuleSet(int skip, int contest) {
    this.skip = skip;
    this.contest = contest;
  }

  /** How lines end, if the grammar has indentation. */
  public @Nullable OffsideRule offsideRule() {
    return null;
  }

  /** The lexer whose codes the rules read, if the grammar has one. */
  public @Nullable Lexicon lexicon() {
    return null;
  }

  /** Whether the rules read another text than the user's: one with markers, or with codes. */
  public final boolean hasPrePass() {
    return offsideRule() != null || lexicon() != null;
  }

  /** What makes the value of a rule that recovery could not build, if the grammar has that. */
  public @Nullable Function<Span, @Nullable Object> standIn(String rule) {
    return null;
  }

  /** Makes the rule of this number, by {@link #define}. */
  protected abstract Rule create(int number);

  /** Returns a parser for an entry, for a rule set that belongs to no generated class. */
  public final <T extends @Nullable Object> Parser<T> parser(int entry, Output output) {
    return GraphParser.entry(this, entry, output);
  }

  final void belongTo(Generated owner) {
    belongsToClass = true;
    grammar = owner.compiled() == null ? null : owner;
  }

  @Override
  public final @Nullable CompiledSteps over(Request request) {
    Request all = new Request(request.source(), 0, true, request.limits(), Output.NOTHING);
    CompiledRules compiled = grammar == null ? null : grammar.over(all, all.length());
    return compiled == null ? null : new EngineBridge(compiled);
  }

  @Override
  public final @Nullable EntryMatches onTables(int entry, Request request, int depth) {
    return onTables().matches(entry, request, depth);
  }

  @Override
  public final LeafFinder leafFinder(int entry, int from) {
    return Retracer.of(this, entry, from);
  }

  @Override
  public final @Nullable Reparser reparser(int entry, Request request) {
    return TableReparser.of(onTables(), entry, request);
  }

  /** An entry as a part of a hand-written graph. */
  public final Combinator entryGraph(int number, Output output) {
    Combinator rule = output == Output.TREE ? new Around(Effect.TREE, rule(number)) : rule(number);
    return new Around(Effect.ENTRY, rule, null, skipRule(), 0);
  }

  /** An entry as a rule of its own, kept so that it is linked once. */
  public final Rule entryRule(int number, Output output) {
    int key = ~(2 * number + (output == Output.TREE ? 1 : 0));
    return rules.computeIfAbsent(
        key, unused -> new Rule(Rule.Kind.PART, () -> entryGraph(number, output)));
  }

  /** The grammar on the table engine. */
  public final TableGrammar onTables() {
    TableGrammar known = onTables;
    if (known == null) {
      known = new TableGrammar(tables(), this::rule, skip);
      onTables = known;
    }
    return known;
  }

  /** The tables of this grammar, which all instances of a generated class share. */
  Tables tables() {
    return belongsToClass ? Tables.of(getClass()) : new Tables();
  }

  /** The rule that matches all skipped text, if anything is skipped. */
  public final @Nullable Rule skipRule() {
    return ruleOrNull(skip);
  }

  /** The rule that matches the longest token, if tokens compete. */
  public final @Nullable Rule contestRule() {
    return ruleOrNull(contest);
  }

  private @Nullable Rule ruleOrNull(int number) {
    return number < 0 ? null : rule(number);
  }

  /**
   * Makes a rule.
   *
   * @param leaf the name of a token or a hand-written rule, whose node has no children
   */
  protected final Rule define(
      int number, boolean valued, @Nullable String leaf, Supplier<Combinator> body) {
    return define(number, valued, leaf, null, body);
  }

  /** Makes a rule that syntax errors may expect by another text. */
  protected final Rule define(
      int number,
      boolean valued,
      @Nullable String leaf,
      @Nullable String expected,
      Supplier<Combinator> body) {
    Rule.Kind kind = valued ? Rule.Kind.VALUED : Rule.Kind.TEXT;
    return new Rule(kind, leaf, expected, this, number, body);
  }

  protected final Rule rule(int number) {
    Rule known = rules.get(number);
    return known != null ? known : rules.computeIfAbsent(number, this::create);
  }

  /** A use of a rule that continues a list. */
  protected final Combinator again(int number) {
    return new Around(Effect.AGAIN, rule(number));
  }

  protected static Combinator custom(Supplier<? extends Parser<?>> parser) {
    return GraphFragment.lazy(parser).graph;
  }

  /** A hand-written rule, which must not see the markers of indentation. */
  protected final Combinator handWritten(Supplier<? extends Parser<?>> parser) {
    return hasPrePass() ? GraphFragment.onUserText(parser) : custom(parser);
  }

  protected static Combinator literal(String text) {
    return new Combinator.Literal(text, null, false);
  }

  protected static Combinator keyword(String text) {
    return new Combinator.Literal(text, null, true);
  }

  /** A literal in which each code point may be any of those in its string of cases. */
  protected static Combinator anyCase(String text, boolean keyword, String... cases) {
    return new Combinator.Literal(text, List.of(cases), keyword);
  }

  protected static Combinator chars(String ranges, String shown) {
    return new Combinator.Chars(CodePointSet.decode(ranges), shown);
  }

  protected static Combinator seq(Combinator... items) {
    return items.length == 0 ? Combinator.EMPTY : new Combinator.Sequence(List.of(items));
  }

  protected static Combinator choice(Combinator... branches) {
    return new Combinator.Choice(List.of(branches));
  }

  protected static Combinator optional(Combinator item) {
    return repeat(0, 1, item);
  }

  protected static Combinator atLeast(int min, Combinator item) {
    return repeat(min, Combinator.UNBOUNDED, item);
  }

  protected static Combinator repeat(int min, int max, Combinator item) {
    return new Combinator.Repeat(item, Combinator.EMPTY, min, max);
  }

  /** Like {@link #atLeast}, but it prefers fewer iterations. */
  protected static Combinator lazily(int min, Combinator item) {
    return new Combinator.Repeat(item, Combinator.EMPTY, min, Combinator.UNBOUNDED, true);
  }

  protected static Combinator separated(int min, Combinator item, Combinator separator) {
    return new Combinator.Repeat(item, separator, min, Combinator.UNBOUNDED);
  }

  protected final Combinator skipped(Combinator item) {
    return skipped(skip, item);
  }

  protected final Combinator skipped(int by, Combinator item) {
    return new Around(Effect.SKIP, item, null, rule(by), 0);
  }

  protected final Combinator skipped(String text) {
    return skipped(literal(text));
  }

  protected final Combinator skipped(int number) {
    return skipped(rule(number));
  }

  protected final Combinator skippedIfRead(Combinator item) {
    return skippedIfRead(skip, item);
  }

  protected final Combinator skippedIfRead(int by, Combinator item) {
    return new Around(Effect.SKIP_IF_READ, item, null, rule(by), 0);
  }

  protected final Combinator skippedFirst(int by, Combinator item) {
    return new Around(Effect.SKIP_FIRST, item, null, rule(by), 0);
  }

  protected final Combinator contested(Combinator item) {
    return new Around(Effect.CONTESTED, item, null, rule(contest), 0);
  }

  /** A literal or token that is contested, after the grammar's skip. */
  protected final Combinator token(Combinator item) {
    return skipped(contested(item));
  }

  protected final Combinator token(String text) {
    return token(literal(text));
  }

  protected final Combinator token(int number) {
    return token(rule(number));
  }

  protected static Combinator remember(int slot, Combinator item) {
    return new Around(Effect.REMEMBER, item, null, null, slot);
  }

  protected static Combinator recall(int slot) {
    return new Combinator.Recall(slot);
  }

  protected static Combinator glued(Combinator item) {
    return new Around(Effect.GLUE, item);
  }

  protected static Combinator nonEmpty(Combinator item) {
    return new Around(Effect.NON_EMPTY, item);
  }

  protected static Combinator atStart(Combinator item) {
    return new Around(Effect.AT_START, item);
  }

  protected static Combinator longest(@Nullable String token, Combinator item) {
    return new Around(Effect.LONGEST, item, token, null, 0);
  }

  protected final Combinator ahead(boolean skips, Combinator item) {
    return ahead(skips ? skip : -1, item);
  }

  /** Takes the number of the skip after whose text a failure stands, or -1. */
  protected final Combinator ahead(int by, Combinator item) {
    return new Around(Effect.AND, item, null, ruleOrNull(by), 0);
  }

  protected final Combinator notAhead(boolean skips, boolean isEnd, Combinator item) {
    return notAhead(skips ? skip : -1, isEnd, item);
  }

  protected final Combinator notAhead(int by, boolean isEnd, Combinator item) {
    return new Around(Effect.NOT, item, isEnd ? Errors.END_OF_INPUT : null, ruleOrNull(by), 0);
  }

  protected static Combinator except(Combinator item, Combinator excluded) {
    return new Combinator.Except(item, excluded);
  }

  protected static Combinator silent(Combinator item) {
    return new Around(Effect.SILENT, item);
  }

  protected static Combinator loop(Combinator... states) {
    return new Combinator.Loop(List.of(states));
  }

  /** A right operand: the loop of a looser one, or of its rule, with the tails from a rank up. */
  protected final Combinator operand(int looser, int floor) {
    List<Combinator> states = ((Combinator.Loop) rule(looser).body()).states();
    List<Combinator> tails = new ArrayList<>();
    if (states.get(1) instanceof Combinator.Choice choice) {
      for (Combinator tail : choice.branches().subList(0, choice.branches().size() - 1)) {
        if (((Combinator.Rank) ((Combinator.Sequence) tail).items().get(0)).rank() >= floor) {
          tails.add(tail);
        }
      }
    }
    // In place of the last branch, which in the whole rule lifts the ceiling.
    tails.add(Combinator.EMPTY);
    return loop(states.get(0), new Combinator.Choice(tails));
  }

  protected static Combinator goTo(int state, int ceiling) {
    return new Combinator.Goto(state, ceiling);
  }

  protected static Combinator rank(int rank) {
    return new Combinator.Rank(rank);
  }

  protected static Combinator left() {
    return Signal.LEFT;
  }

  protected static Combinator advanced() {
    return Signal.ADVANCED;
  }

  protected static Combinator regroup() {
    return Signal.REGROUP;
  }

  protected static Combinator mark(int number, Combinator item) {
    return new Around(Effect.MARK, item, null, null, number);
  }

  /** A terminal with the labels that completion gives for it, between which spaces stand. */
  protected static Combinator mark(int number, String labels, Combinator item) {
    return new Around(Effect.MARK, item, labels, null, number);
  }

  protected final Combinator mark(int number, int rule) {
    return mark(number, rule(rule));
  }

  /** Ends an alternative whose value is the one under a mark. */
  protected static Combinator passing(@Nullable String rule, int mark) {
    return node(rule, captures -> captures.value(mark));
  }

  protected static Combinator taken(int number) {
    return new Combinator.Taken(number);
  }

  protected static Combinator node(@Nullable String rule) {
    return new Combinator.Reduce(rule, null);
  }

  protected static Combinator node(@Nullable String rule, Action action) {
    return new Combinator.Reduce(rule, action);
  }
}
