package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Deriver.At;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Ref;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches the leaves of a derivation: literals, classes and tokens, and the text skipped first. */
final class Lexer {
  private static final int FAILED = -1;
  private static final Map<String, Pattern> CLASSES = new ConcurrentHashMap<>();

  private final Bnf grammar;
  private final String input;
  private final boolean inToken;
  private final Farthest farthest;
  private final Map<Integer, Integer> skipped = new HashMap<>();
  private final Map<String, Integer> tokenEnds = new HashMap<>();

  Lexer(Bnf grammar, String input, boolean inToken, Farthest farthest) {
    this.grammar = grammar;
    this.input = input;
    this.inToken = inToken;
    this.farthest = farthest;
  }

  static Pattern pattern(CharClass set) {
    return CLASSES.computeIfAbsent(set.written(), text -> Pattern.compile(text, Pattern.DOTALL));
  }

  int skip(At at) {
    if (inToken || at.tight() || grammar.skip().isEmpty()) {
      return at.offset();
    }
    return skipped.computeIfAbsent(at.offset(), this::skipFrom);
  }

  private int skipFrom(int offset) {
    Deriver inside = new Deriver(grammar, input, true, false);
    Ref gap = new Ref(grammar.skip().get(0).name());
    int end = offset;
    for (int next = longest(inside, gap, end); next > end; next = longest(inside, gap, end)) {
      end = next;
    }
    farthest.addIfPast(end, inside.farthest);
    return end;
  }

  /** What follows {@code textEnd} is no part of the text in question, so it spoils no keyword. */
  List<Match> literal(Literal literal, At at, int textEnd) {
    int start = skip(at);
    int end = start + literal.text().length();
    boolean keyword = !inToken && !at.joined() && end != textEnd && grammar.isKeyword(literal);
    if (standsAt(literal, start) && !(keyword && continuesWord(end))) {
      return List.of(Match.leaf(literal, at.offset(), start, end));
    }
    farthest.fail(start, List.of("'" + literal.text() + "'"));
    return List.of();
  }

  List<Match> character(CharClass set, At at) {
    int start = skip(at);
    Matcher matcher = pattern(set).matcher(input).region(start, input.length());
    if (matcher.lookingAt()) {
      return List.of(Match.leaf(set, at.offset(), start, matcher.end()));
    }
    farthest.fail(start, List.of(set.written().equals(".") ? "any character" : set.written()));
    return List.of();
  }

  List<Match> token(Ref ref, At at) {
    int start = skip(at);
    int end = tokenEnds.computeIfAbsent(start + ref.name(), key -> tokenEnd(ref, start));
    if (end == FAILED) {
      return List.of();
    }
    boolean unread = end == start && !at.joined();
    int from = at.offset();
    return List.of(unread ? Match.leaf(ref, from, from, from) : Match.leaf(ref, from, start, end));
  }

  private int tokenEnd(Ref ref, int start) {
    Rule rule = grammar.rule(ref);
    Deriver inside = new Deriver(grammar, input, true, false);
    int end = FAILED;
    for (Alt alt : rule.alts()) {
      end =
          Math.max(
              end,
              alt.isDifference()
                  ? longestUnlessExcluded((Difference) alt.items().get(0), start, inside.farthest)
                  : longest(inside, new Group(List.of(alt.items())), start));
    }
    inside.tryCycle(ref, At.of(start));
    farthest.addIfPast(Math.max(start, end), inside.farthest);
    if (end == FAILED || isReserved(rule, start, end)) {
      farthest.fail(start, List.of("<" + ref.name() + ">"));
      return FAILED;
    }
    return end;
  }

  /** An excluded match fails at its start, so only what was tried beyond its end counts. */
  private int longestUnlessExcluded(Difference difference, int start, Farthest failures) {
    Deriver inside = new Deriver(grammar, input, true, false);
    int end = longest(inside, difference.item(), start);
    failures.addIfPast(Math.max(start, end), inside.farthest);
    return end == FAILED || inside.excludes(difference, At.of(start), end) ? FAILED : end;
  }

  private boolean isReserved(Rule rule, int start, int end) {
    return rule.kind() == Kind.NOT_KEYWORD
        && grammar.keywords().stream()
            .anyMatch(word -> word.text().length() == end - start && standsAt(word, start));
  }

  private static int longest(Deriver inside, Term term, int start) {
    return inside.derive(term, At.of(start)).stream().mapToInt(Match::end).max().orElse(FAILED);
  }

  private boolean standsAt(Literal literal, int start) {
    return input.regionMatches(literal.blind(), start, literal.text(), 0, literal.text().length());
  }

  private boolean continuesWord(int offset) {
    return offset < input.length()
        && (Character.isLetterOrDigit(input.codePointAt(offset)) || input.charAt(offset) == '_');
  }
}
