package dev.naur.internal.table;

import dev.naur.Completion;
import dev.naur.Span;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.CompletionImpl;
import dev.naur.internal.table.Cursor.Option;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.link.GraphFacts;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the unfinished word at the end of a text, and all that may stand in its place. */
public final class Completer {
  /** A class of at most so many chars is offered as literals. */
  private static final int SMALL_CLASS = 16;

  private final TableGrammar grammar;
  private final String text;
  private final Cursor cursor;
  private final int wordStart;
  private final Map<Integer, Optional<String>> names = new HashMap<>();
  private final Set<List<String>> listed = new HashSet<>();
  private final List<Completion> completions = new ArrayList<>();
  private final Request request;

  private Completer(TableGrammar grammar, Program program, Request request) {
    this.grammar = grammar;
    this.request = request;
    this.text = request.source().text();
    this.wordStart = CompletionImpl.wordStart(text);
    this.cursor = new Cursor(grammar, program, request, wordStart);
  }

  /**
   * What was found.
   *
   * @param hasError whether the text has a syntax error before its last word
   */
  public record Found(List<Completion> completions, boolean hasError) {}

  /** Returns null if the tables cannot tell. */
  public static @Nullable Found complete(TableGrammar grammar, int entry, Request request) {
    Program program = grammar.program(entry, request);
    try {
      return program == null ? null : new Completer(grammar, program, request).find();
    } catch (HandOver e) {
      return null;
    }
  }

  /** The offers for a class that backtracking has expected, and so knows only as it is written. */
  public static List<Completion> ofClass(Rule entry, String shown, Span word) {
    List<Rule> rules = new ArrayList<>(List.of(entry));
    Set<Rule> seen = new HashSet<>(rules);
    for (int i = 0; i < rules.size(); i++) {
      for (Combinator part : GraphFacts.all(rules.get(i).body())) {
        if (part instanceof Rule rule
            && rule.isGenerated()
            && rule.leaf() == null
            && seen.add(rule)) {
          rules.add(rule);
        } else if (part instanceof Combinator.Build build) {
          rules.add(Rule.of(build.item()));
        } else if (part instanceof Combinator.Bind bind) {
          rules.add(Rule.of(bind.item()));
        } else if (part instanceof Combinator.Otherwise either) {
          rules.add(Rule.of(new Combinator.Choice(List.of(either.first(), either.second()))));
        } else if (part instanceof Combinator.Chars chars && shown.equals(chars.shown())) {
          List<String> members = members(chars);
          if (members == null) {
            return List.of(
                bare(Completion.Kind.TOKEN, name(rules.get(i).body()).orElse(shown), word));
          }
          List<Completion> all = new ArrayList<>();
          members.removeIf(member -> !member.startsWith(word.text()));
          members.forEach(member -> all.add(bare(Completion.Kind.LITERAL, member, word)));
          return all;
        }
      }
    }
    return List.of(bare(Completion.Kind.TOKEN, shown, word));
  }

  /** An offer whose rules and label are not known. */
  public static Completion bare(Completion.Kind kind, String text, Span word) {
    return new CompletionImpl(kind, text, word, List.of(), Optional.empty());
  }

  private Found find() {
    List<Option> options = cursor.options();
    int start = replacedFrom(options);
    if (start < 0) {
      return new Found(List.of(), !cursor.sawEnd);
    }
    Span word = request.source().span(start, text.length());
    Map<List<Integer>, Boolean> inSkippedText = new HashMap<>();
    for (Option option : options) {
      if (option.start() == start
          && !inSkippedText.computeIfAbsent(
              List.of(option.from(), option.offer().gap().skip()),
              unused -> start == text.length() && cursor.isInSkippedText(option))) {
        add(option, word);
      }
    }
    return new Found(completions, false);
  }

  /**
   * Where the unfinished word begins, or -1 if no reading gets there. The grammar knows better than
   * the letters do: the word of {@code #inc} is all of it, and that of {@code 10p} only the {@code
   * p}.
   */
  private int replacedFrom(List<Option> options) {
    boolean atEnd = options.stream().anyMatch(option -> option.start() == text.length());
    if (atEnd && wordStart == text.length()) {
      return wordStart;
    }
    int first = text.length();
    Set<List<Object>> tried = new HashSet<>();
    for (Option option : options) {
      if (option.start() < first
          && tried.add(List.of(option.terminal(), option.start()))
          && isUnfinished(option)) {
        first = option.start();
      }
    }
    if (first < text.length() || atEnd) {
      return first;
    }
    return options.stream().anyMatch(option -> option.start() == wordStart) ? wordStart : -1;
  }

