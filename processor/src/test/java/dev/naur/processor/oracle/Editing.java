package dev.naur.processor.oracle;

import dev.naur.Completion;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.Repair;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Tally.Count;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What must hold of leaves, recovery and completion on one input of one grammar. */
final class Editing {
  /** A word that ends at a cursor is unfinished, so what could follow it is not offered there. */
  private static final Pattern WORD_END = Pattern.compile("(?s).*[\\p{L}\\p{N}_]");

  /** Completion is asked at so many terminals of a valid input, the last ones. */
  private static final int CURSORS = 3;

  private static final int MAX_EMPTIED_INPUT = 6;
  private static final int NOISE = 60;
  private static final List<Character> ODD_CHARS =
      List.of('\uD83D', '\uDE80', '\uFDD0', '\uFDD2', '\uFFFF');

  private final Bnf grammar;
  private final String input;

  /** The terminals of each derivation that may be preferred; none if that is unknown. */
  private final List<List<Terminal>> readings = new ArrayList<>();

  Editing(Bnf grammar, String input, Reference reference) {
    this.grammar = grammar;
    this.input = input;
    try {
      List<Preference.Ranked> whole =
          reference.prefixes().stream().filter(parse -> reference.isWhole(parse.match())).toList();
      for (int i = 0; i < whole.size(); i++) {
        Preference.Ranked parse = whole.get(i);
        if (whole.subList(0, i).stream().noneMatch(earlier -> earlier.mustPrecede(parse))) {
          readings.add(Terminal.of(reference.lines(), parse.match()));
        }
      }
    } catch (Deriver.TooAmbiguous e) {
      readings.clear();
    }
  }

  /** Random bytes, read as Latin-1, with a few chars that are not valid Unicode text. */
  static String noise(long seed) {
    Dice dice = new Dice(seed);
    StringBuilder noise = new StringBuilder();
    while (noise.length() < NOISE) {
      char any = (char) dice.below(dice.percent(50) ? 128 : 256);
      noise.append(dice.percent(3) ? dice.pick(ODD_CHARS).charValue() : any);
    }
    return noise.toString();
  }

  Optional<String> leaves(Parser<?> parser) {
    if (!(parser.parse(input) instanceof ParseResult.Success<?> success
        && success.value() instanceof Node root)) {
      return Optional.empty();
    }
    String got = Leaves.terminals(root);
    if (!readings.isEmpty() && readings.stream().map(List::toString).noneMatch(got::equals)) {
      return Optional.of("gave\n  " + got + "\nbut the reference has\n  " + readings.get(0));
    }
    return Stream.concat(Stream.of(root), parser.parseAll(input).limit(2).map(Node.class::cast))
        .flatMap(tree -> Leaves.fault(tree, input).stream())
        .findFirst()
        .or(() -> prefixLeaves(parser));
  }

  private Optional<String> prefixLeaves(Parser<?> parser) {
    ParseResult.Success<?> prefix = (ParseResult.Success<?>) parser.parsePrefix(input);
    return Leaves.fault((Node) prefix.value(), input.substring(0, prefix.end()));
  }

  /** A valid text goes on with each of its terminals, and only with what the reference expects. */
  Optional<String> completion(Parser<?> parser) {
    List<Terminal> terminals = readings.isEmpty() ? List.of() : readings.get(0);
    for (Terminal next :
        terminals.subList(Math.max(0, terminals.size() - CURSORS), terminals.size())) {
      String before = input.substring(0, next.start());
      List<String> offered =
          parser.complete(input, next.start()).stream().map(Editing::shown).toList();
      if (WORD_END.matcher(before).matches() || !isReadFromTheLeft()) {
        continue;
      }
      String item =
          next.term() instanceof Literal literal
              ? Lexer.quote(literal.text())
              : next.term() instanceof Ref ref ? "<" + ref.name() + ">" : null;
      Set<String> possible = possibleAfter(before);
      if (item != null && possible.contains(item) && !offered.contains(item)) {
        return Optional.of("at " + next.start() + " offers " + offered + ", without " + item);
      } else if (!possible.isEmpty() && !offered.stream().allMatch(one -> fits(one, possible))) {
        return Optional.of("at " + next.start() + " offers " + offered + ", of " + possible);
      }
    }
    return Optional.empty();
  }

  /**
   * A lookahead or a difference may ask about text beyond the cursor. So may a token that is only a
   * lookahead, which the reference cannot pass at the end of input.
   */
  private boolean isReadFromTheLeft() {
    return grammar.settings().indentation() == null
        && grammar.rules().stream()
            .filter(rule -> grammar.uses().isOutside(rule) || grammar.shape().isNullable(rule))
            .flatMap(rule -> rule.terms().stream())
            .noneMatch(term -> term instanceof Lookahead || term instanceof Difference);
  }

  private Set<String> possibleAfter(String before) {
    return new Reference(grammar.with(grammar.settings().withExpected(Map.of())), before)
        .triedAtTheEnd();
  }

