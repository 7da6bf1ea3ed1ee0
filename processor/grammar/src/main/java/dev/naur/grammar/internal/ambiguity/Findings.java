package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.ambiguity.search.TokenProbe;
import dev.naur.grammar.internal.ambiguity.search.Witness;
import dev.naur.grammar.internal.ambiguity.search.WitnessSearch.Candidate;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Has the engine confirm candidates, and keeps those that deserve a warning. */
final class Findings {
  /** What it counts for when the engine tries one input, beside the nodes that it finds. */
  private static final int STEPS_OF_TRIAL = 50;

  /** The warnings whose mistake makes a rule ambiguous too. */
  private static final Set<ProblemCode> EXPLAINING =
      Set.of(ProblemCode.EMPTY_LOOP, ProblemCode.MISSING_TOKEN, ProblemCode.GREEDY_ANY);

  private record Finding(ParseDifference difference, Place place) {}

  private static final Comparator<Finding> SHORTEST =
      Comparator.comparingInt((Finding f) -> f.difference.input().length())
          .thenComparingInt(f -> f.place.source().origin())
          .thenComparingInt(f -> f.place.start());

  private final Grammar grammar;
  private final DanglingElse dangling;
  private final TokenProbe tokens;
  private final BiPredicate<Rule, Expr> isOwn;
  private final List<Place> explained;
  private final Set<List<Object>> tried = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();
  private final SplitTokens splitTokens;
  private final boolean coversFiles;

  /** Those that {@code longestMatch} would settle: in the grammar's own rules, and in files. */
  private final List<Finding> ownSplits = new ArrayList<>();

  private final List<Finding> fileSplits = new ArrayList<>();

  /** Made for the first candidate, as most grammars have none. */
  private @Nullable ParseLister lister;

  private int steps;

  /**
   * Starts with none.
   *
   * @param isOwn whether the grammar's author wrote this alternative of this rule
   * @param warnings those of the other checks, whose mistakes are not told again
   */
  Findings(
      Grammar grammar,
      DanglingElse dangling,
      TokenProbe tokens,
      BiPredicate<Rule, Expr> isOwn,
      List<Problem> warnings) {
    this.grammar = grammar;
    this.dangling = dangling;
    this.tokens = tokens;
    this.isOwn = isOwn;
    this.splitTokens = new SplitTokens(grammar);
    this.coversFiles = SplitTokens.coversFiles(grammar);
    this.explained =
        warnings.stream().filter(p -> EXPLAINING.contains(p.code())).map(Problem::place).toList();
  }

  /** How many steps all the trials count for. */
  int steps() {
    return steps;
  }

  /** Whether it has found two parses that cut their input into different tokens. */
  boolean hasSplit() {
    return !ownSplits.isEmpty() || !fileSplits.isEmpty();
  }

  /** Tries the spellings of a candidate until one has two parses. Returns whether they count. */
  boolean confirm(Candidate candidate, boolean asTree) {
    if (lister == null) {
      lister = new ParseLister(grammar);
    }
    for (String input : spellings(candidate.text())) {
      if (!tried.add(List.of(candidate.entry(), input))) {
        continue;
      }
      List<Derivation> parses = lister.parses(candidate.entry(), input);
      steps += STEPS_OF_TRIAL;
      parses.forEach(parse -> steps += parse.all().size());
      if (parses.size() > 1) {
        return note(candidate.entry(), input, parses, asTree);
      }
    }
    return false;
  }

  private List<String> spellings(Witness text) {
    List<String> inputs = new ArrayList<>();
    for (int spelling = 0; spelling < Witness.SPELLINGS; spelling++) {
      for (Witness.Gaps gaps : Witness.Gaps.values()) {
        String input = text.spell(spelling, gaps, tokens::somethingSkipped);
        inputs.add(grammar.lexing().indentation() == null ? input : IndentedText.of(input));
      }
    }
    return inputs;
  }

  private boolean note(ProductionId entry, String input, List<Derivation> parses, boolean asTree) {
    Derivation preferred = parses.get(0);
    for (Derivation other : parses) {
      if (preferred.differsFrom(other, asTree)) {
        ParseDifference difference = ParseDifference.between(input, preferred, other, asTree);
        if (dangling.isSettled(difference)) {
          continue;
        }
        Place own = blame(difference, isOwn);
        Place place =
            own == null && coversFiles && !hasSplit()
                ? blame(difference, (rule, alternative) -> SplitTokens.isFromFile(rule))
                : own;
        boolean split = place != null && splitTokens.tellsApart(entry, input, preferred, other);
        if (place != null && (split || own != null)) {
          (!split ? findings : own != null ? ownSplits : fileSplits)
              .add(new Finding(difference, place));
          return true;
        }
      }
    }
    return false;
  }

  /** The topmost of the alternatives that take part and may be blamed, unless one is warned of. */
  private @Nullable Place blame(ParseDifference difference, BiPredicate<Rule, Expr> mayBeBlamed) {
    List<Derivation> parts = new ArrayList<>(List.of(difference.other(), difference.preferred()));
    parts.addAll(difference.onlyOther());
    parts.addAll(difference.onlyPreferred());
    Place place = null;
    for (Derivation part : parts) {
      Expr body = part.source.alternative().body();
      if (isExplained(part.rule(), body)) {
        return null;
      } else if (place == null && mayBeBlamed.test(part.rule(), body)) {
        place = body.place();
      }
    }
    return place;
  }

  private boolean isExplained(Rule rule, Expr alternative) {
    return explained.contains(rule.place())
        || (!explained.isEmpty()
            && Exprs.all(alternative).stream().anyMatch(e -> explained.contains(e.place())));
  }

  /** The shortest input for each mistake. All split tokens are one, as one setting mends them. */
  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    boolean skips = grammar.skipsAnything();
    if (hasSplit()) {
      Finding split = Collections.min(ownSplits.isEmpty() ? fileSplits : ownSplits, SHORTEST);
      String message = Explanation.ofSplit(split.difference, split.place, skips);
      problems.add(new Problem(ProblemCode.SPLIT_TOKEN, message, split.place));
    }
    if (findings.isEmpty()) {
      return problems;
    }
    findings.sort(SHORTEST);
    Cause.Finder causes = new Cause.Finder(grammar, dangling);
    List<Cause> told = new ArrayList<>();
    for (Finding finding : findings) {
      Cause cause = causes.of(finding.difference);
      if (told.stream().noneMatch(cause::isSameMistakeAs)) {
        String message = Explanation.of(finding.difference, cause, skips);
        problems.add(new Problem(ProblemCode.AMBIGUOUS, message, finding.place));
      }
      told.add(cause);
    }
    return problems;
  }
}