  private boolean isUnfinished(Option option) {
    if (option.terminal().source instanceof Combinator.Literal literal) {
      // In a grammar by characters, the "F" of "0xFF" is no word.
      boolean isWhole = literal.text().length() == text.length() - option.start();
      return begins(literal, option.start()) && (!isWhole || option.start() <= wordStart);
    }
    return cursor.goesOn(option);
  }

  /** Whether the literal begins with the rest of the text. */
  private boolean begins(Combinator.Literal literal, int start) {
    List<String> cases = literal.cases();
    if (cases == null || text.length() - start > 2 * cases.size()) {
      return literal.text().regionMatches(0, text, start, text.length() - start);
    }
    int count = text.codePointCount(start, text.length());
    return count <= cases.size()
        && Words.matchesCases(cases.subList(0, count), text, start, text.length());
  }

  private void add(Option option, Span word) {
    Terminal terminal = option.terminal();
    if (terminal.source instanceof Combinator.Literal literal) {
      addLiteral(option, literal, word);
    } else if (terminal.source instanceof Combinator.Chars chars) {
      List<String> members = members(chars);
      if (members != null) {
        members.forEach(one -> addLiteral(option, new Combinator.Literal(one, null, false), word));
      } else if (option.offer().place().rule != null && option.start() >= wordStart) {
        add(Completion.Kind.TOKEN, option.offer().place().rule, option, word);
      }
    } else if (option.start() >= wordStart || cursor.goesOn(option)) {
      String name = grammar.rule(terminal.rule).leaf();
      if (name != null) {
        add(Completion.Kind.TOKEN, name, option, word);
      }
    }
  }

  /** The chars of a small class, or null. The markers of indentation cannot be typed. */
  private static @Nullable List<String> members(Combinator.Chars chars) {
    if (!(chars.test() instanceof CodePointSet set)) {
      return null;
    }
    List<String> members = new ArrayList<>();
    int[] ranges = set.ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
        if (members.size() == SMALL_CLASS) {
          return null;
        } else if (c > Character.MAX_VALUE || Marker.of((char) c) == null) {
          members.add(new String(Character.toChars(c)));
        }
      }
    }
    return members;
  }

  private void addLiteral(Option option, Combinator.Literal literal, Span word) {
    if (begins(literal, option.start()) && cursor.allows(option, literal.text())) {
      add(Completion.Kind.LITERAL, literal.text(), option, word);
    }
  }

  private void add(Completion.Kind kind, String shown, Option option, Span word) {
    Place place = option.offer().place();
    for (String label : (place.labels == null ? "_" : place.labels).split(" ", -1)) {
      if (listed.add(
          kind == Completion.Kind.LITERAL
              ? List.of(shown)
              : List.of(shown, String.valueOf(place.rule), label))) {
        completions.add(
            new CompletionImpl(
                kind,
                shown,
                word,
                rules(option),
                label.equals("_") ? Optional.empty() : Optional.of(label)));
      }
    }
  }

  private List<String> rules(Option option) {
    List<String> rules = new ArrayList<>();
    for (Routine routine : option.offers().routines(option.offer())) {
      if (routine.rule >= 0) {
        names
            .computeIfAbsent(routine.rule, rule -> name(grammar.rule(rule).body()))
            .ifPresent(rules::add);
      }
    }
    // The rules of a left-recursive cycle share one routine.
    String innermost = option.offer().place().rule;
    if (innermost != null && (rules.isEmpty() || !rules.get(0).equals(innermost))) {
      rules.add(0, innermost);
    }
    return List.copyOf(rules);
  }

  /**
   * The name of a rule's nodes. For a loop of several rules, it is that of the one with a way out.
   */
  private static Optional<String> name(Combinator body) {
    String name = null;
    for (Combinator part : GraphFacts.all(body)) {
      if (part instanceof Combinator.Reduce reduce && reduce.rule() != null) {
        name = reduce.rule();
      } else if (name != null
          && part instanceof Combinator.Goto jump
          && body instanceof Combinator.Loop loop
          && hasWayOut(loop.states().get(jump.state()))) {
        break;
      }
    }
    return Optional.ofNullable(name);
  }

  private static boolean hasWayOut(Combinator state) {
    return state instanceof Combinator.Choice choice
        ? choice.branches().stream().anyMatch(Completer::hasWayOut)
        : state instanceof Combinator.Sequence sequence && sequence.items().isEmpty();
  }
}
