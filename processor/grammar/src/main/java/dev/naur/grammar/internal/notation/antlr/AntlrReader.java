package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.internal.text.Escapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files of one ANTLR grammar: a combined one, or a lexer and a parser, with imports. */
public final class AntlrReader {
  private static final int MAX_PREDICATES_SHOWN = 3;

  private final List<AntlrFile> files = new ArrayList<>();
  private final Set<AntlrFile> read = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The file that is no import and has the lexer's rules; and the same for the parser's. */
  private @Nullable AntlrFile lexerFile;

  private @Nullable AntlrFile parserFile;
  private final List<AntlrRule> lexerRules = new ArrayList<>();
  private final List<AntlrRule> parserRules = new ArrayList<>();

  private AntlrReader() {}

  /** The names of the files that a grammar needs beside it. Each is a plain name and an ending. */
  public static List<String> companions(RuleText text) {
    try {
      AntlrFile file = new AntlrFile(text);
      List<Expr.Ref> names = new ArrayList<>(file.imports);
      Expr.Ref vocabulary = file.vocabulary();
      if (vocabulary != null
          && vocabulary.name().codePoints().allMatch(Cursor::isNameChar)
          && (file.isParser || file.rules(false).stream().noneMatch(AntlrRule::isToken))) {
        names.add(vocabulary);
      }
      return names.stream().map(name -> name.name() + ".g4").toList();
    } catch (SyntaxError e) {
      // It is reported when the grammar is read.
      return List.of();
    }
  }

  public static AntlrGrammar read(List<RuleText> texts) {
    AntlrReader reader = new AntlrReader();
    try {
      texts.forEach(text -> reader.files.add(new AntlrFile(text)));
      reader.readRules();
      reader.reportCode();
      if (!Problems.hasError(reader.problems)) {
        return reader.grammar();
      }
    } catch (SyntaxError e) {
      reader.problems.add(e.problem());
    }
    return new AntlrGrammar(List.of(), null, Map.of(), reader.problems);
  }

  private void readRules() {
    List<AntlrFile> roots = new ArrayList<>(files);
    for (AntlrFile file : files) {
      file.imports.forEach(name -> roots.remove(named(name)));
    }
    if (roots.isEmpty()) {
      throw unreadable("these grammars import each other", files.get(0).imports.get(0));
    }
    for (AntlrFile root : roots) {
      List<AntlrRule> rules = withImports(root);
      if (rules.stream().anyMatch(AntlrRule::isToken)) {
        lexerFile = only(lexerFile, root, "lexer");
      }
      if (!rules.stream().allMatch(AntlrRule::isToken)) {
        parserFile = only(parserFile, root, "parser");
      }
      rules.forEach(rule -> (rule.isToken() ? lexerRules : parserRules).add(rule));
    }
    AntlrFile parser = parserFile;
    if (parser == null && lexerFile == null) {
      throw unreadable("this grammar has no rule", roots.get(0).name);
    } else if (parser != null && lexerFile == null && parser.vocabulary() != null) {
      named(parser.vocabulary());
    } else if (parser != null && lexerFile == null && parser.isParser) {
      throw unreadable("this parser has no lexer; give the lexer's file too", parser.name);
    }
  }

