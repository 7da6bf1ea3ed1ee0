package dev.naur.processor.emit.common;

import com.palantir.javapoet.CodeBlock;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.JavaText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java names of productions. Each has a prefix, so none is a keyword or hides another name. */
public final class Naming {
  private static final int MAX_LENGTH = 60;

  private final Grammar grammar;
  private final NormalForm form;
  private final Set<String> taken = new HashSet<>();
  private final Map<ProductionId, String> names = new HashMap<>();
  private final Map<ProductionId, String> constants = new HashMap<>();
  private final Map<ProductionId, CodeBlock> comments = new HashMap<>();

  /** For each item, the innermost label around it. */
  private final IdentityHashMap<Expr, String> labels = new IdentityHashMap<>();

  public Naming(Grammar grammar, NormalForm form) {
    this.grammar = grammar;
    this.form = form;
    form.targets().forEach(this::name);
    for (Rule rule : grammar.rules().values()) {
      rule.alternatives().forEach(alternative -> findLabels(alternative.body(), null));
    }
  }

  private String freshName(ProductionId key) {
    String wanted = camel(key.rule()) + suffix(key, form);
    String name = wanted;
    for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT)); n++) {
      name = wanted + n;
    }
    return name;
  }

  private static String camel(String rule) {
    StringBuilder out = new StringBuilder();
    boolean inWord = false;
    for (int i = 0; i < rule.length() && out.length() < MAX_LENGTH; i++) {
      char c = rule.charAt(i);
      boolean fits = Unicode.isAscii(c) && Character.isLetterOrDigit(c);
      if (fits) {
        out.append(inWord ? c : Character.toUpperCase(c));
      }
      inWord = fits;
    }
    return out.isEmpty() ? "Rule" : out.toString();
  }

  private static String suffix(ProductionId key, NormalForm form) {
    boolean twin =
        key.context() == ProductionId.Context.LEXICAL
            && form.productions()
                .containsKey(new ProductionId(key.rule(), ProductionId.Context.TOKEN));
    return (twin ? "InToken" : "")
        + (key.skip() > 0 ? "Skipping" + key.skip() : "")
        + (key.above() > 0 ? "Above" + key.above() : "")
        + (key.excluding() ? "Excluded" : "")
        + switch (key.use()) {
          case RULE, CONTEST -> "";
          case SKIP -> key.number() == 0 ? "" : String.valueOf(key.number());
          case OPERAND -> "Operand" + key.number();
          case LOOSER -> "Looser" + key.number();
          case OUTERMOST -> "Outermost";
          case LAZY -> "Operand";
          case EMPTY -> "Empty";
          case PART -> "Part" + key.number();
          case ENTRY -> "Entry";
        };
  }

  private String name(ProductionId key) {
    return names.computeIfAbsent(key, this::freshName);
  }

  public String constant(ProductionId key) {
    return constants.computeIfAbsent(key, unused -> "R_" + upperSnake(name(key)));
  }

  private static String upperSnake(String camel) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < camel.length(); i++) {
      char c = camel.charAt(i);
      boolean beginsWord =
          i > 0 && Character.isUpperCase(c) && Character.isLowerCase(camel.charAt(i - 1));
      out.append(beginsWord ? "_" : "").append(Character.toUpperCase(c));
    }
    return out.toString();
  }

  public String definition(ProductionId key) {
    return "define" + name(key);
  }

  public String method(ProductionId key, Output output) {
    return (output == Output.NOTHING ? "match" : output == Output.VALUE ? "parse" : "tree")
        + name(key);
  }

  /** What to call a capture, in upper camel case: by its label, else by its rule. May be empty. */
  public String capture(@Nullable Expr item) {
    String label = item == null ? null : labels.get(item);
    if (label != null) {
      return camel(label);
    }
    for (Expr part : item == null ? List.<Expr>of() : item.parts()) {
      String name = capture(part);
      if (!name.isEmpty()) {
        return name;
      }
    }
    return item instanceof Expr.Ref ref ? camel(ref.name()) : "";
  }

  private void findLabels(Expr expr, @Nullable String outer) {
    String label =
        expr instanceof Expr.Labelled labelled && labelled.isCaptured() ? labelled.label() : outer;
    if (label != null) {
      labels.put(expr, label);
    }
    expr.parts().forEach(part -> findLabels(part, label));
  }

  /** The rule that a production comes from. */
  public CodeBlock comment(ProductionId key) {
    return comments.computeIfAbsent(key, this::describe);
  }

  private CodeBlock describe(ProductionId key) {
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
          case CONTEST -> "The longest token";
          case SKIP ->
              key.number() > 0 || grammar.skip() == null
                  ? "Skipped text"
                  : "Skipped: " + Printer.print(grammar.skip());
        });
  }
}
