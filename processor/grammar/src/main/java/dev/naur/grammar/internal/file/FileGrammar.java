package dev.naur.grammar.internal.file;

import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemRenderer;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes a grammar's files through the stages that a request needs. Each start rule is assembled
 * anew, since the entry decides which prose matters and which terminals are tokens. Every method
 * throws {@link InvalidGrammar} for errors.
 */
public final class FileGrammar {
  private final List<FileText> files;
  private final Options options;
  private final Map<String, StartRule> starts = new ConcurrentHashMap<>();

  private volatile @Nullable List<String> warnings;

  /** What the whole pipeline gives, with its warnings. */
  public record Analysis(Pipeline.Result result, List<Problem> warnings) {}

  /** Nothing is checked yet. */
  public FileGrammar(List<FileText> files, Options options) {
    this.files = files;
    this.options = options;
  }

  /** Checks all rules, and gives the names of those that may start a parse. */
  public List<String> rules() {
    return FileFrontend.startRules(assemble(null).table()).stream().map(rule -> rule.name).toList();
  }

  /**
   * Takes the name of a rule, or "" for the first.
   *
   * @throws IllegalArgumentException if there is no such rule
   */
  public StartRule start(String rule) {
    return starts.computeIfAbsent(
        rule, unused -> withinStack(() -> StartRule.of(withEntry(assemble(rule), rule).grammar())));
  }

  /** Runs every check from a rule, which is named as for {@link #start}. */
  public Analysis analyse(String rule) {
    List<Problem> problems = new ArrayList<>();
    Pipeline.Result result =
        withinStack(() -> Pipeline.run(new FileFrontend(files, options, rule), problems));
    if (result == null) {
      throw invalid(problems);
    }
    withEntry(withRules(result.assembled()), rule);
    return new Analysis(result, Problems.toReport(problems));
  }

  public List<String> warnings() {
    List<String> known = warnings;
    if (known == null) {
      known = render(analyse("").warnings());
      warnings = known;
    }
    return known;
  }

  public static List<String> render(List<Problem> problems) {
    return Problems.toReport(problems).stream()
        .map(problem -> ProblemRenderer.render(problem, null))
        // A file has no place for that annotation.
        .map(text -> text.replaceFirst("\n[^\n]*@SuppressWarnings[^\n]*$", ""))
        .toList();
  }

  private AssembledGrammar assemble(@Nullable String start) {
    List<Problem> problems = new ArrayList<>();
    AssembledGrammar assembled =
        withinStack(() -> Assembler.assemble(new FileFrontend(files, options, start), problems));
    problems.addAll(withinStack(() -> Checks.errors(assembled.grammar())));
    if (Problems.hasError(problems)) {
      throw invalid(problems);
    }
    return withRules(assembled);
  }

  private AssembledGrammar withRules(AssembledGrammar assembled) {
    if (FileFrontend.startRules(assembled.table()).isEmpty()) {
      throw FileText.unreadable(files.get(0).name() + " has no rule");
    }
    return assembled;
  }

  private static AssembledGrammar withEntry(AssembledGrammar assembled, String rule) {
    if (!assembled.grammar().entries().isEmpty()) {
      return assembled;
    }
    RuleTable table = assembled.table();
    List<RuleDraft> found = table.candidates(rule);
    throw new IllegalArgumentException(
        found.size() > 1
            ? RuleTable.ambiguity(rule, found)
            : found.isEmpty()
                ? "there is no rule <"
                    + rule
                    + ">"
                    + table.suggestion(rule).map(". "::concat).orElse("")
                : "<" + rule + "> is a template, and cannot start a parse");
  }

  private static InvalidGrammar invalid(List<Problem> problems) {
    return new InvalidGrammar(
        render(problems.stream().filter(problem -> problem.code().isError()).toList()));
  }

  /** The readers bound the nesting within a rule, but the caller's stack may be small. */
  private <T> T withinStack(Supplier<T> stage) {
    try {
      return stage.get();
    } catch (StackOverflowError e) {
      throw FileText.unreadable(
          files.get(0).name() + ": the rules are nested too deep for this thread's stack");
    }
  }
}