  /**
   * A class is offered under the name of its rule, or as a literal for each of its chars. A token
   * that matches nothing has not failed, so the reference does not list it.
   */
  private boolean fits(String offer, Set<String> possible) {
    String text = offer.substring(1, offer.length() - 1);
    String single = text.replace("\\n", "\n");
    return possible.contains(offer)
        || grammar.rules().stream()
            .anyMatch(
                rule ->
                    offer.equals("<" + rule.name() + ">")
                        && (rule.isToken()
                            ? grammar.shape().isNullable(rule)
                            : hasClass(rule, possible)))
        || possible.stream().anyMatch(set -> set.startsWith("[") && single.matches(set));
  }

  private static boolean hasClass(Rule rule, Set<String> possible) {
    return rule.terms().stream()
        .anyMatch(term -> term instanceof CharClass set && possible.contains(Lexer.shown(set)));
  }

  private static String shown(Completion completion) {
    String text = completion.text();
    return completion.kind() == Completion.Kind.LITERAL ? Lexer.quote(text) : "<" + text + ">";
  }

  /** Takes whether the parser gives trees. What the tables have learnt must change no repair. */
  Optional<String> recovery(Parser<?> parser, boolean trees, Tally tally) {
    Recovery<?> recovery = parser.recover(input);
    tally.addIf(Count.RECOVERIES, !recovery.errors().isEmpty());
    tally.addIf(Count.RECOVERIES_THAT_MET_A_LIMIT, metLimit(recovery));
    Optional<String> fault = fault(parser, recovery, trees);
    if (fault.isPresent() || input.length() > MAX_EMPTIED_INPUT || !trees) {
      return fault;
    }
    String emptied = shown(Way.TABLES_EMPTIED.during(() -> parser.recover(input)));
    return unless(
        emptied.equals(shown(recovery)),
        "on emptied tables gave\n  " + emptied + "\nand not",
        recovery);
  }

  private Optional<String> fault(Parser<?> parser, Recovery<?> recovery, boolean trees) {
    ParseResult<?> parsed = parser.parse(input);
    List<ParseError> errors = recovery.errors();
    if (!(parsed instanceof ParseResult.Failure<?> failure)) {
      boolean same =
          errors.isEmpty()
              && recovery.repairedText().equals(input)
              && recovery
                  .value()
                  .map(Answers::value)
                  .equals(Optional.of(Answers.value(parsed.orElseThrow())));
      return unless(same, "differs from parse", recovery);
    }
    ParseError first = failure.error();
    boolean rejected = first.kind() == ParseError.Kind.REJECTED;
    boolean found =
        rejected
            ? errors.stream().map(Answers::error).anyMatch(Answers.error(first)::equals)
            : errors.stream()
                .filter(error -> error.kind() != ParseError.Kind.REJECTED)
                .limit(1)
                .map(Answers::error)
                .anyMatch(Answers.error(first)::equals);
    List<Integer> offsets = errors.stream().map(ParseError::offset).toList();
    Optional<String> fault =
        unless(found, "lacks the error of parse, " + Answers.error(first), recovery)
            .or(
                () ->
                    unless(
                        offsets.equals(offsets.stream().sorted().toList()),
                        "has errors out of order",
                        recovery))
            .or(
                () ->
                    unless(
                        repaired(errors).equals(Optional.of(recovery.repairedText())),
                        "has other repairs than its text",
                        recovery));
    if (fault.isPresent() || metLimit(recovery)) {
      return fault;
    }
    return unless(
            new Reference(grammar, recovery.repairedText()).matches(),
            "leaves a text outside the language",
            recovery)
        .or(() -> unless(!trees || recovery.value().isPresent(), "has no tree", recovery))
        .or(
            () ->
                recovery
                    .value()
                    .filter(value -> trees)
                    .flatMap(root -> Leaves.fault((Node) root, input))
                    .flatMap(what -> unless(false, what, recovery)));
  }

  static boolean metLimit(Recovery<?> recovery) {
    return recovery.errors().stream()
        .anyMatch(error -> error.kind() == ParseError.Kind.LIMIT_EXCEEDED);
  }

  /** The input after the repairs, unless they overlap or are out of order. */
  private Optional<String> repaired(List<ParseError> errors) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (ParseError error : errors) {
      for (Repair repair : error.repairs()) {
        if (repair.span().start() < done) {
          return Optional.empty();
        }
        text.append(input, done, repair.span().start()).append(repair.text());
        done = repair.span().end();
      }
    }
    return Optional.of(text.append(input, done, input.length()).toString());
  }

  /** All that a recovery says. */
  static String shown(Recovery<?> recovery) {
    StringBuilder out = new StringBuilder();
    for (ParseError error : recovery.errors()) {
      out.append(error.kind()).append(" at ").append(error.offset());
      for (Repair repair : error.repairs()) {
        out.append(
            " [%d..%d %s]"
                .formatted(
                    repair.span().start(), repair.span().end(), Source.quote(repair.text())));
      }
      out.append("; ");
    }
    return out
        + Source.quote(recovery.repairedText())
        + "; "
        + recovery.value().map(Answers::value).orElse("no value");
  }

  private static Optional<String> unless(boolean holds, String what, Recovery<?> recovery) {
    return holds ? Optional.empty() : Optional.of(what + "\n  " + shown(recovery));
  }
}
