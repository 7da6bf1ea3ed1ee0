package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Preference.Ranked;
import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a grammar means for one input. */
final class Reference {
  private static final int MOST_DERIVATIONS = 300;

  private final Bnf grammar;
  private final String input;
  private final Lines lines;

  /** The input with the items of indentation in it. */
  private final String text;

  private final Gap gap;
  private final Ref start;
  private final Deriver recogniser;
  private final List<Integer> ends;
  private List<Ranked> prefixes;
  private boolean tooAmbiguous;

  /** A syntax error. The two kinds that only describe what was found are both UNEXPECTED. */
  record SyntaxError(String kind, int offset, List<String> expected) {}

  /**
   * Recognises the input.
   *
   * @throws Deriver.TooAmbiguous if that takes too many steps
   */
  Reference(Bnf grammar, String input) {
    grammar.beginInput();
    this.grammar = grammar;
    this.input = input;
    this.lines = new Lines(grammar, input);
    this.text = lines.text();
    this.gap = Gap.of(grammar);
    this.start = new Ref(grammar.start().name());
    this.recogniser = new Deriver(grammar, text, false, false);
    this.ends = recogniser.derive(start, At.of(0, gap)).stream().map(this::skippedEnd).toList();
    ends.forEach(end -> recogniser.farthest.fail(end, List.of(Farthest.END)));
  }

  Lines lines() {
    return lines;
  }

  boolean matches() {
    return ends.contains(text.length());
  }

  /** The errors that may say why the whole input does not match; none if it does. */
  List<SyntaxError> errors() {
    return matches() ? List.of() : describeFarthest();
  }

  /** The errors that may say why no beginning of the input matches; none if one does. */
  List<SyntaxError> prefixErrors() {
    return ends.isEmpty() ? describeFarthest() : List.of();
  }

  /** All that some reading looks for where the input ends. */
  Set<String> triedAtTheEnd() {
    return new TreeSet<>(recogniser.farthest.expectedAt(text.length()));
  }

  private List<SyntaxError> describeFarthest() {
    List<SyntaxError> errors = new ArrayList<>();
    for (Farthest farthest : recogniser.farthest.variants()) {
      int offset =
          farthest.isInner()
              ? lines.offset(farthest.offset())
              : lines.errorOffset(farthest.offset());
      String otherwise = ends.contains(farthest.offset()) ? "EXPECTED_EOF" : "UNEXPECTED";
      String kind = offset == input.length() ? "UNEXPECTED_EOF" : otherwise;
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
      grammar.beginInput();
      List<Match> all = new Deriver(grammar, text, false, true).derive(start, At.of(0, gap));
      tooAmbiguous = all.size() > MOST_DERIVATIONS;
      prefixes = tooAmbiguous ? null : Preference.sort(grammar, false, all);
    }
    if (tooAmbiguous) {
      throw new Deriver.TooAmbiguous();
    }
    return prefixes;
  }

  boolean isWhole(Match match) {
    return skippedEnd(match) == text.length();
  }

  /** Before the end of input the grammar's own skip holds. */
  private int skippedEnd(Match match) {
    return recogniser.skip(At.of(match.end(), gap));
  }

  /** The parse tree, as {@code (rule start end children…)}. */
  String tree(Match match) {
    return nodes(match, 0).substring(1);
  }

  private String nodes(Match match, int parentStart) {
    if (!(match.term() instanceof Ref ref)) {
      return children(match, parentStart);
    }
    int start = Math.max(lines.start(match), parentStart);
    int end = Math.max(lines.end(match), start);
    return " (" + ref.name() + " " + start + " " + end + children(match, start) + ")";
  }

  private String children(Match match, int parentStart) {
    StringBuilder out = new StringBuilder();
    match.parts().forEach(part -> out.append(nodes(part, parentStart)));
    return out.toString();
  }
}
