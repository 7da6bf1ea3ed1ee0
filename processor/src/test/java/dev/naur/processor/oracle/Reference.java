package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Deriver.At;
import dev.naur.processor.oracle.Preference.Ranked;
import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;

/** What a grammar means for one input. */
final class Reference {
  private static final int MOST_DERIVATIONS = 300;

  private final Bnf grammar;
  private final String input;
  private final Ref start;
  private final Deriver recogniser;
  private final List<Integer> ends;
  private List<Ranked> prefixes;
  private boolean tooAmbiguous;

  /** A syntax error. The two kinds that only describe what was found are both UNEXPECTED. */
  record SyntaxError(String kind, int offset, List<String> expected) {}

  Reference(Bnf grammar, String input) {
    this.grammar = grammar;
    this.input = input;
    this.start = new Ref(grammar.start().name());
    this.recogniser = new Deriver(grammar, input, false, false);
    List<Match> matches = recogniser.derive(start, At.of(0));
    this.ends = matches.stream().map(match -> recogniser.skip(At.of(match.end()))).toList();
    ends.forEach(end -> recogniser.farthest.fail(end, List.of(Farthest.END)));
  }

  boolean matches() {
    return ends.contains(input.length());
  }

  /** The errors that may say why the whole input does not match; none if it does. */
  List<SyntaxError> errors() {
    return matches() ? List.of() : describeFarthest();
  }

  /** The errors that may say why no beginning of the input matches; none if one does. */
  List<SyntaxError> prefixErrors() {
    return ends.isEmpty() ? describeFarthest() : List.of();
  }

  private List<SyntaxError> describeFarthest() {
    List<SyntaxError> errors = new ArrayList<>();
    for (Farthest farthest : recogniser.farthest.variants()) {
      int offset = farthest.offset();
      String otherwise = offset == input.length() ? "UNEXPECTED_EOF" : "UNEXPECTED";
      String kind = ends.contains(offset) ? "EXPECTED_EOF" : otherwise;
      errors.add(new SyntaxError(kind, offset, farthest.expected()));
    }
    return errors.stream().distinct().toList();
  }

  /**
   * The derivations of all beginnings, in an order of preference.
   *
   * @throws Deriver.TooAmbiguous if there are too many
   */
  List<Ranked> prefixes() {
    if (prefixes == null && !tooAmbiguous) {
      tooAmbiguous = true;
      List<Match> all = new Deriver(grammar, input, false, true).derive(start, At.of(0));
      tooAmbiguous = all.size() > MOST_DERIVATIONS;
      prefixes = tooAmbiguous ? null : Preference.sort(grammar, false, all);
    }
    if (tooAmbiguous) {
      throw new Deriver.TooAmbiguous();
    }
    return prefixes;
  }

  boolean isWhole(Match match) {
    return recogniser.skip(At.of(match.end())) == input.length();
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
