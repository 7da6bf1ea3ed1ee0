package dev.naur.grammar.internal.diagram;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes the page of a grammar: HTML that is also well-formed XML, and needs no other file. */
public final class Page {
  private static final String SKIP_LINK = "<a href=\"#skip\">skipped text</a>";

  private final Grammar grammar;
  private final Commentary commentary;
  private final Railroad railroad;
  private final Map<String, List<Example>> examples;

  /** For each rule, the links to what uses it. */
  private final Map<String, List<String>> users = new HashMap<>();

  private final StringBuilder out = new StringBuilder();

  private Page(Grammar grammar, Commentary commentary) {
    this.grammar = grammar;
    this.commentary = commentary;
    this.railroad = new Railroad(grammar);
    this.examples = commentary.examples().stream().collect(groupingBy(Example::rule));
  }

  /** The page of a grammar without errors. */
  public static String of(Grammar grammar, Commentary commentary) throws IOException {
    return new Page(grammar, commentary).write();
  }

  private String write() throws IOException {
    Set<String> lexical = lexical();
    List<Rule> rules = new ArrayList<>(inReadingOrder());
    rules.sort(Comparator.comparing(rule -> lexical.contains(rule.name())));
    rules.forEach(rule -> addUser(link(rule.name()), uses(rule)));
    addUser(SKIP_LINK, grammar.skipRules());
    out.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'"/>
        """);
    element("title", Html.text(commentary.title()));
    element("style", "\n" + style());
    out.append("</head>\n<body>\n<header>\n");
    element("h1", Html.text(commentary.title()));
    if (!commentary.comment().isBlank()) {
      element("div", "doc", Javadoc.markup(commentary.comment()));
    }
    settings();
    out.append("</header>\n<nav>\n");
    contents("Rules", rules.stream().filter(rule -> !lexical.contains(rule.name())).toList());
    contents(
        "Tokens and their parts",
        rules.stream().filter(rule -> lexical.contains(rule.name())).toList());
    Expr skip = grammar.skip();
    if (skip != null) {
      element("h2", "Between tokens");
      element("ul", "<li>" + SKIP_LINK + "</li>");
    }
    out.append("</nav>\n<main>\n");
    rules.forEach(this::section);
    if (skip != null) {
      skipSection(skip);
    }
    return out.append("</main>\n</body>\n</html>\n").toString();
  }

  private void settings() {
    Lexing lexing = grammar.lexing();
    if (lexing.longestMatch()) {
      Expr contextual = lexing.contextual();
      element(
          "p",
          "A literal or token does not match where a longer one does."
              + (contextual == null
                  ? ""
                  : " These stay out of that contest: "
                      + Html.code(Printer.print(contextual))
                      + "."));
    }
    if (lexing.ignoreCase()) {
      element("p", "Literals outside tokens match in any case.");
    }
    Lexing.Indentation indentation = lexing.indentation();
    if (indentation != null) {
      String brackets = Html.code(Printer.visible(indentation.brackets()));
      String continuation = Html.code(Printer.visible(indentation.continuation()));
      element(
          "p",
          "Indentation counts: <code>%newline</code> ends a line, <code>%indent</code> opens a block, and <code>%dedent</code> closes one."
              + (indentation.brackets().isEmpty() ? "" : " No line ends inside " + brackets + ".")
              + (indentation.continuation().isEmpty()
                  ? ""
                  : " A line goes on after " + continuation + "."));
    }
  }

  private static String style() throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The rules to show, from the entries downwards. */
  private List<Rule> inReadingOrder() {
    List<String> roots = new ArrayList<>(grammar.rootRules());
    for (Rule rule : grammar.rules().values()) {
      // The core rules of ABNF appear only if they are used.
      if (!rule.place().source().isBuiltIn() || examples.containsKey(rule.name())) {
        roots.add(rule.name());
      }
    }
    return reach(roots).stream().map(grammar::rule).toList();
  }

  /** The tokens, and the rules that only they and skipped text use. */
  private Set<String> lexical() {
    RuleUses uses = RuleUses.of(grammar);
    Set<String> lexical = new HashSet<>(uses.insideTokens());
    grammar.rules().values().stream().filter(Page::isToken).map(Rule::name).forEach(lexical::add);
    lexical.removeAll(uses.outsideTokens());
    return lexical;
  }

  /** The rules that these lead to, depth first. */
  private Set<String> reach(List<String> roots) {
    Deque<String> pending = new ArrayDeque<>(roots);
    Set<String> names = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      Rule rule = grammar.rule(pending.pop());
      List<String> uses = names.add(rule.name()) ? uses(rule) : List.of();
      for (int i = uses.size() - 1; i >= 0; i--) {
        pending.push(uses.get(i));
      }
    }
    return names;
  }

  private static boolean isToken(Rule rule) {
    return rule.is(Rule.Trait.TOKEN);
  }

  private static List<String> uses(Rule rule) {
    return Exprs.refs(Exprs.written(rule)).stream().map(Expr.Ref::name).distinct().toList();
  }

  private void addUser(String link, List<String> used) {
    used.forEach(name -> users.computeIfAbsent(name, unused -> new ArrayList<>()).add(link));
  }

  private void contents(String heading, List<Rule> rules) {
    if (!rules.isEmpty()) {
      element("h2", heading);
      element(
          "ul", rules.stream().map(r -> "<li>" + link(r.name()) + "</li>\n").collect(joining()));
    }
  }

  private void section(Rule rule) {
    String name = rule.name();
    out.append("<section id=\"").append(Html.anchor(name)).append("\">\n");
    element("h2", link(name) + tags(rule));
    element("figure", Svg.of(railroad.of(rule), "<" + name + ">"));
    element("pre", "bnf", Html.text(Printer.print(rule)));
    for (Commentary.Comment comment : commentary.comments().getOrDefault(name, List.of())) {
      String member = "<b>" + Html.code(comment.member()) + "</b> ";
      element("div", "doc", member + Javadoc.markup(comment.text()));
    }
    notes(commentary.notes().getOrDefault(name, List.of()));
    for (String ambiguity : commentary.ambiguities().getOrDefault(name, List.of())) {
      element("pre", "engine", Html.text(ambiguity));
    }
    out.append("<dl>\n");
    String expected = grammar.expected().get(rule.shown());
    if (expected != null) {
      fact(
          "In errors",
          List.of(
              expected.isEmpty() ? "<em>not listed</em>" : Html.text(Printer.visible(expected))));
    }
    fact("Accepts", inputs(name, true));
    fact("Rejects", inputs(name, false));
    fact("Uses", uses(rule).stream().map(Page::link).toList());
    fact("Used by", users.getOrDefault(name, List.of()));
    out.append("</dl>\n</section>\n");
  }

  private void skipSection(Expr skip) {
    out.append("<section id=\"skip\">\n");
    element("h2", SKIP_LINK);
    element("figure", Svg.of(railroad.of(skip, Railroad.WIDTH), "skipped text"));
    element("pre", "bnf", Html.text(Printer.print(skip)));
    notes(commentary.skipNotes());
    out.append("<dl>\n");
    fact("Uses", grammar.skipRules().stream().map(Page::link).toList());
    out.append("</dl>\n</section>\n");
  }

  private void notes(List<Note> notes) {
    notes.forEach(note -> element("p", "engine", note.markup()));
  }

  private String tags(Rule rule) {
    List<String> tags = new ArrayList<>();
    if (isToken(rule)) {
      tags.add("token");
    }
    for (Entry entry : grammar.entries()) {
      if (entry.rule().name().equals(rule.name())) {
        tags.add("entry " + entry.method() + "()");
      }
    }
    return tags.stream().map(tag -> " <small>" + Html.text(tag) + "</small>").collect(joining());
  }

  private List<String> inputs(String rule, boolean accepted) {
    return examples.getOrDefault(rule, List.of()).stream()
        .filter(example -> example.accepted() == accepted)
        .map(example -> Html.text(Printer.visible(example.input())))
        .map(input -> input.isEmpty() ? "<em>the empty input</em>" : "<samp>" + input + "</samp>")
        .toList();
  }

  private void fact(String term, List<String> items) {
    if (!items.isEmpty()) {
      element("dt", term);
      element("dd", String.join(" ", items));
    }
  }

  private static String link(String rule) {
    return Html.link(rule, Html.text(rule));
  }

  private void element(String tag, String markup) {
    out.append("<" + tag + ">" + markup + "</" + tag + ">\n");
  }

  private void element(String tag, String style, String markup) {
    out.append("<" + tag + " class=\"" + style + "\">" + markup + "</" + tag + ">\n");
  }
}
