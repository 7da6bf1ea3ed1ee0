package dev.naur.internal.support;

import dev.naur.Parser;
import dev.naur.internal.graph.Output;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** The two parts of one generated parser object. Neither is loaded before it is needed. */
public abstract class Generated {
  /**
   * The version of all that generated code calls. It goes up when generated code needs more than an
   * earlier runtime has. Code of every earlier version still runs.
   */
  public static final int PROTOCOL = 2;

  private volatile @Nullable RuleSet rules;

  /**
   * This signature never changes, so that a mismatch is found before anything else is linked.
   *
   * @param processor the release that generated the class
   */
  protected Generated(int protocol, String processor) {
    if (protocol < 1 || protocol > PROTOCOL) {
      throw Mismatch.with(processor);
    }
  }

  protected abstract RuleSet combinators();

  /** Returns new compiled rules, or null if the class has none. */
  protected @Nullable CompiledRules compiled() {
    return null;
  }

  /** Returns the parser for an entry. */
  public final <T extends @Nullable Object> Parser<T> entry(int rule, boolean tree) {
    return new GraphParser<>(null, this, rule, tree ? Output.TREE : Output.VALUE, null);
  }

  final RuleSet rules() {
    RuleSet known = rules;
    if (known == null) {
      synchronized (this) {
        known = rules;
        if (known == null) {
          known = combinators();
          known.belongTo(this);
          rules = known;
        }
      }
    }
    return known;
  }

  /**
   * The compiled rules over a part of the input, unless there are none or the limits forbid them.
   */
  final @Nullable CompiledRules over(Source source, @Nullable LimitsImpl limits, int from, int to) {
    CompiledRules compiled = compiled();
    if (compiled == null || (limits != null && !limits.allowsShortcuts(source.text().length()))) {
      return null;
    }
    compiled.load(this, source, limits, from, to);
    return compiled;
  }
}
