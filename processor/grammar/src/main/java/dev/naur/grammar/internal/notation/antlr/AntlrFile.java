package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One {@code .g4} file. Its head is read at once, and its rules when their options are known. */
final class AntlrFile {
  final AntlrScanner scanner;
  final Expr.Ref name;
  final Map<String, Expr.Ref> options = new HashMap<>();
  final List<Expr.Ref> imports = new ArrayList<>();
  final List<Expr.Ref> tokens = new ArrayList<>();
  final List<String> modes = new ArrayList<>();
  final List<Place> predicates = new ArrayList<>();

  /** Whether it begins with {@code parser grammar}. */
  final boolean isParser;

  /**
   * Reads the head.
   *
   * @throws SyntaxError at the first mistake
   */
  AntlrFile(RuleText text) {
    this.scanner = new AntlrScanner(text);
    scanner.passSpace();
    this.isParser = !scanner.takeWord("lexer") && scanner.takeWord("parser");
    if (!scanner.takeWord("grammar")) {
      throw scanner.expected("a line such as \"grammar Name;\"");
    }
    this.name = scanner.ref("the grammar's name");
    scanner.expect(";");
    for (boolean goesOn = true; goesOn; ) {
      goesOn = scanner.options(options) || scanner.namedAction() || imports() || names();
    }
  }

  private boolean imports() {
    if (!scanner.takeWord("import")) {
      return false;
    }
    do {
      Expr.Ref first = scanner.ref("the name of a grammar");
      imports.add(scanner.take("=") ? scanner.ref("the name of a grammar") : first);
    } while (scanner.take(","));
    scanner.expect(";");
    return true;
  }

  private boolean names() {
    boolean areTokens = scanner.takeWord("tokens", "{");
    if (!areTokens && !scanner.takeWord("channels", "{")) {
      return false;
    }
    while (!scanner.take("}")) {
      Expr.Ref declared = scanner.ref("a name or '}'");
      if (areTokens && AntlrScanner.isToken(declared.name())) {
        tokens.add(declared);
      }
      scanner.take(",");
    }
    return true;
  }

  /** The grammar whose lexer it uses, or whose names of tokens. */
  Expr.@Nullable Ref vocabulary() {
    return options.get("tokenVocab");
  }

  /** Whether an import or a {@code tokenVocab} of this name means it. */
  boolean isCalled(String wanted) {
    String file = String.valueOf(scanner.in.source.file()).replace('\\', '/');
    return name.name().equals(wanted) || ("/" + file).endsWith("/" + wanted + ".g4");
  }

  static boolean ignoresCase(Map<String, Expr.Ref> options, boolean otherwise) {
    Expr.Ref value = options.get("caseInsensitive");
    return value == null ? otherwise : value.name().equals("true");
  }

  /**
   * Reads the rest, once.
   *
   * @throws SyntaxError at the first mistake
   */
  List<AntlrRule> rules(boolean ignoresCase) {
    List<AntlrRule> rules = new ArrayList<>();
    Set<String> names = new HashSet<>();
    String mode = Lexer.DEFAULT_MODE;
    while (!scanner.in.atEnd()) {
      if (scanner.takeWord("mode")) {
        mode = scanner.name("the name of a mode");
        modes.add(mode);
        scanner.expect(";");
        continue;
      }
      AntlrRule rule = new AntlrRule(this, mode, ignoresCase);
      if (!names.add(rule.name())) {
        throw new SyntaxError(
            ProblemCode.CONFLICTING_RULE,
            "this file already has a rule " + rule.name() + "; join the two with |",
            rule.head.place());
      }
      rules.add(rule);
    }
    return rules;
  }
}
