package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns each use of a template into a rule. Uses with the same arguments share one. */
final class Templates {
  /**
   * A grammar without templates.
   *
   * @param templateOf for each rule that was made, its template
   * @param arguments by identity, the items that stand for a parameter and are not references
   */
  record Expansion(
      Grammar grammar,
      Map<String, String> templateOf,
      Set<Expr> arguments,
      List<Problem> problems) {}

  private record Use(String name, Rule template, Map<String, Expr> arguments) {}

  /**
   * Arguments that double at each of a few steps, as in {@code <a(x)> ::= <b(<x> <x>)>}, are finite
   * and still too large.
   */
  private static final int MAX_COPIES = 500_000;

  private final Grammar source;
  private final Map<String, List<String>> parameters;
  private final Set<Place> endless = new HashSet<>();
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, String> templateOf = new HashMap<>();
  private final Set<Expr> arguments = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Problem> problems = new ArrayList<>();
  private final Deque<Use> pending = new ArrayDeque<>();
  private int copies;
  private boolean tooLarge;

  private Templates(Grammar source, Map<String, List<String>> parameters) {
    this.source = source;
    this.parameters = parameters;
  }

  /** Expands a grammar in which the rules that have parameters are the templates. */
  static Expansion expand(Grammar source, Map<String, List<String>> parameters) {
    return new Templates(source, parameters).expand();
  }

  private Expansion expand() {
    reportEndless();
    for (Rule rule : source.rules().values()) {
      if (!parameters.containsKey(rule.name())) {
        add(new Use(rule.name(), rule, Map.of()));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : source.entries()) {
      entries.add(new Entry(entry.method(), use(entry.rule(), Map.of()), entry.tree(), null));
    }
    Expr skip = source.skip() == null ? null : substitute(source.skip(), Map.of());
    Lexing lexing = substitute(source.lexing());
    while (!pending.isEmpty()) {
      add(pending.remove());
    }
    Set<String> unused = new LinkedHashSet<>(parameters.keySet());
    templateOf.values().forEach(unused::remove);
    unused.forEach(this::checkUnused);
    Grammar grammar = new Grammar(rules, entries, skip, lexing, source.expected());
    return new Expansion(grammar, templateOf, arguments, problems);
  }

  private void reportEndless() {
    for (Expr.Ref use : EndlessTemplates.find(source, parameters)) {
      if (endless.add(use.place())) {
        String message =
            """
            <%s> would expand without end, since its argument grows each time round
            Pass the parameter on unchanged.""";
        report(ProblemCode.CYCLIC_RULE, use, message.formatted(use.name()));
      }
    }
  }

  private void add(Use use) {
    Rule rule = use.template();
    List<Alternative> alternatives = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      Expr body = substitute(alternative.body(), use.arguments());
      alternatives.add(new Alternative(body, alternative.level(), null));
    }
    rules.put(
        use.name(),
        new Rule(
            use.name(), rule.shown(), alternatives, rule.traits(), rule.custom(), rule.place()));
  }

  private Lexing substitute(Lexing lexing) {
    Expr contextual = lexing.contextual();
    return new Lexing(
        lexing.longestMatch(),
        contextual == null ? null : substitute(contextual, Map.of()),
        lexing.ignoreCase(),
        lexing.indentation(),
        lexing.lexer());
  }

  private Expr substitute(Expr e, Map<String, Expr> values) {
    if (!(e instanceof Expr.Ref ref)) {
      return ExprCopies.map(e, part -> substitute(part, values));
    }
    Expr value = values.get(ref.name());
    if (value == null) {
      return use(ref, values);
    }
    if (!ref.arguments().isEmpty()) {
      String message =
          """
          the parameter <%s> takes no arguments
          Pass a whole use of the template, with its arguments.""";
      return refuse(ref, message.formatted(ref.name()));
    }
    if (ref.above() != null) {
      return value instanceof Expr.Ref rule
          ? new Expr.Ref(rule.name(), List.of(), ref.above(), ref.place())
          : refuse(
              ref,
              "%above needs a rule, and <"
                  + ref.name()
                  + "> stands for "
                  + Printer.print(value)
                  + "\nName the rule in which it stands.");
    }
    Expr item = copy(value);
    if (item instanceof Expr.Labelled) {
      // The label of <list(x:<a>)> is the argument's own, so a group around it is the argument.
      item =
          new Expr.Sequence(
              List.of(item, new Expr.Sequence(List.of(), item.place())), item.place());
    }
    if (!(item instanceof Expr.Ref)) {
      arguments.add(item);
    }
    return item;
  }

