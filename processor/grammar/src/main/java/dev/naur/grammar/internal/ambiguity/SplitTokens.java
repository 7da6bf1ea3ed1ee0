package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether two parses cut their input into different tokens, as {@code a && b} and {@code a &
 * (&b)} do. They do if {@code longestMatch} leaves just one of them, so the advice to set it is
 * always sound.
 */
final class SplitTokens {
  private final Grammar grammar;
  private boolean prepared;

  /** Runs the grammar with {@code longestMatch}; null if it cannot have that setting. */
  private @Nullable ParseLister longest;

  SplitTokens(Grammar grammar) {
    this.grammar = grammar;
  }

  /**
   * Whether rules from files are to be searched. Those of a grammar without a skip or a token spell
   * out their text by the character, and are no use for {@code longestMatch}.
   */
  static boolean coversFiles(Grammar grammar) {
    return !grammar.lexing().longestMatch()
        && (grammar.skipsAnything()
            || grammar.rules().values().stream().anyMatch(rule -> rule.is(Rule.Trait.TOKEN)))
        && grammar.rules().values().stream().anyMatch(SplitTokens::isFromFile);
  }

  /** Tokens do not compete in ABNF's rules. */
  static boolean isFromFile(Rule rule) {
    return rule.place().source().file() != null && !rule.is(Rule.Trait.UNSKIPPED);
  }

  /** Takes two parses of the whole input. */
  boolean tellsApart(ProductionId entry, String input, Derivation one, Derivation other) {
    ParseLister lister = lister();
    if (lister == null) {
      return false;
    }
    List<List<Object>> left = lister.parses(entry, input).stream().map(SplitTokens::key).toList();
    return left.contains(key(one)) != left.contains(key(other));
  }

  private @Nullable ParseLister lister() {
    Lexing lexing = grammar.lexing();
    if (!prepared && !lexing.longestMatch()) {
      Lexing contest = new Lexing(true, lexing.contextual(), lexing.ignoreCase(), null, null);
      Grammar changed =
          new Grammar(
              grammar.rules(), grammar.entries(), grammar.skip(), contest, grammar.expected());
      // Without a skip, the setting makes left recursion through ~ an error.
      if (grammar.skipsAnything() || Checks.errors(changed).isEmpty()) {
        longest = new ParseLister(changed);
      }
    }
    prepared = true;
    return longest;
  }

  /** The same for the same parse, whichever lister found it. */
  private static List<Object> key(Derivation parse) {
    return parse.all().stream()
        .<Object>map(part -> List.of(part.identity(), part.appearance.value().toString()))
        .toList();
  }
}
