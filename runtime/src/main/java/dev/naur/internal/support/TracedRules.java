package dev.naur.internal.support;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.table.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a grammar whose trees also tell where its literals end. Each is followed by a node that
 * is only a note, so the copy reads what the grammar does, and prefers the same parse:
 *
 * <pre>
 * seq(skipped("("), rule(E), skipped(")"), node("e"))
 * seq(skipped("("), node("&lt;1"), rule(E), skipped(")"), node("&lt;1"), node("e"))
 * </pre>
 */
public final class TracedRules extends RuleSet {
  /**
   * Begins the name of a note, as no rule's name can. The literal's count of code points follows.
   */
  public static final char LITERAL = '<';

  /** The same for a note before a skip that is not the grammar's own. The rule's number follows. */
  public static final char SKIP = '>';

  private static final Map<Object, Tables> TABLES = new WeakHashMap<>();

  private final RuleSet original;

  public TracedRules(RuleSet original) {
    super(numberOf(original.skipRule()), numberOf(original.contestRule()));
    this.original = original;
  }

  private static int numberOf(@Nullable Rule rule) {
    return rule == null ? -1 : rule.number();
  }

  /** The rule of this number in the grammar itself. */
  public Rule untraced(int number) {
    return original.rule(number);
  }

  @Override
  Tables tables() {
    Object grammar = original.belongsToClass ? original.getClass() : original;
    synchronized (TABLES) {
      return TABLES.computeIfAbsent(grammar, unused -> new Tables());
    }
  }

  @Override
  protected Rule create(int number) {
    Rule rule = original.rule(number);
    boolean valued = rule.kind() == Rule.Kind.VALUED;
    return define(number, valued, rule.leaf(), () -> copy(rule.body(), rule.leaf() == null));
  }

  /** Takes whether the node stands where a tree is made, and so is to have notes. */
  private Combinator copy(Combinator c, boolean noted) {
    int length = noted ? lengthOf(c) : 0;
    Combinator copy = copyParts(c, noted && length == 0);
    if (length > 0 || (noted && c instanceof Around token && isLiteralOfLexer(token))) {
      copy = seq(copy, node(LITERAL + Integer.toString(length)));
    }
    Rule skip = noted && c instanceof Around around && skips(around) ? around.skip() : null;
    return skip == null || skip.equals(original.skipRule())
        ? copy
        : seq(node(SKIP + Integer.toString(skip.number())), copy);
  }

  /** The count of code points of a literal or class, with what skips before it; else 0. */
  private static int lengthOf(Combinator c) {
    if (c instanceof Combinator.Literal literal) {
      return literal.text().codePointCount(0, literal.text().length());
    } else if (c instanceof Around around
        && (skips(around) || around.effect() == Effect.CONTESTED)) {
      return lengthOf(around.item());
    }
    return c instanceof Combinator.Chars ? 1 : 0;
  }

  /** After ANTLR's {@code more}, a literal is a token of any length, which is noted as 0. */
  private static boolean isLiteralOfLexer(Around around) {
    return around.effect() == Effect.LONGEST && around.name() != null;
  }

  private static boolean skips(Around around) {
    Effect effect = around.effect();
    return effect == Effect.SKIP || effect == Effect.SKIP_IF_READ || effect == Effect.SKIP_FIRST;
  }

  private Combinator copyParts(Combinator c, boolean noted) {
    if (c instanceof Rule rule) {
      return copy(rule);
    } else if (c instanceof Combinator.Sequence sequence && !sequence.items().isEmpty()) {
      return new Combinator.Sequence(copy(sequence.items(), noted));
    } else if (c instanceof Combinator.Choice choice) {
      return new Combinator.Choice(copy(choice.branches(), noted));
    } else if (c instanceof Combinator.Loop loop) {
      return new Combinator.Loop(copy(loop.states(), noted));
    } else if (c instanceof Combinator.Repeat repeat) {
      return new Combinator.Repeat(
          copy(repeat.item(), noted),
          copy(repeat.separator(), noted),
          repeat.min(),
          repeat.max(),
          repeat.lazy());
    } else if (c instanceof Combinator.Except except) {
      return except(copy(except.item(), noted), copy(except.excluded(), false));
    } else if (c instanceof Around around) {
      Effect effect = around.effect();
      boolean isTest = effect == Effect.AND || effect == Effect.NOT;
      Combinator item = copy(around.item(), noted && !isTest && effect != Effect.LONGEST);
      Rule skip = around.skip() == null ? null : copy(around.skip());
      return new Around(effect, item, around.name(), skip, around.mark());
    }
    return c;
  }

  /** The parser of a hand-written rule stays as it is. */
  private Rule copy(Rule rule) {
    return rule.isGenerated() ? rule(rule.number()) : rule;
  }

  private List<Combinator> copy(List<Combinator> all, boolean noted) {
    List<Combinator> copies = new ArrayList<>();
    all.forEach(c -> copies.add(copy(c, noted)));
    return copies;
  }
}
