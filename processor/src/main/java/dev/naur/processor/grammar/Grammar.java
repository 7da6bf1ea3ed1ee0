package dev.naur.processor.grammar;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole grammar: parents and files taken in, templates expanded, and each reference spelt exactly
 * as its rule's name.
 *
 * @param rules by name, in order of definition
 * @param skip what is skipped outside tokens, if anything
 */
public record Grammar(Map<String, Rule> rules, List<Entry> entries, @Nullable Expr skip) {
  /** The rule of that name, which the checks have shown to exist. */
  public Rule rule(String name) {
    Rule rule = rules.get(name);
    if (rule == null) {
      throw new IllegalArgumentException("no rule <" + name + ">");
    }
    return rule;
  }
}
