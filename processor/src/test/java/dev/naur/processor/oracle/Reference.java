package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Deriver.At;
import dev.naur.processor.oracle.Term.Ref;
import java.util.List;
import java.util.Set;

/** What a grammar means for one input. */
final class Reference {
  private static final int MOST_DERIVATIONS = 300;

  private final Bnf grammar;
  private final String input;
  private final Ref start;
  private final Deriver recogniser;
  private final List<Integer> ends;
  private final SyntaxError prefixError;

  /** A syntax error. The two kinds that only describe what was found are both UNEXPECTED. */
  record SyntaxError(String kind, int offset, List<String> expected) {}

  Reference(Bnf grammar, String input) {
    this.grammar = grammar;
    this.input = input;
    this.start = new Ref(grammar.start().name());
    this.recogniser = new Deriver(grammar, input, false, false);
    List<Match> matches = recogniser.derive(start, At.of(0));
    this.prefixError = error(false);
    this.ends = matches.stream().map(match -> recogniser.skip(At.of(match.end()))).toList();
    ends.forEach(end -> recogniser.farthest.fail(end, List.of(Farthest.END)));
  }

  boolean matches() {
    return ends.contains(input.length());
  }

  boolean matchesPrefix() {
    return !ends.isEmpty();
  }

  /** Why the whole input does not match. */
  SyntaxError error() {
    return error(ends.contains(recogniser.farthest.offset()));
  }

  /** Why no beginning of the input matches. */
  SyntaxError prefixError() {
    return prefixError;
  }

  private SyntaxError error(boolean parseEnded) {
    Farthest farthest = recogniser.farthest;
    String otherwise = farthest.offset() == input.length() ? "UNEXPECTED_EOF" : "UNEXPECTED";
    return new SyntaxError(
        parseEnded ? "EXPECTED_EOF" : otherwise, farthest.offset(), farthest.expected());
  }

  /**
   * The derivations of all beginnings, the preferred one first.
   *
   * @throws Deriver.TooAmbiguous if there are too many
   */
  List<Match> prefixes() {
    List<Match> all = new Deriver(grammar, input, false, true).derive(start, At.of(0));
    if (all.size() > MOST_DERIVATIONS) {
      throw new Deriver.TooAmbiguous();
    }
    return Preference.sort(grammar, false, all);
  }

  boolean isWhole(Match match) {
    return recogniser.skip(At.of(match.end())) == input.length();
  }

  static boolean uses(Match match, Set<String> rules) {
    return (match.term() instanceof Ref ref && rules.contains(ref.name()))
        || match.parts().stream().anyMatch(part -> uses(part, rules));
  }

  /** The parse tree, as {@code (rule start end children…)}. */
  static String tree(Match match) {
    return nodes(match, 0).substring(1);
  }

  private static String nodes(Match match, int parentStart) {
    if (!(match.term() instanceof Ref ref)) {
      return children(match, parentStart);
    }
    int start = Math.max(match.start(), parentStart);
    int end = Math.max(match.end(), start);
    return " (" + ref.name() + " " + start + " " + end + children(match, start) + ")";
  }

  private static String children(Match match, int parentStart) {
    StringBuilder out = new StringBuilder();
    match.parts().forEach(part -> out.append(nodes(part, parentStart)));
    return out.toString();
  }
}
