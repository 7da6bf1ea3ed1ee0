package dev.naur.grammar.internal.notation;

import dev.naur.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.ArrayList;
import java.util.List;

/** Names the notation of a file that has errors only because it was taken for Naur's own. */
final class LikelyNotation {
  /** EBNF comes before ABNF, which would take all after a rule's {@code ;} for a comment. */
  private static final List<Grammar.Notation> OTHERS =
      List.of(Grammar.Notation.W3C, Grammar.Notation.EBNF, Grammar.Notation.ABNF);

  private LikelyNotation() {}

  /** The reading, whose first error names the notation in which the file has none. */
  static Reading addedTo(Reading own, RuleText text) {
    if (own.problems().isEmpty()
        || text.file() == null
        || text.notation() != Grammar.Notation.AUTO) {
      return own;
    }
    Problem first = own.problems().get(0);
    for (Grammar.Notation other : OTHERS) {
      if (!first.message().contains("notation = ") && isIn(other, text)) {
        String hint =
            ". The whole file reads as %s; if it is that, set notation = Grammar.Notation.%<s on @Grammar"
                .formatted(other);
        List<Problem> problems = new ArrayList<>(own.problems());
        problems.set(0, new Problem(first.code(), first.message() + hint, first.place()));
        return new Reading(own.definitions(), problems, own.directives());
      }
    }
    return own;
  }

  private static boolean isIn(Grammar.Notation notation, RuleText text) {
    Reading reading =
        Notation.read(new RuleText(text.origin(), text.text(), text.file(), notation));
    return reading.problems().isEmpty() && !reading.definitions().isEmpty();
  }
}