  /** Of rules of one name, a grammar's own holds, and then that of the earlier import. */
  private List<AntlrRule> withImports(AntlrFile root) {
    Map<String, AntlrRule> rules = new LinkedHashMap<>();
    Deque<AntlrFile> pending = new ArrayDeque<>(List.of(root));
    Set<AntlrFile> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      AntlrFile file = pending.pop();
      if (seen.add(file)) {
        // A lexer and a parser may both import one file.
        AntlrFile unread = read.add(file) ? file : new AntlrFile(file.scanner.in.source);
        unread
            .rules(AntlrFile.ignoresCase(root.options, false))
            .forEach(rule -> rules.putIfAbsent(rule.name(), rule));
        for (int i = file.imports.size() - 1; i >= 0; i--) {
          pending.push(named(file.imports.get(i)));
        }
      }
    }
    Expr.Ref superClass = root.options.get("superClass");
    if (superClass != null) {
      problems.add(
          new Problem(
              ProblemCode.UNSUPPORTED,
              "superClass is not supported, as the code of "
                  + Escapes.visible(superClass.name())
                  + " may change the language; if it does not, remove the option, and put the code into @Action methods."
                  + " Naur's own notation has @Indentation, $label and @Custom for what such a class does.",
              superClass.place()));
    }
    return List.copyOf(rules.values());
  }

  private AntlrFile named(Expr.Ref name) {
    for (AntlrFile file : files) {
      if (file.isCalled(name.name())) {
        return file;
      }
    }
    throw unreadable(
        "cannot find the grammar %s; put %<s.g4 beside this file."
            .formatted(Escapes.visible(name.name())),
        name);
  }

  private static AntlrFile only(@Nullable AntlrFile earlier, AntlrFile file, String part) {
    if (earlier != null) {
      throw new SyntaxError(
          ProblemCode.CONFLICTING_RULE,
          "%s and %s both have %s rules, and neither imports the other; give only one of them."
              .formatted(earlier.name.name(), file.name.name(), part),
          file.name.place());
    }
    return file;
  }

  private static SyntaxError unreadable(String message, Expr.Ref at) {
    return new SyntaxError(ProblemCode.UNREADABLE_GRAMMAR, message, at.place());
  }

  private void reportCode() {
    List<Place> code = new ArrayList<>();
    for (AntlrFile file : read) {
      code.addAll(file.scanner.code);
      for (Place predicate : file.predicates.stream().limit(MAX_PREDICATES_SHOWN).toList()) {
        String text = predicate.source().text();
        problems.add(
            new Problem(
                ProblemCode.UNSUPPORTED,
                "the predicate "
                    + Escapes.quoteShort(text, predicate.start(), predicate.end())
                    + " is not supported, as its code decides what matches; remove it, and throw a Rejection from an @Action where the test fails."
                    + " Naur's own notation has the lookaheads & and !, and @Custom.",
                predicate));
      }
    }
    if (!code.isEmpty() && problems.isEmpty()) {
      problems.add(
          new Problem(
              ProblemCode.EMBEDDED_CODE,
              "this action is passed over"
                  + (code.size() == 1
                      ? ""
                      : ", and so is all other code, in " + code.size() + " places in all")
                  + "; make values with @Action. If the code changes tokens or modes, write that as commands after ->.",
              code.get(0)));
    }
  }

  private AntlrGrammar grammar() {
    AntlrFile main = Objects.requireNonNull(lexerFile != null ? lexerFile : parserFile);
    Vocabulary vocabulary = new Vocabulary(List.copyOf(read), lexerRules, parserRules);
    Lexer lexer = vocabulary.lexer(AntlrFile.ignoresCase(main.options, false));
    Wildcards wildcards = new Wildcards(lexer);
    List<Definition> definitions = new ArrayList<>();
    Map<String, List<String>> labels = new HashMap<>();
    for (AntlrRule rule : parserRules) {
      List<Alternative> alternatives = new ArrayList<>();
      for (Alternative written : rule.alternatives) {
        alternatives.add(new Alternative(wildcards.expand(written.body()), written.level(), null));
      }
      definitions.add(define(rule.head, alternatives));
      labels.put(rule.name(), rule.labels);
    }
    lexerRules.forEach(rule -> definitions.add(define(rule.head, rule.alternatives)));
    for (Expr.Ref name : vocabulary.withoutRules()) {
      List<Expr> givers = new ArrayList<>();
      for (Lexer.Token rule : lexer.rules()) {
        if (name.name().equals(rule.type())) {
          givers.add(new Expr.Ref(rule.name(), List.of(), name.place()));
        }
      }
      Expr body =
          givers.isEmpty() ? Wildcards.nothing(name.place()) : Groups.choice(givers, name.place());
      definitions.add(define(name, List.of(new Alternative(body, null, null))));
    }
    return new AntlrGrammar(definitions, lexer, labels, problems);
  }

  private static Definition define(Expr.Ref head, List<Alternative> alternatives) {
    return new Definition(head.name(), List.of(), false, alternatives, head.place());
  }
}
