package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds all tokens of a grammar: its lexer's rules, its literals, and names without a rule. */
final class Vocabulary {
  private final List<AntlrRule> lexerRules;
  private final Set<String> modes = new LinkedHashSet<>(List.of(Lexer.DEFAULT_MODE));
  private final List<Expr.Literal> literals = new ArrayList<>();

  /** Where each name without a rule first stands. */
  private final Map<String, Expr.Ref> undefined = new LinkedHashMap<>();

  Vocabulary(List<AntlrFile> files, List<AntlrRule> lexerRules, List<AntlrRule> parserRules) {
    this.lexerRules = lexerRules;
    for (AntlrFile file : files) {
      modes.addAll(file.modes);
      file.tokens.forEach(token -> undefined.putIfAbsent(token.name(), token));
    }
    for (AntlrRule rule : parserRules) {
      for (Alternative alternative : rule.alternatives) {
        for (Expr expr : Exprs.all(alternative.body())) {
          if (expr instanceof Expr.Literal literal) {
            literals.add(literal);
          } else if (expr instanceof Expr.Ref ref && AntlrScanner.isToken(ref.name())) {
            undefined.putIfAbsent(ref.name(), ref);
          }
        }
      }
    }
    lexerRules.forEach(rule -> undefined.remove(rule.name()));
  }

  /** The tokens that only a {@code type} command can give. */
  List<Expr.Ref> withoutRules() {
    return List.copyOf(undefined.values());
  }

  Lexer lexer(boolean ignoresCase) {
    Set<String> idle = new HashSet<>(undefined.keySet());
    Set<String> types = new HashSet<>(idle);
    Map<String, List<AntlrRule>> byLiteral = new HashMap<>();
    for (AntlrRule rule : lexerRules) {
      (rule.isFragment ? idle : types).add(rule.name());
      Expr.Literal literal = rule.literal();
      if (literal != null) {
        byLiteral.computeIfAbsent(spelling(literal), unused -> new ArrayList<>()).add(rule);
      }
    }
    Set<String> unnamed = new LinkedHashSet<>();
    Map<String, String> spellings = new HashMap<>();
    for (Expr.Literal literal : literals) {
      List<AntlrRule> names = byLiteral.getOrDefault(spelling(literal), List.of());
      check(literal, names, spellings.computeIfAbsent(literal.text(), text -> spelling(literal)));
      if (names.isEmpty()) {
        unnamed.add(literal.text());
      }
    }
    List<Lexer.Token> rules = new ArrayList<>();
    for (AntlrRule rule : lexerRules) {
      Expr.Literal literal = rule.literal();
      // ANTLR knows a literal by its spelling: beside A : '\t', a parser's quoted tab is a new
      // token.
      boolean names =
          literal != null
              && spellings
                  .computeIfAbsent(literal.text(), text -> spelling(literal))
                  .equals(spelling(literal));
      if (!rule.isFragment) {
        String text = names && literal != null ? literal.text() : null;
        rules.add(new Lexer.Token(rule.name(), rule.mode, text, commands(rule, types)));
      }
    }
    return new Lexer(List.copyOf(unnamed), rules, idle, List.copyOf(modes), ignoresCase);
  }

  private static String spelling(Expr.Literal literal) {
    Place place = literal.place();
    return place.source().text().substring(place.start(), place.end());
  }

  private static void check(Expr.Literal literal, List<AntlrRule> names, String firstSpelling) {
    if (names.size() > 1) {
      throw new SyntaxError(
          ProblemCode.CONFLICTING_RULE,
          "this literal could mean %s or %s; write the name of one."
              .formatted(names.get(0).name(), names.get(1).name()),
          literal.place());
    } else if (!spelling(literal).equals(firstSpelling)) {
      throw new SyntaxError(
          ProblemCode.UNSUPPORTED,
          "two spellings of one literal are not supported: ANTLR would never match this one; write it as "
              + firstSpelling
              + ".",
          literal.place());
    }
  }

  private List<Lexer.Command> commands(AntlrRule rule, Set<String> types) {
    List<Lexer.Command> commands = new ArrayList<>();
    for (int i = 0; i < rule.commands.size(); i++) {
      Lexer.Command command = rule.commands.get(i);
      String name = command.argument();
      Place place = rule.arguments.get(i);
      boolean isType = command.verb() == Lexer.Verb.TYPE;
      if (!isType && name.equals("0")) {
        commands.add(new Lexer.Command(command.verb(), Lexer.DEFAULT_MODE));
      } else if (name.isEmpty() || (isType ? types : modes).contains(name)) {
        commands.add(command);
      } else if (Cursor.isDigit(name.charAt(0)) || name.equals("EOF")) {
        throw new SyntaxError(
            ProblemCode.UNSUPPORTED,
            (isType ? "type(%s)" : "mode number %s").formatted(name)
                + " is not supported; write the name of a "
                + (isType ? "token" : "mode"),
            place);
      } else {
        throw new SyntaxError(
            ProblemCode.UNDEFINED_RULE,
            isType
                ? "there is no token " + name + "; give it a rule, or list it in tokens { }"
                : "there is no mode " + name,
            place);
      }
    }
    return commands;
  }
}
