package dev.naur.grammar.internal.pipeline;

import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.model.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * A grammar of text alone, with one entry that gives a tree.
 *
 * @param start the entry's rule, or null for the first
 */
public record TextGrammar(Layer layer, String start) implements Frontend {
  private static final Place NOWHERE = new Place(new RuleText(99, "", null), 0, 0);

  /**
   * A grammar whose entry is {@code <s>}. Further parts of the text begin with {@code @rule},
   * {@code @token} or {@code @skip}; with {@code @imported} or {@code @abnf} for a file; or with
   * {@code @custom} and a name.
   */
  public static TextGrammar of(String text) {
    return new TextGrammar(layer("G", text), "s");
  }

  public static TextGrammar fromFirstRule(Declaration... declarations) {
    return new TextGrammar(new Layer("G", NOWHERE, List.of(), List.of(declarations), false), null);
  }

  /** The layer of a text that is marked as for {@link #of}. */
  public static Layer layer(String name, String text, Layer... parents) {
    List<Declaration> declarations = new ArrayList<>();
    for (String part : text.split("(?=@(rule|token|skip|imported|abnf|custom) )", -1)) {
      String mark = part.startsWith("@") ? part.substring(0, part.indexOf(' ') + 1) : "";
      declarations.add(declaration(declarations.size(), mark, part.substring(mark.length())));
    }
    return new Layer(name, NOWHERE, List.of(parents), declarations, false);
  }

  public static Declaration file(int origin, String name, String content) {
    return new Declaration(Declaration.Kind.FILE, new RuleText(origin, content, name), null);
  }

  private static Declaration declaration(int origin, String mark, String text) {
    RuleText source = new RuleText(origin, text, null);
    return switch (mark.strip()) {
      case "@token" -> new Declaration(Declaration.Kind.TOKEN, source, null);
      case "@skip" -> new Declaration(Declaration.Kind.SKIP, source, null);
      case "@imported" -> file(origin, "imported.bnf", text);
      case "@abnf" -> file(origin, "imported.abnf", text);
      case "@custom" ->
          new Declaration(Declaration.Kind.CUSTOM, source, new Custom(text.split("\\W", -1)[0]));
      default -> new Declaration(Declaration.Kind.RULE, source, null);
    };
  }

  @Override
  public List<Entry> entries(RuleTable table) {
    String name =
        start != null ? start : table.rules().stream().map(r -> r.name).findFirst().orElse("s");
    return List.of(new Entry(name, new Expr.Ref(name, List.of(), NOWHERE), true, null));
  }

  private record Custom(String name) implements MemberHandle {
    @Override
    public Role role() {
      return Role.CUSTOM;
    }

    @Override
    public String ruleName() {
      return name;
    }

    @Override
    public Object identity() {
      return this;
    }

    @Override
    public Object resultKey() {
      return Value.Type.UNKNOWN;
    }

    @Override
    public boolean givesTree() {
      return false;
    }

    @Override
    public Value.Invoke parser() {
      Value.Type type = Value.Type.UNKNOWN;
      return new Value.Invoke(
          Value.Invoke.Kind.STATIC_METHOD, type, name, List.of(), List.of(), type);
    }
  }
}
