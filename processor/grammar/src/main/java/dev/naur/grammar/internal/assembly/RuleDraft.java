package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule while its definitions, its actions and its heirs' changes are being put together. */
public final class RuleDraft {
  /**
   * An alternative with its action, if it has one.
   *
   * @param place where the action was given, else the alternative
   * @param by the layer that gave it
   */
  public record Case(
      Alternative alternative, @Nullable MemberHandle action, Place place, @Nullable Layer by) {}

  /** Which other spellings of its name also mean this rule. */
  enum Spelling {
    EXACT,
    /** From ABNF. */
    ANY_CASE,
    /** Named after a Java member. */
    LOOSE
  }

  public final String name;
  final Spelling spelling;

  /** What nodes and errors call it. A rule that was renamed for a namesake keeps its own name. */
  String shown;

  public final List<Case> cases = new ArrayList<>();
  final Set<Rule.Trait> traits = EnumSet.noneOf(Rule.Trait.class);

  /** The {@code # Label} that an ANTLR grammar gives each of the first cases, or "". */
  List<String> labels = List.of();

  public List<String> parameters = List.of();
  public Place place;

  /** The interface or file that last changed it. */
  String source;

  /** The entry on which it stands, and so takes its type from. */
  public @Nullable Declaration entry;

  public @Nullable MemberHandle custom;

  boolean inherited;

  /** It stands after {@code @terminals}, and so is a token if a rule of the syntax uses it. */
  boolean terminal;

  /** It gives way to any other definition: one of ABNF's core rules, or a rule in prose. */
  boolean weak;

  /** Part of it had an error, so nothing more is said about its value. */
  boolean broken;

  /** An action that was meant for it did not match, so its value is not what its author meant. */
  boolean actionLost;

  /** Another parent or file that defines it differently. */
  @Nullable String conflictingSource;

  /**
   * A mark for each change. Of two parents, one that has all the other's marks has overridden it.
   */
  final Set<Object> history = new HashSet<>();

  RuleDraft(String name, Spelling spelling, String source, Place place) {
    this.name = name;
    this.shown = name;
    this.spelling = spelling;
    this.source = source;
    this.place = place;
    history.add(new Object());
  }

  /** A copy for an heir to change. */
  RuleDraft inherited() {
    RuleDraft copy = new RuleDraft(name, spelling, source, place);
    copy.cases.addAll(cases);
    copy.traits.addAll(traits);
    copy.traits.add(Rule.Trait.IMPORTED);
    copy.labels = labels;
    copy.parameters = parameters;
    copy.entry = entry;
    copy.custom = custom;
    copy.weak = weak;
    copy.shown = shown;
    copy.terminal = terminal;
    copy.inherited = true;
    copy.broken = broken;
    copy.history.clear();
    copy.history.addAll(history);
    return copy;
  }

  void changedBy(String changer) {
    source = changer;
    weak = false;
    history.add(new Object());
  }

  /** Forgets all but the name and the entry's type, which the inherited rules rely on. */
  void clear(Place head) {
    cases.clear();
    labels = List.of();
    traits.clear();
    custom = null;
    terminal = false;
    broken = false;
    conflictingSource = null;
    place = head;
  }

  void add(Definition definition, @Nullable MemberHandle action, @Nullable Layer by) {
    broken |= definition.alternatives().isEmpty();
    for (Alternative alternative : definition.alternatives()) {
      cases.add(new Case(alternative, action, alternative.body().place(), by));
    }
  }

  /** Whether ABNF only describes it, as in {@code host = <see RFC 3986>}. */
  boolean isProse() {
    return cases.size() == 1
        && cases.get(0).alternative().body() instanceof Expr.Ref ref
        && RuleNames.isProse(ref.name());
  }

  /** Whether it only says where it is defined, as in {@code port = <port, see [URI]>}. */
  boolean pointsToNamesake() {
    return cases.size() == 1
        && cases.get(0).alternative().body() instanceof Expr.Ref ref
        && RuleNames.pointedTo(ref.name()).filter(shown::equalsIgnoreCase).isPresent();
  }

  /** The method whose type it has everywhere: a hand-written parser, or the entry it stands on. */
  public @Nullable MemberHandle typedBy() {
    return custom != null || entry == null ? custom : entry.member();
  }

  public boolean isToken() {
    return traits.contains(Rule.Trait.TOKEN);
  }

  /** Equal for two parents that define a name in the same way. */
  List<Object> meaning() {
    List<Object> meaning = new ArrayList<>(List.of(parameters, traits));
    meaning.add(custom == null ? "" : custom.identity());
    meaning.add(entry == null || entry.member() == null ? "" : entry.member().resultKey());
    for (Case c : cases) {
      meaning.add(Printer.print(c.alternative()));
      meaning.add(c.action() == null ? "" : c.action().identity());
    }
    return meaning;
  }
}
