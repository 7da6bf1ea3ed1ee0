package dev.naur.grammar.internal.lexer;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a grammar's lexer in their order, and the char that stands for each token. */
public final class TokenCodes {
  /** The control chars go to the first tokens, as the engines read ASCII fastest. */
  private static final char LAST_CONTROL = 0x1F;

  private static final char PRIVATE_USE = 0xE000;

  public final Grammar grammar;
  public final Lexer lexer;

  /** All rules of all modes. That of a literal without a name is called by {@link #nameOf}. */
  public final List<Lexer.Token> rules = new ArrayList<>();

  private final Map<String, Expr> patterns = new HashMap<>();
  private final Map<String, String> namesOfLiterals = new HashMap<>();
  private final Map<String, Character> codes = new LinkedHashMap<>();
  private final Map<String, Character> skipped = new LinkedHashMap<>();

  /** The tokens whose text may be another than their own rule's. */
  private final Set<String> varying = new HashSet<>();

  private final BitSet taken = new BitSet();

  /** Takes a grammar without errors. What an heir adds comes first, as in one that imports. */
  public TokenCodes(Grammar grammar, Lexer lexer) {
    this.grammar = grammar;
    this.lexer = lexer;
    addLiterals();
    Set<String> known = lexer.names();
    for (Rule rule : grammar.rules().values()) {
      if (rule.is(Rule.Trait.TOKEN) && !known.contains(rule.name())) {
        rules.add(new Lexer.Token(rule.name(), Lexer.DEFAULT_MODE, null, List.of()));
      }
    }
    rules.addAll(lexer.rules());
    findVarying();
    for (Lexer.Token rule : rules) {
      if (rule.type() == null
          || rule.commands().stream().anyMatch(c -> c.verb() == Lexer.Verb.HIDE)) {
        skipped.put(rule.name(), newCode(null));
      }
    }
    patterns.keySet().stream().sorted().forEach(name -> codes.put(name, newCode(literal(name))));
    for (Rule rule : grammar.rules().values()) {
      if (rule.is(Rule.Trait.TOKEN)) {
        codes.put(rule.name(), newCode(literal(rule.name())));
      }
    }
  }

  private void addLiterals() {
    for (Lexer.Token rule : lexer.rules()) {
      if (rule.literal() != null
          && pattern(rule.name()) instanceof Expr.Literal own
          && own.text().equals(rule.literal())) {
        namesOfLiterals.putIfAbsent(own.text(), rule.name());
      }
    }
    Place first = grammar.rules().values().iterator().next().place();
    lexer.literals().forEach(text -> addLiteral(new Expr.Literal(text, false, first)));
    for (Rule rule : grammar.rules().values()) {
      for (Expr expr : rule.is(Rule.Trait.TOKEN) ? List.<Expr>of() : Exprs.all(rule)) {
        if (expr instanceof Expr.Literal literal) {
          addLiteral(literal);
        }
      }
    }
  }

  private void addLiteral(Expr.Literal literal) {
    String text = literal.text();
    String name = "'" + text;
    if (namesOfLiterals.putIfAbsent(text, name) == null) {
      rules.add(new Lexer.Token(name, Lexer.DEFAULT_MODE, text, List.of()));
      boolean ignoresCase = lexer.ignoresCase() || literal.ignoreCase();
      patterns.put(name, new Expr.Literal(text, ignoresCase, literal.place()));
    }
  }

  private void findVarying() {
    Set<String> afterMore = new HashSet<>();
    for (Lexer.Token rule : rules) {
      if (rule.outcome().verb() == Lexer.Verb.MORE) {
        List<String> next = List.of(rule.mode());
        for (Lexer.Command command : rule.commands()) {
          if (command.verb() == Lexer.Verb.POP_MODE) {
            next = lexer.modes();
          } else if (command.verb() == Lexer.Verb.MODE || command.verb() == Lexer.Verb.PUSH_MODE) {
            next = List.of(command.argument());
          }
        }
        afterMore.addAll(next);
      }
    }
    for (Lexer.Token rule : rules) {
      String type = rule.type();
      if (type != null && (afterMore.contains(rule.mode()) || !hasTextOf(rule.name(), type))) {
        varying.add(type);
      }
    }
  }

  private boolean hasTextOf(String rule, String type) {
    return pattern(rule) instanceof Expr.Literal own
        && pattern(type) instanceof Expr.Literal other
        && own.text().equals(other.text());
  }

  /** A sign stands for itself, so that errors can tell which bracket is still open. */
  private char newCode(Expr.@Nullable Literal literal) {
    int code = literal == null || literal.text().length() > 1 ? 0 : literal.text().charAt(0);
    if (code <= ' ' || code >= Lexicon.FILLER || Words.isPart(code) || taken.get(code)) {
      code = literal == null ? taken.nextClearBit(1) : PRIVATE_USE;
      code = code <= LAST_CONTROL ? code : taken.nextClearBit(PRIVATE_USE);
    }
    taken.set(code);
    return (char) code;
  }

  /** What a rule matches. */
  public Expr pattern(String rule) {
    Expr literal = patterns.get(rule);
    if (literal != null) {
      return literal;
    }
    List<Expr> branches = grammar.rule(rule).bodies();
    return branches.size() == 1
        ? branches.get(0)
        : new Expr.Choice(branches, branches.get(0).place());
  }

  /** The one text of a token, its case aside; or null if it may have others. */
  public Expr.@Nullable Literal literal(String token) {
    return !varying.contains(token) && pattern(token) instanceof Expr.Literal only ? only : null;
  }

  /** The token for which a literal of a parser rule stands. */
  public String nameOf(Expr.Literal literal) {
    return Objects.requireNonNull(namesOfLiterals.get(literal.text()));
  }

  public char code(String token) {
    return Objects.requireNonNull(codes.get(token));
  }

  /** The rules whose matches the parser may not see, each with the code for those. */
  public Map<String, Character> skipped() {
    return skipped;
  }
}
