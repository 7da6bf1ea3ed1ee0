package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.lexer.CodedGrammar;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.ProductionId.Context;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.LineEnds;
import dev.naur.grammar.internal.rewrite.lowering.LoweredRules;
import dev.naur.grammar.internal.rewrite.lowering.Lowering;
import dev.naur.grammar.internal.rewrite.lowering.MarkNumbers;
import dev.naur.grammar.internal.rewrite.lowering.PrefixMerging;
import dev.naur.grammar.internal.rewrite.lowering.Scope;
import dev.naur.grammar.internal.rewrite.recursion.LeftCorners;
import dev.naur.grammar.internal.rewrite.recursion.LeftCycles;
import dev.naur.grammar.internal.rewrite.recursion.LeftRecursionRewrite;
import dev.naur.grammar.internal.rewrite.recursion.OperatorRanks;
import dev.naur.grammar.internal.rewrite.recursion.PrecedenceRewrite;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings a grammar without errors into normal form. It makes a production for each way in which the
 * entries use a rule, by these rewrites in this order. Each gives its before and after in the
 * notation of {@link dev.naur.grammar.internal.normal.TermPrinter}.
 *
 * <ol>
 *   <li>{@link CodedGrammar}, for a grammar with a lexer, has the tokens read codes.
 *   <li>{@link Lowering}, with {@code Gluing} and {@code OuterSkip}, makes a term of each
 *       alternative.
 *   <li>{@link OperatorRanks} restricts the right operands of a rule with levels.
 *   <li>{@link LeftCorners} splits left-recursive alternatives into bases and tails.
 *   <li>{@link PrefixMerging}, with {@code SharedOperands}, merges neighbours.
 *   <li>{@link PrecedenceRewrite} or {@link LeftRecursionRewrite} makes the loop.
 *   <li>{@link TokenRewrite} and {@link RecursiveTokenRewrite} take a token's longest match.
 *   <li>{@link BackReferences} remembers the text that a {@code $label} reads.
 *   <li>{@link UnreadMarks} drops the marks that no value reads.
 *   <li>{@link RightRecursion} marks the calls that continue a list.
 * </ol>
 */
public final class Normalizer {
  private final LoweredRules rules;
  private final LeftCycles cycles = new LeftCycles(this::corners);
  private final Map<ProductionId, PrecedenceRewrite> levelled = new HashMap<>();
  private final Map<ProductionId, Production> productions = new LinkedHashMap<>();

  /** Tokens wait until all keywords are known, as some exclude them. */
  private final Deque<ProductionId> outsideTokens = new ArrayDeque<>();

  private final Deque<ProductionId> others = new ArrayDeque<>();

  private Normalizer(Grammar grammar) {
    Lexer lexer = grammar.lexing().lexer();
    CodedGrammar coded = lexer == null ? null : new CodedGrammar(grammar, lexer);
    this.rules = new LoweredRules(coded == null ? grammar : coded.grammar, coded);
  }

  public static NormalForm normalize(Grammar grammar) {
    return normalize(grammar, grammar.entries());
  }

  /** Serves other entries. The grammar's own still say which tokens compete. */
  public static NormalForm normalize(Grammar grammar, List<Entry> entries) {
    Normalizer normalizer = new Normalizer(grammar);
    NormalForm form = normalizer.reachable(entries);
    MarkNumbers ids = normalizer.rules.ids();
    return new NormalForm(
        RightRecursion.mark(UnreadMarks.prune(form, ids, false)).productions(),
        form.indentation(),
        form.lexer(),
        ids.hasLabels()
            ? RightRecursion.mark(UnreadMarks.prune(form, ids, true)).productions()
            : null);
  }

  private NormalForm reachable(List<Entry> entries) {
    Grammar grammar = rules.grammar();
    entries.forEach(entry -> add(entry(entry)));
    if (Scope.top(grammar).skip() == 0) {
      addSkip(0);
    }
    if (grammar.lexing().longestMatch()) {
      Contest contest = new Contest(grammar);
      add(new Production(ProductionId.CONTEST, contest.longestToken(), false, null));
      if (rules.lineEnds() != null) {
        add(new Production(ProductionId.LEXEME, contest.longestPiece(rules), false, null));
      }
    }
    while (!outsideTokens.isEmpty() || !others.isEmpty()) {
      ProductionId key = outsideTokens.isEmpty() ? others.remove() : outsideTokens.remove();
      if (!productions.containsKey(key)) {
        add(production(key));
      }
    }
    return new NormalForm(productions, grammar.lexing().indentation(), rules.coded(), null);
  }

