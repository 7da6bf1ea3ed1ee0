package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches the leaves of a derivation: literals, classes and tokens, and the text skipped first. */
final class Lexer {
  /** The end of the text in question, outside what a difference excludes. */
  static final int OPEN = -1;

  private static final int FAILED = -1;
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\xA0\\xAD\\x{FDD0}-\\x{FDEF}\\x{FFFF}]");
  private static final Pattern FIRST_LINE = Pattern.compile(Layout.INDENT.mark + "?[ \\t\\f]*");
  private static final Pattern NEW_LINE = Pattern.compile("(?s).*[\\r\\n][ \\t\\f]*");

  private static final Map<String, String> QUOTED = new ConcurrentHashMap<>();
  private static final Map<String, Pattern> CLASSES = new ConcurrentHashMap<>();

  private final Bnf grammar;
  private final String input;
  private final boolean inToken;
  private final Farthest farthest;
  private final Map<List<Object>, Integer> skipped = new HashMap<>();
  private final Map<Integer, Integer> contests = new HashMap<>();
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
    Term skip = at.gap().skip();
    if (skip == null) {
      return at.offset();
    }
    return skipped.computeIfAbsent(List.of(skip, at.offset()), key -> skipFrom(skip, at.offset()));
  }

  /**
   * The blanks that begin a line are skipped, whatever part of the skip has taken the line break.
   */
  private int afterIndentation(int from, int offset) {
    int end = offset;
    while (end < input.length() && " \t\f".indexOf(input.charAt(end)) >= 0) {
      end++;
    }
    boolean beginsLine =
        FIRST_LINE.matcher(input).region(0, offset).matches()
            || NEW_LINE.matcher(input).region(from, offset).matches();
    return beginsLine ? end : offset;
  }

  /** The end of the longest single match of a skip, or -1. */
  int skipOnce(Term skip, int offset) {
    return longest(new Deriver(grammar, input, true, false), skip, offset);
  }

  private int skipFrom(Term skip, int offset) {
    Deriver inside = new Deriver(grammar, input, true, false);
    boolean indented =
        grammar.settings().indentation() != null && skip.equals(Gap.of(grammar).skip());
    int end = FAILED;
    for (int next = offset; next > end; next = longest(inside, skip, end)) {
      end = indented ? afterIndentation(offset, next) : next;
    }
    farthest.addIfPast(end, inside.farthest);
    return end;
  }

  /**
   * What follows {@code textEnd} is no part of the text in question, so it spoils no keyword. What
   * a difference excludes takes no part in the contest.
   */
  List<Match> literal(Literal literal, At at, int textEnd) {
    int start = skip(at);
    int end = start + literal.text().length();
    boolean keyword = at.scope().skips() && !at.joined() && end != textEnd && Bnf.isWord(literal);
    if (standsAt(literal, start, keyword)
        && (textEnd != OPEN || !isBarred(literal, at, start, end))) {
      return List.of(Match.leaf(literal, at, start, end));
    }
    return fail(at, start, QUOTED.computeIfAbsent(literal.text(), Lexer::quote));
  }

  List<Match> character(CharClass set, At at) {
    int start = skip(at);
    Matcher matcher = pattern(set).matcher(input).region(start, input.length());
    if (matcher.lookingAt() && !Lines.isMark(input.charAt(start))) {
      return List.of(Match.leaf(set, at, start, matcher.end()));
    }
    return fail(at, start, shown(set));
  }

  /** What an error calls a class. */
  static String shown(CharClass set) {
    if (set.equals(Lines.BREAK)) {
      return Layout.NEWLINE.expected;
    }
    return set.written().equals(".") ? "any character" : set.written();
  }

  List<Match> layout(Layout item, At at) {
    int start = skip(at);
    if (start < input.length() && input.charAt(start) == item.mark) {
      return List.of(Match.leaf(item, at, start, start + 1));
    }
    return fail(at, start, item.expected);
  }

  /** A label that has not matched stands for empty text. */
  List<Match> recall(Recall recall, At at) {
    String text = at.memory().getOrDefault(recall.label(), "");
    int start = at.offset();
    return input.startsWith(text, start)
        ? List.of(Match.leaf(recall, at, start, start + text.length()))
        : fail(at, start, quote(text));
  }

  List<Match> token(Ref ref, At at, int textEnd) {
    int start = skip(at);
    int end = tokenEnd(ref, start);
    if (end == FAILED || (textEnd == OPEN && isBarred(ref, at, start, end))) {
      At inside = at.entering(ref, grammar.settings().expected().get(ref.name()));
      return fail(inside, start, "<" + ref.name() + ">");
    }
    boolean unread = end == start && !at.joined();
    int from = at.offset();
    return List.of(unread ? Match.leaf(ref, at, from, from) : Match.leaf(ref, at, start, end));
  }

  private List<Match> fail(At at, int start, String expected) {
    farthest.fail(start, at.expecting(List.of(expected)));
    return List.of();
  }

  private boolean isBarred(Term term, At at, int start, int end) {
    Settings settings = grammar.settings();
    return settings.hasContest()
        && end > start
        && at.isContested()
        && !settings.isContextual(term)
        && contests.computeIfAbsent(start, key -> longestRival(start)) > end;
  }

  /** The end of the longest literal or token here, whether or not it may stand here. */
  int longestRival(int start) {
    Lexer silent = new Lexer(grammar, input, false, new Farthest());
    int end = FAILED;
    for (Uses.Rival rival : grammar.uses().rivals()) {
      if (grammar.settings().isContextual(rival.term())) {
        continue;
      }
      if (rival.term() instanceof Ref ref) {
        end = Math.max(end, silent.tokenEnd(ref, start));
      } else if (rival.term() instanceof Literal word && standsAt(word, start, rival.keyword())) {
        end = Math.max(end, start + word.text().length());
      }
    }
    return end;
  }

  /** Whether this text is a literal that competes, in any case that the literal takes. */
  boolean isLiteral(int start, int end) {
    return grammar.uses().rivals().stream()
        .anyMatch(
            rival ->
                rival.term() instanceof Literal word
                    && word.text().length() == end - start
                    && standsAt(word, start, false));
  }

  private int tokenEnd(Ref ref, int start) {
    return tokenEnds.computeIfAbsent(start + ref.name(), key -> matchToken(ref, start));
  }

  private int matchToken(Ref ref, int start) {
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
    inside.tryCycle(ref, At.inToken(start));
    farthest.addIfPast(Math.max(start, end), inside.farthest);
    return end == FAILED || isReserved(rule, start, end) ? FAILED : end;
  }

  /** An excluded match fails at its start, so only what was tried beyond its end counts. */
  private int longestUnlessExcluded(Difference difference, int start, Farthest failures) {
    Deriver inside = new Deriver(grammar, input, true, false);
    At at = At.inToken(start);
    List<Match> matches = inside.derive(difference.item(), at);
    int end = matches.stream().mapToInt(Match::end).max().orElse(FAILED);
    failures.addIfPast(Math.max(start, end), inside.farthest);
    boolean stands =
        matches.stream()
            .anyMatch(
                match ->
                    match.end() == end && !inside.excludes(difference, at.remembering(match), end));
    return stands ? end : FAILED;
  }

  private boolean isReserved(Rule rule, int start, int end) {
    return rule.kind() == Kind.NOT_KEYWORD
        && grammar.uses().keywords().stream()
            .anyMatch(word -> word.text().length() == end - start && standsAt(word, start, false));
  }

  private static int longest(Deriver inside, Term term, int start) {
    return inside.derive(term, At.inToken(start)).stream()
        .mapToInt(Match::end)
        .max()
        .orElse(FAILED);
  }

  private boolean standsAt(Literal literal, int start, boolean keyword) {
    boolean blind = literal.blind() || (!inToken && grammar.settings().ignoreCase());
    int length = literal.text().length();
    return input.regionMatches(blind, start, literal.text(), 0, length)
        && !(keyword && continuesWord(start + length));
  }

  /** The text as a literal of the notation. */
  static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("'", "\\'");
    return "'" + INVISIBLE.matcher(escaped).replaceAll(found -> escape(found.group())) + "'";
  }

  /** As the replacement of a match, so with its backslash doubled. */
  private static String escape(String invisible) {
    int named = "\n\r\t\f".indexOf(invisible);
    return "\\\\"
        + (named >= 0
            ? "nrtf".substring(named, named + 1)
            : "u%04X".formatted((int) invisible.charAt(0)));
  }

  private boolean continuesWord(int offset) {
    return offset < input.length()
        && (Character.isLetterOrDigit(input.codePointAt(offset)) || input.charAt(offset) == '_');
  }
}
