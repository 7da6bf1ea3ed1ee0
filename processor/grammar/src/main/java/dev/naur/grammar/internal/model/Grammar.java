package dev.naur.grammar.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole grammar: parents and files taken in, templates expanded, and each reference spelt exactly
 * as its rule's name.
 *
 * @param rules by name, in order of definition
 * @param skip what is skipped outside tokens, if anything
 * @param expected what syntax errors call a rule in place of its first items, by {@link Rule#shown}
 */
public record Grammar(
    Map<String, Rule> rules,
    List<Entry> entries,
    @Nullable Expr skip,
    Lexing lexing,
    Map<String, String> expected) {
  /** A grammar with no settings but its skip. */
  public Grammar(Map<String, Rule> rules, List<Entry> entries, @Nullable Expr skip) {
    this(rules, entries, skip, Lexing.PLAIN, Map.of());
  }

  /** The same settings for other rules and entries. */
  public Grammar with(Map<String, Rule> otherRules, List<Entry> otherEntries) {
    return new Grammar(otherRules, otherEntries, skip, lexing, expected);
  }

  /** The rule of that name, which the checks have shown to exist. */
  public Rule rule(String name) {
    Rule rule = rules.get(name);
    if (rule == null) {
      throw new IllegalArgumentException("no rule <" + name + ">");
    }
    return rule;
  }

  /** The rule of each entry. */
  public List<String> entryRules() {
    return entries.stream().map(entry -> entry.rule().name()).toList();
  }

  /** Where all use begins: the rules of the entries, then those of the skip. */
  public List<String> rootRules() {
    List<String> roots = new ArrayList<>(entryRules());
    roots.addAll(skipRules());
    return roots;
  }

  /** The skip and every expression inside it; none if nothing is skipped. */
  public List<Expr> skipExprs() {
    return skip == null ? List.of() : Exprs.written(skip);
  }

  /** The grammar's own skip, if it has one, and that of each {@code %skip} that skips something. */
  public List<Expr> allSkips() {
    List<Expr> skips = new ArrayList<>();
    if (skip != null) {
      skips.add(skip);
    }
    for (Rule rule : rules.values()) {
      for (Expr expr : Exprs.all(rule)) {
        if (expr instanceof Expr.Skipping e && !Exprs.isNothing(e.skip())) {
          skips.add(e.skip());
        }
      }
    }
    return skips;
  }

  /** Whether text is skipped anywhere. Indentation skips line breaks. */
  public boolean skipsAnything() {
    return lexing.indentation() != null || !allSkips().isEmpty();
  }

  /** What is set as {@code contextual} and every expression inside it. */
  public List<Expr> contextualExprs() {
    Expr contextual = lexing.contextual();
    return contextual == null ? List.of() : Exprs.written(contextual);
  }

  /** The rules that the skip names, each once. */
  public List<String> skipRules() {
    return Exprs.refs(skipExprs()).stream().map(Expr.Ref::name).distinct().toList();
  }
}
