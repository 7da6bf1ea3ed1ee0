package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Skipping;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What a random grammar may have beyond plain rules, tokens, levels and one skip. */
enum Construct {
  GROUPED_OPERAND,
  ABOVE,
  BACK_REFERENCE,
  LOCAL_SKIP,
  INDENTATION,
  IGNORE_CASE,
  LONGEST_MATCH,
  CONTEXTUAL,
  EXPECTED;

  static final String PROPERTY = "naur.constructs";

  /** Those of a seed's grammar: what the property names, if it is set. */
  static Set<Construct> of(long seed) {
    Set<Construct> chosen = EnumSet.noneOf(Construct.class);
    String named = System.getProperty(PROPERTY, "mixed");
    if (!named.equals("mixed")) {
      Arrays.stream(named.toUpperCase(Locale.ROOT).split(","))
          .filter(name -> !name.equals("NONE"))
          .forEach(name -> chosen.add(valueOf(name)));
      return chosen;
    }
    Dice dice = new Dice(~seed);
    if (dice.percent(60)) {
      List<Construct> all = List.of(values());
      do {
        chosen.add(dice.pick(all));
      } while (dice.percent(55));
    }
    return chosen;
  }

  static List<Construct> in(Bnf grammar) {
    return Arrays.stream(values()).filter(construct -> construct.isIn(grammar)).toList();
  }

  private boolean isIn(Bnf grammar) {
    Settings settings = grammar.settings();
    return switch (this) {
      case GROUPED_OPERAND ->
          settings.groupsOperands() && grammar.rules().stream().anyMatch(Rule::hasLevels);
      case ABOVE -> grammar.terms().anyMatch(term -> term instanceof Ref ref && ref.above() > 0);
      case BACK_REFERENCE ->
          Stream.concat(grammar.terms(), grammar.skip().stream().flatMap(r -> r.terms().stream()))
              .anyMatch(Recall.class::isInstance);
      case LOCAL_SKIP -> grammar.terms().anyMatch(Skipping.class::isInstance);
      case INDENTATION -> settings.indentation() != null;
      case IGNORE_CASE -> settings.ignoreCase();
      case LONGEST_MATCH -> settings.hasContest();
      case CONTEXTUAL -> !settings.contextual().isEmpty();
      case EXPECTED -> !settings.expected().isEmpty();
    };
  }
}
