package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.notation.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps apart the rules of one name in two ABNF files, such as {@code Host} in RFC 9110 and {@code
 * host} in RFC 3986. If they are spelt alike, the later one gets its file's name in front.
 */
final class Namesakes {
  private final Layer layer;

  /** By the lower case of its name, what the first file that has a rule says of it. */
  private final Map<String, List<String>> earlier = new HashMap<>();

  private final Set<String> spellings = new HashSet<>();

  Namesakes(Layer layer) {
    this.layer = layer;
  }

  /** For each rule of the next file that must stay apart, the name that it gets. */
  Map<String, String> newNames(String file, List<Definition> definitions) {
    Map<String, List<Expr>> bodies = ownRules(definitions);
    Set<String> apart = new HashSet<>();
    Set<String> alike = new HashSet<>();
    bodies.forEach(
        (name, own) -> {
          List<String> said = own.stream().map(Printer::print).toList();
          List<String> first = earlier.putIfAbsent(name.toLowerCase(Locale.ROOT), said);
          if (first != null) {
            (first.equals(said) ? alike : apart).add(name);
          }
        });
    if (!apart.isEmpty()) {
      Set<String> replaced = replacedByLayer();
      apart.removeIf(name -> replaced.contains(RuleNames.loose(name)));
      alike.removeIf(name -> replaced.contains(RuleNames.loose(name)));
    }
    // Both files may say uri = "//" host, and still mean two things.
    for (int known = 0; known < apart.size(); ) {
      known = apart.size();
      for (String name : alike) {
        if (bodies.getOrDefault(name, List.of()).stream().anyMatch(body -> uses(body, apart))) {
          apart.add(name);
        }
      }
    }
    Map<String, String> names = new HashMap<>();
    for (String name : bodies.keySet()) {
      if (apart.contains(name)) {
        String unique = name;
        while (!spellings.add(unique)) {
          unique = stem(file) + " " + unique;
        }
        names.put(name, unique);
      } else {
        spellings.add(name);
      }
    }
    return names;
  }

  /** The definition with the new names in its head and its references. */
  static Definition renamed(Definition definition, Map<String, String> names) {
    String name = definition.name();
    if (names.isEmpty() || name == null) {
      return definition;
    }
    List<Alternative> alternatives =
        definition.alternatives().stream()
            .map(alternative -> new Alternative(renamed(alternative.body(), names), null, null))
            .toList();
    return new Definition(
        names.getOrDefault(name, name),
        List.of(),
        definition.adds(),
        alternatives,
        definition.place());
  }

  private static Expr renamed(Expr expr, Map<String, String> names) {
    return expr instanceof Expr.Ref ref
        ? new Expr.Ref(names.getOrDefault(ref.name(), ref.name()), List.of(), ref.place())
        : ExprCopies.map(expr, part -> renamed(part, names));
  }

  /** The alternatives of each rule, but for those in prose, which give way to any other. */
  private static Map<String, List<Expr>> ownRules(List<Definition> definitions) {
    Map<String, List<Expr>> bodies = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      if (!definition.adds()) {
        List<Expr> own =
            bodies.computeIfAbsent(String.valueOf(definition.name()), name -> new ArrayList<>());
        definition.alternatives().forEach(alternative -> own.add(alternative.body()));
      }
    }
    bodies
        .values()
        .removeIf(
            own ->
                own.size() == 1
                    && own.get(0) instanceof Expr.Ref ref
                    && RuleNames.isProse(ref.name()));
    return bodies;
  }

  private static boolean uses(Expr body, Set<String> names) {
    return Exprs.refs(body).stream().anyMatch(ref -> names.contains(ref.name()));
  }

  /** The loose names that the interface defines anew, for all its files at once. */
  private Set<String> replacedByLayer() {
    Set<String> names = new HashSet<>();
    for (Declaration declaration : layer.declarations) {
      MemberHandle member = declaration.member();
      String unnamed = member == null ? "" : member.ruleName();
      switch (declaration.kind()) {
        case CUSTOM -> names.add(RuleNames.loose(unnamed));
        case RULE, TOKEN, NOT_KEYWORD_TOKEN, SKIP -> {
          for (Definition definition : Notation.read(declaration.text()).definitions()) {
            if (!definition.adds()) {
              names.add(RuleNames.loose(Objects.requireNonNullElse(definition.name(), unnamed)));
            }
          }
        }
        default -> {}
      }
    }
    return names;
  }

  private static String stem(String file) {
    return file.replaceAll("^.*/|\\.[^./]*$", "").replaceAll("[^\\w-]", "-");
  }
}
