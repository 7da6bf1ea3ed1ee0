package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.Completion;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Span;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.result.CompletionImpl;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.table.Completer;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what may stand at a cursor: on the tables, or else from what backtracking expects. */
final class CompletionDriver {
  private CompletionDriver() {}

  static List<Completion> complete(GraphParser<?> parser, CharSequence text, int offset) {
    Objects.checkFromToIndex(0, offset, text.length());
    Source before = new Source(text.subSequence(0, offset).toString(), null);
    ParseError refusal = ParseDriver.refusal(request(parser, before));
    if (refusal != null) {
      return new FailureImpl<List<Completion>>(refusal).orElseThrow();
    }
    Completer.Found found = onTables(parser, before);
    List<Completion> all =
        new ArrayList<>(
            found == null
                ? expected(parser, before)
                : found.hasError() ? afterRepairs(parser, before) : found.completions());
    all.sort(CompletionImpl.ORDER);
    return List.copyOf(all);
  }

  private static Completer.@Nullable Found onTables(GraphParser<?> parser, Source source) {
    RuleSet rules = parser.layout();
    Lexicon lexicon = rules == null ? null : rules.lexicon();
    if (rules == null || lexicon == null) {
      return onTables(parser, source, source.text().length());
    }
    LexedCompletion word = new LexedCompletion(lexicon, source, parser.limits());
    Rule skip = rules.skipRule();
    if (skip != null && word.isInSkippedText(skip)) {
      return new Completer.Found(List.of(), false);
    }
    Completer.Found found = onTables(parser, source, word.start);
    return found == null
        ? null
        : new Completer.Found(word.fitting(found.completions()), found.hasError());
  }

  private static Completer.@Nullable Found onTables(GraphParser<?> parser, Source source, int to) {
    Request request = laidOut(parser, source, to);
    TableGrammar tables = parser.tables(request);
    return tables == null ? null : Completer.complete(tables, parser.entry, request);
  }

  /** Mends all but the last word, which is no error just for being unfinished. */
  private static List<Completion> afterRepairs(GraphParser<?> parser, Source before) {
    String text = before.text();
    int wordStart = CompletionImpl.wordStart(text);
    String head = RecoveryDriver.repairUnfinished(parser, before.slice(0, wordStart)).text();
    // Without its bracket, "a)pr" must not become the word "apr".
    boolean joins =
        CompletionImpl.wordStart(head) < head.length()
            && requireNonNull(parser.rules()).skipRule() != null;
    Completer.Found found =
        onTables(parser, new Source(head + (joins ? " " : "") + text.substring(wordStart), null));
    List<Completion> all = new ArrayList<>();
    for (Completion each : found == null ? List.<Completion>of() : found.completions()) {
      String word = each.replaces().text();
      if (text.endsWith(word)) {
        Span replaces = before.span(text.length() - word.length(), text.length());
        all.add(new CompletionImpl(each.kind(), each.text(), replaces, each.rules(), each.label()));
      }
    }
    return all;
  }

  /** For combinators: what an error at the start of the last word would expect. */
  private static List<Completion> expected(GraphParser<?> parser, Source before) {
    String text = before.text();
    Span word = before.span(CompletionImpl.wordStart(text), text.length());
    String head = laidOut(parser, before, word.start()).source().text();
    Engine engine =
        new Engine(Rule.failingAfter(parser.rule()), request(parser, new Source(head, null)));
    engine.withoutTables();
    ParseResult<?> result = engine.first();
    if (result != null) {
      result.orElseThrow();
      return List.of();
    }
    FarthestFailure failures = engine.failures();
    List<Completion> all = new ArrayList<>();
    if (failures == null || failures.offset() != head.length()) {
      return all;
    }
    for (Expectation each : failures.expectations()) {
      if (each.kind() == Expectation.Kind.CLASS) {
        all.addAll(Completer.ofClass(parser.rule(), each.text(), word));
      } else if (each.kind() == Expectation.Kind.LITERAL && each.text().startsWith(word.text())) {
        all.add(Completer.bare(Completion.Kind.LITERAL, each.text(), word));
      } else if (each.kind() != Expectation.Kind.LITERAL && each.kind() != Expectation.Kind.END) {
        all.add(
            Completer.bare(
                Completion.Kind.TOKEN, each.text().replaceFirst("^<(.+)>$", "$1"), word));
      }
    }
    return new ArrayList<>(new LinkedHashSet<>(all));
  }

  private static Request laidOut(GraphParser<?> parser, Source source, int to) {
    RuleSet layout = parser.layout();
    return layout == null
        ? request(parser, to == source.text().length() ? source : source.slice(0, to))
        : LayoutDriver.layOut(layout, request(parser, source), to, Offside.Sequel.TOKEN);
  }

  private static Request request(GraphParser<?> parser, Source source) {
    return new Request(source, 0, true, parser.limits(), Output.NOTHING);
  }
}