  private Expr copy(Expr e) {
    copies++;
    Expr copy = ExprCopies.map(e, this::copy);
    if (arguments.contains(e)) {
      arguments.add(copy);
    }
    return copy;
  }

  private Expr.Ref use(Expr.Ref ref, Map<String, Expr> values) {
    Rule rule = source.rules().get(ref.name());
    List<String> names = parameters.getOrDefault(ref.name(), List.of());
    if (rule == null || (names.isEmpty() && ref.arguments().isEmpty())) {
      return new Expr.Ref(ref.name(), List.of(), ref.above(), ref.place());
    }
    if (names.size() != ref.arguments().size()) {
      return refuse(ref, wrongCount(ref, names));
    }
    if (copies > MAX_COPIES && !tooLarge) {
      tooLarge = true;
      report(
          ProblemCode.CYCLIC_RULE,
          ref,
          "the templates expand to more than "
              + MAX_COPIES
              + " items\nGive the longer arguments rules of their own, and pass their names.");
    }
    if (tooLarge || endless.contains(ref.place())) {
      return placeholder(ref);
    }
    Map<String, Expr> given = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      given.put(names.get(i), substitute(ref.arguments().get(i), values));
    }
    String name =
        given.values().stream()
            .map(Printer::print)
            .collect(Collectors.joining(", ", ref.name() + "(", ")"));
    if (templateOf.putIfAbsent(name, ref.name()) == null) {
      pending.add(new Use(name, rule, given));
    }
    return new Expr.Ref(name, List.of(), ref.above(), ref.place());
  }

  private static String wrongCount(Expr.Ref ref, List<String> names) {
    if (names.isEmpty()) {
      return "<" + ref.name() + "> is not a template, and takes no arguments\nRemove them.";
    }
    String sample = "<" + String.join(">, <", names) + ">";
    String count = names.size() + (names.size() == 1 ? " argument" : " arguments");
    return """
        the template <%1$s(%2$s)> takes %3$s, not %4$s
        Give one for each parameter, inside the angle brackets: <%1$s(%5$s)>"""
        .formatted(ref.name(), String.join(", ", names), count, ref.arguments().size(), sample);
  }

  /** The checks never see a template that is not used. */
  private void checkUnused(String name) {
    Rule template = source.rule(name);
    List<String> own = parameters.getOrDefault(name, List.of());
    for (Alternative alternative : template.alternatives()) {
      for (Expr.Ref ref : Exprs.refs(alternative.body())) {
        if (!own.contains(ref.name()) && !source.rules().containsKey(ref.name())) {
          String message = "there is no rule <%s>\nDefine it, or make it a parameter of <%s>.";
          report(ProblemCode.UNDEFINED_RULE, ref, message.formatted(ref.name(), name));
        }
      }
    }
    if (!template.is(Rule.Trait.IMPORTED) && problems.stream().noneMatch(p -> p.code().isError())) {
      problems.add(
          new Problem(
              ProblemCode.UNUSED_RULE,
              "the template <" + name + "> is never used\nUse it or remove it.",
              template.place()));
    }
  }

  private Expr.Ref refuse(Expr.Ref ref, String message) {
    report(ProblemCode.UNDEFINED_RULE, ref, message);
    return placeholder(ref);
  }

  private Expr.Ref placeholder(Expr.Ref ref) {
    String name = ref.name() + "#" + rules.size();
    List<Alternative> body = List.of(ExprCopies.placeholder(ref.place()));
    rules.put(name, new Rule(name, ref.name(), body, Set.of(), null, ref.place()));
    return new Expr.Ref(name, List.of(), ref.place());
  }

  private void report(ProblemCode code, Expr.Ref ref, String message) {
    problems.add(new Problem(code, message, ref.place()));
  }
}
