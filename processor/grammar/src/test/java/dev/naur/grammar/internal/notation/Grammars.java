package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.notation.abnf.AbnfReader;
import dev.naur.grammar.internal.notation.bnf.BnfReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Builds grammars from text without a compiler, and shows what was found in them. */
public final class Grammars {
  private Grammars() {}

  public static BnfReader.Reading bnf(String text) {
    return BnfReader.read(new RuleText(0, text, null));
  }

  public static BnfReader.Reading abnf(String text) {
    return AbnfReader.read(new RuleText(0, text, "test.abnf"));
  }

  /** The body of the first alternative. */
  public static Expr expr(String text) {
    BnfReader.Reading reading = bnf(text);
    assertEquals(List.of(), show(reading.problems()), text);
    return reading.definitions().get(0).alternatives().get(0).body();
  }

  /**
   * A grammar whose entry is {@code <s>}. Further parts of the text begin with {@code @token},
   * {@code @skip}, {@code @imported}, {@code @abnf} or {@code @custom}.
   */
  public static Grammar of(String text) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    Expr skip = null;
    int origin = 0;
    for (String part : text.split("(?=@(token|skip|imported|abnf|custom) )", -1)) {
      String kind = part.startsWith("@") ? part.substring(1, part.indexOf(' ')) : "";
      RuleText source =
          new RuleText(origin++, part.substring(kind.isEmpty() ? 0 : kind.length() + 2), null);
      BnfReader.Reading reading =
          kind.equals("abnf") ? AbnfReader.read(source) : BnfReader.read(source);
      for (Definition definition : reading.definitions()) {
        if (definition.name() == null) {
          List<Expr> bodies = definition.alternatives().stream().map(Alternative::body).toList();
          skip = Groups.choice(bodies, definition.place());
        } else {
          add(definition, kind, rules);
        }
      }
    }
    return withEntry("s", rules, skip);
  }

  /** A grammar of these definitions, with an entry to the first. */
  static Grammar of(List<Definition> definitions) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    definitions.forEach(definition -> add(definition, "", rules));
    return withEntry(rules.keySet().stream().findFirst().orElse("s"), rules, null);
  }

  private static Grammar withEntry(String name, Map<String, Rule> rules, Expr skip) {
    Place nowhere = new Place(new RuleText(99, "", null), 0, 0);
    Entry entry = new Entry(name, new Expr.Ref(name, List.of(), nowhere), true, null);
    return new Grammar(rules, List.of(entry), skip);
  }

  private static void add(Definition definition, String kind, Map<String, Rule> rules) {
    String name = Objects.requireNonNullElse(definition.name(), "s");
    Set<Rule.Trait> traits =
        switch (kind) {
          case "token" -> Set.of(Rule.Trait.TOKEN);
          case "imported" -> Set.of(Rule.Trait.IMPORTED);
          case "abnf" -> Set.of(Rule.Trait.IMPORTED, Rule.Trait.UNSKIPPED);
          default -> Set.of();
        };
    Rule earlier = rules.get(name);
    List<Alternative> alternatives =
        new ArrayList<>(earlier == null ? List.of() : earlier.alternatives());
    Value.Invoke custom = null;
    if (kind.equals("custom")) {
      custom =
          new Value.Invoke(
              Value.Invoke.Kind.STATIC_METHOD,
              Value.Type.UNKNOWN,
              name,
              List.of(),
              List.of(),
              Value.Type.UNKNOWN);
    } else {
      alternatives.addAll(definition.alternatives());
    }
    Place place = earlier == null ? definition.place() : earlier.place();
    rules.put(name, new Rule(name, name, alternatives, traits, custom, place));
  }

  /** A line for each definition, then one for each problem. */
  public static List<String> show(BnfReader.Reading reading) {
    return Stream.concat(
            reading.definitions().stream().map(Grammars::show), show(reading.problems()).stream())
        .toList();
  }

  /** Each problem's code, the text that it points at, and its message. */
  public static List<String> show(List<Problem> problems) {
    return problems.stream()
        .map(p -> p.code().id() + " «" + text(p.place()).replace('\n', '⏎') + "» " + p.message())
        .toList();
  }

  static String show(Definition definition) {
    String parameters =
        definition.parameters().isEmpty()
            ? ""
            : "(" + String.join(", ", definition.parameters()) + ")";
    String head =
        definition.name() == null
            ? ""
            : "<" + definition.name() + parameters + (definition.adds() ? "> |= " : "> ::= ");
    List<String> alternatives = definition.alternatives().stream().map(Printer::print).toList();
    return head + (alternatives.isEmpty() ? "BROKEN" : String.join(" | ", alternatives));
  }

  static String text(Place place) {
    return place.source().text().substring(place.start(), place.end());
  }
}