  private void add(Production production) {
    productions.put(production.key(), BackReferences.resolve(production, rules.ids()));
    for (Term term : Terms.all(production.body())) {
      if (term instanceof Term.Call call) {
        Context context = call.key().context();
        (context == Context.TOKEN || context == Context.LEXICAL ? others : outsideTokens)
            .add(call.key());
      } else if (Terms.skipOf(term) > 0) {
        addSkip(Terms.skipOf(term));
      }
    }
  }

  private Production entry(Entry entry) {
    Alternative call = new Alternative(entry.rule(), null, entry.value());
    Term body = new Lowering(rules, Scope.top(rules.grammar()), false).alternative(call, null);
    return new Production(NormalForm.entry(entry.method()), body, !entry.tree(), null);
  }

  private void addSkip(int number) {
    if (productions.containsKey(ProductionId.skip(number))) {
      return;
    }
    List<Term> kinds = new ArrayList<>();
    Expr written = rules.skips().get(number);
    if (written != null) {
      kinds.add(new Lowering(rules, Scope.LEXICAL, true).expression(written));
    }
    LineEnds lineEnds = rules.lineEnds();
    if (number == 0 && lineEnds != null) {
      kinds.addAll(lineEnds.skipped(Terms.choice(kinds)));
    }
    Term once = new Term.Longest(null, Terms.choice(kinds));
    add(
        new Production(
            ProductionId.skip(number),
            new Term.Repeat(once, Terms.EMPTY, 0, Term.UNBOUNDED),
            false,
            null));
  }

  private Production production(ProductionId key) {
    Rule rule = rules.rule(key);
    boolean leaf = key.context() == Context.TOKEN || rule.custom() != null;
    return new Production(
        key,
        body(key, rule),
        rule.is(Rule.Trait.VALUED),
        leaf ? rule.shown() : null,
        expected(key));
  }

  /** A rule of a left-recursive cycle begins as all the others do, so it may take their text. */
  private @Nullable String expected(ProductionId key) {
    if (rules.grammar().expected().isEmpty()) {
      return null;
    }
    List<ProductionId> candidates = new ArrayList<>(List.of(key));
    if (key.context() != Context.TOKEN) {
      candidates.addAll(cycles.of(key.whole()));
    }
    return candidates.stream()
        .map(this::ownExpected)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable String ownExpected(ProductionId key) {
    return rules.grammar().expected().get(rules.rule(key).shown());
  }

  private Term body(ProductionId key, Rule rule) {
    Value.Invoke custom = rule.custom();
    if (custom != null) {
      return rules.passing(new Term.Custom(custom));
    } else if (key.context() == Context.TOKEN) {
      return new TokenRewrite(rules, cycles).body(rule);
    } else if (OperatorRanks.hasLevels(rule)) {
      return levelled
          .computeIfAbsent(key.whole(), self -> new PrecedenceRewrite(rules, self))
          .loop(key);
    }
    Term body = withoutLevels(key);
    return body instanceof Term.Loop loop && rule.is(Rule.Trait.TOKEN)
        ? RecursiveTokenRewrite.setApart(loop, key, rule)
        : body;
  }

  private Term withoutLevels(ProductionId key) {
    ProductionId self = key.whole();
    Set<ProductionId> cycle = cycles.of(self);
    if (key.use() == ProductionId.Use.EMPTY) {
      LeftCorners corners = new LeftCorners(rules.nullable(), cycle);
      return Terms.choice(rules.alternatives(self).stream().map(corners::empty).toList());
    }
    Set<ProductionId> wider = cycles.withSharedBeginning(self);
    // A rule that joins a loop is never called, so an error could not name it.
    boolean hidesName =
        expected(self) == null && wider.stream().anyMatch(member -> ownExpected(member) != null);
    if (!wider.isEmpty()
        && !hidesName
        && wider.stream().map(rules::rule).noneMatch(OperatorRanks::hasLevels)) {
      Term loop = new LeftRecursionRewrite(rules).over(wider, key);
      if (!LeftRecursionRewrite.isHidden(loop)) {
        return loop;
      }
    }
    return cycle.isEmpty()
        ? new PrefixMerging(rules).choice(rules.alternatives(self))
        : new LeftRecursionRewrite(rules).over(cycle, key);
  }

  /** For each alternative, the rules of the same context that it may begin with. */
  private List<Set<ProductionId>> corners(ProductionId key) {
    List<Set<ProductionId>> corners = new ArrayList<>();
    for (Term alternative : rules.alternatives(key)) {
      Set<ProductionId> callees = LeftCorners.of(alternative, rules.nullable());
      callees.removeIf(callee -> callee.context() != key.context());
      corners.add(callees);
    }
    return corners;
  }
}
