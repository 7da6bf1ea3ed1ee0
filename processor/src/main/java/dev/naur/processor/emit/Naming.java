package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.naur.internal.graph.Output;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The Java names of productions. Each has a prefix, so none is a keyword or hides another name. */
final class Naming {
  private final Grammar grammar;
  private final Map<Key, String> names = new HashMap<>();

  Naming(Grammar grammar, NormalForm form) {
    this.grammar = grammar;
    Set<String> taken = new HashSet<>();
    for (Key key : form.productions().keySet()) {
      String wanted = camel(key.rule()) + suffix(key, form);
      String name = wanted;
      for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT)); n++) {
        name = wanted + n;
      }
      names.put(key, name);
    }
  }

  private static String camel(String rule) {
    StringBuilder out = new StringBuilder();
    for (String word : rule.split("[^A-Za-z0-9]+", -1)) {
      if (!word.isEmpty() && out.length() < 60) {
        out.append(Character.toUpperCase(word.charAt(0)))
            .append(word, 1, Math.min(word.length(), 60));
      }
    }
    return out.isEmpty() ? "Rule" : out.toString();
  }

  private static String suffix(Key key, NormalForm form) {
    boolean twin =
        key.context() == Key.Context.LEXICAL
            && form.productions().containsKey(new Key(key.rule(), Key.Context.TOKEN));
    return (twin ? "InToken" : "")
        + switch (key.use()) {
          case RULE, SKIP -> "";
          case OPERAND -> "Operand" + key.number();
          case LOOSER -> "Looser" + key.number();
          case OUTERMOST -> "Outermost";
          case LAZY -> "Operand";
          case EMPTY -> "Empty";
          case PART -> "Part" + key.number();
          case ENTRY -> "Entry";
        };
  }

  private String name(Key key) {
    return Objects.requireNonNull(names.get(key), key::toString);
  }

  String constant(Key key) {
    return "R_" + name(key).replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT);
  }

  String definition(Key key) {
    return "define" + name(key);
  }

  String method(Key key, Output output) {
    return (output == Output.NOTHING ? "match" : output == Output.VALUE ? "parse" : "tree")
        + name(key);
  }

  /** A variable for the value of a rule. */
  String variable(String rule, int mark) {
    String name = camel(rule);
    return Character.isDigit(name.charAt(0))
        ? "the" + name + "_" + mark
        : Character.toLowerCase(name.charAt(0)) + name.substring(1) + "_" + mark;
  }

  /** The rule that a production comes from. */
  CodeBlock comment(Key key) {
    return JavaText.comment(
        switch (key.use()) {
          case RULE -> Printer.print(grammar.rule(key.rule()));
          case OPERAND -> "<" + key.rule() + "> with operators from rank " + key.number() + " up";
          case LOOSER -> "<" + key.rule() + "> with an operator below rank " + key.number();
          case OUTERMOST -> "<" + key.rule() + "> as a whole token";
          case LAZY -> "<" + key.rule() + "> as a right operand";
          case EMPTY -> "<" + key.rule() + "> where it matches nothing";
          case PART -> "Some branches of <" + key.rule() + ">";
          case ENTRY -> "The entry " + key.rule() + "()";
          case SKIP -> "Skipped: " + Printer.print(Objects.requireNonNull(grammar.skip()));
        });
  }
}
