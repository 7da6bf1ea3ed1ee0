package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.ambiguity.search.ElseForms;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Why two parses differ.
 *
 * @param rules those at fault: two findings of a kind that share one are the same mistake
 * @param advice how to settle it
 */
record Cause(Kind kind, Set<String> rules, String advice) {
  /** The usual mistakes. */
  enum Kind {
    PARTED_ELSE,
    OPERATORS,
    LITERAL_IS_TOKEN,
    OVERLAP,
    BOUNDARY
  }

  boolean isSameMistakeAs(Cause other) {
    return kind == other.kind && rules.stream().anyMatch(other.rules::contains);
  }

  /** Tells the causes in one grammar. */
  static final class Finder {
    private final Grammar grammar;
    private final DanglingElse dangling;
    private final RuleGraph uses;

    Finder(Grammar grammar, DanglingElse dangling) {
      this.grammar = grammar;
      this.dangling = dangling;
      this.uses = RuleGraph.uses(grammar);
    }

    Cause of(ParseDifference d) {
      Set<String> top = Set.of(d.preferred().rule().name());
      if (dangling.areParted(skipWrappers(d.preferred()), skipWrappers(d.other()))) {
        return new Cause(
            Kind.PARTED_ELSE,
            top,
            "Write the two forms next to each other, as alternatives of one rule. Then they count"
                + " as one until they part, and the longer ending joins the nearest.");
      }
      return literalIsToken(d, d.onlyPreferred(), d.onlyOther())
          .or(() -> literalIsToken(d, d.onlyOther(), d.onlyPreferred()))
          .or(() -> operators(d))
          .orElseGet(() -> overlapOrBoundary(d, top));
    }

    private static Cause overlapOrBoundary(ParseDifference d, Set<String> top) {
      if (d.preferred().source.index() != d.other().source.index()) {
        return new Cause(
            Kind.OVERLAP,
            top,
            "Both alternatives match, and the order of preference decides. Remove the overlap, or"
                + " exclude it from one of them with a difference (a - b) or a lookahead (!b a).");
      }
      return new Cause(
          Kind.BOUNDARY,
          top,
          "The items of this alternative can share the text in two ways. Put a separator between"
              + " them, make the first a @Token so that it gives nothing back, or guard one with a"
              + " lookahead (!).");
    }

    private Optional<Cause> literalIsToken(
        ParseDifference d, List<Derivation> withToken, List<Derivation> withLiteral) {
      for (Derivation token : withToken) {
        String text = d.text(token);
        if (token.rule().is(Rule.Trait.TOKEN)
            && withLiteral.stream().anyMatch(part -> readsAsLiteral(part, token, text))) {
          String name = "<" + token.rule().shown() + ">";
          boolean keyword =
              grammar.skipsAnything()
                  && Unicode.isLetter(text.codePointAt(0))
                  && Unicode.isLetterOrDigit(text.codePointBefore(text.length()));
          String advice =
              Printer.quote(text)
                  + " is also a "
                  + name
                  + (keyword
                      ? ". Reserve all keywords with @Token(value = ..., notKeyword = true), or"
                          + " this one with a difference: "
                      : ". Exclude it with a difference: ")
                  + name
                  + " ::= ... - "
                  + Printer.quote(text);
          return Optional.of(new Cause(Kind.LITERAL_IS_TOKEN, Set.of(token.rule().name()), advice));
        }
      }
      return Optional.empty();
    }

    private boolean readsAsLiteral(Derivation part, Derivation token, String text) {
      return !part.rule().is(Rule.Trait.TOKEN)
          && part.start <= token.start
          && token.end <= part.end
          && part.children.stream().noneMatch(c -> c.start < token.end && token.start < c.end)
          && Exprs.all(part.source.alternative().body()).stream()
              .anyMatch(
                  e ->
                      e instanceof Expr.Literal literal
                          && ((literal.ignoreCase() || grammar.lexing().ignoreCase())
                              ? Unicode.fold(literal.text()).equals(Unicode.fold(text))
                              : literal.text().equals(text)));
    }

    private Optional<Cause> operators(ParseDifference d) {
      Derivation a = skipWrappers(d.preferred());
      Derivation b = skipWrappers(d.other());
      if (!isOperator(a) || !isOperator(b) || !(nests(a, b) && nests(b, a))) {
        return Optional.empty();
      }
      Set<String> rules = new HashSet<>(List.of(a.rule().name(), b.rule().name()));
      a.children.forEach(child -> rules.add(child.rule().name()));
      rules.removeIf(rule -> !uses.together(rule, a.rule().name()));
      boolean direct = isOwnOperator(a) && isOwnOperator(b);
      return Optional.of(
          new Cause(
              Kind.OPERATORS,
              rules,
              (direct
                      ? "Give each operator alternative a level"
                      : "Write the operators as alternatives of the rule that they take as operands,"
                          + " each with a level")
                  + ": %left 1, %right 2 or %nonassoc 3 for infix, %prec 4 for prefix and postfix."
                  + " A higher level binds tighter."));
    }

    private static Derivation skipWrappers(Derivation top) {
      Derivation d = top;
      while (d.children.size() == 1
          && d.children.get(0).start == d.start
          && d.children.get(0).end == d.end) {
        d = d.children.get(0);
      }
      return d;
    }

    /** Whether one has the other's operator in an operand. */
    private static boolean nests(Derivation outer, Derivation other) {
      return outer.all().stream()
          .skip(1)
          .anyMatch(
              d ->
                  d.rule().name().equals(other.rule().name())
                      && d.source.index() == other.source.index());
    }

    private boolean isOperator(Derivation d) {
      return d.source.alternative().level() == null
          && operands(d).stream().anyMatch(rule -> uses.together(rule, d.rule().name()));
    }

    private static boolean isOwnOperator(Derivation d) {
      return operands(d).contains(d.rule().name());
    }

    /** The rules that its alternative begins and ends with. */
    private static List<String> operands(Derivation d) {
      List<Expr> items = ElseForms.items(d.source.alternative().body());
      return items.size() < 2
          ? List.of()
          : Exprs.refs(List.of(items.get(0), items.get(items.size() - 1))).stream()
              .map(Expr.Ref::name)
              .toList();
    }
  }
}
