package dev.naur.grammar.internal.lexer;

import dev.naur.ParseException;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.lexer.Tokenizer;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes tokens as a text that the lexer cuts into just those. It makes up texts at random, and
 * tests each, as a name may be a keyword, run into its neighbour, or be in the wrong mode.
 */
public final class Speller {
  private static final int ATTEMPTS = 32;
  private static final int PLAIN_ATTEMPTS = 8;
  private static final int MAX_PIECES = 4;
  private static final int MAX_CALLS = 12;
  private static final int MAX_STEPS = 2000;

  /** A lexer that has met a limit so often on short texts is given up, as each try is slow. */
  private static final int MAX_LIMITS = 8;

  private static final int[] FIRST_MODE = {0};
  private static final String PLAIN_CHARS = "x1aXA0";

  private final TokenCodes codes;
  private final Lexicon lexicon;

  /** By token, the rules that give it. */
  private final Map<String, List<Lexer.Token>> givers = new LinkedHashMap<>();

  /** The rules that the parser does not see, and that lead on to a token or to another mode. */
  private final List<Lexer.Token> leads = new ArrayList<>();

  private final Set<Character> skipped;
  private Random random = new Random(0);
  private int steps;
  private int limitsMet;

  /**
   * A token to be written.
   *
   * @param text what it is to be, if the lexer agrees
   * @param before skipped text that is to stand before it likewise, or ""
   */
  public record Wish(String token, String text, String before) {}

  public Speller(TokenCodes codes, Lexicon lexicon) {
    this.codes = codes;
    this.lexicon = lexicon;
    this.skipped = new HashSet<>(codes.skipped().values());
    for (Lexer.Token rule : codes.rules) {
      String type = rule.type();
      if (type != null) {
        givers.computeIfAbsent(type, unused -> new ArrayList<>()).add(rule);
      } else if (rule.outcome().verb() == Lexer.Verb.MORE
          || !Arrays.equals(after(rule, new int[] {-1, -1}), new int[] {-1, -1})) {
        leads.add(rule);
      }
    }
  }

  /** A short text of each token for which one is found in some mode, and if it can be a word. */
  public Map<String, String> samples() {
    Map<String, String> samples = new LinkedHashMap<>();
    random = new Random(0);
    for (String token : givers.keySet()) {
      String best = null;
      for (int attempt = 0;
          attempt < ATTEMPTS && !(best != null && isFinal(token, best));
          attempt++) {
        String text = sample(token, attempt);
        best = text != null && (best == null || isFinal(token, text)) ? text : best;
      }
      if (best != null) {
        samples.put(token, best);
      }
    }
    return samples;
  }

  private boolean isFinal(String token, String text) {
    return codes.literal(token) != null
        || (!text.isEmpty() && text.chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c)));
  }

  private @Nullable String sample(String token, int attempt) {
    // In its own mode, the text of a string would lack the quote that led there.
    List<Lexer.Token> rules = givers.getOrDefault(token, List.of());
    for (int[] modes :
        List.of(FIRST_MODE, new int[] {0, mode(rules.get(attempt % rules.size()))})) {
      String text = madeUp(token, modes, attempt);
      if (text != null && read(text, modes, List.of(token)) != null) {
        return text;
      }
    }
    return null;
  }

  /** The text of these tokens, or null if it has found none. */
  public @Nullable String spell(List<Wish> wishes, Random source) {
    random = source;
    StringBuilder out = new StringBuilder();
    // The last token is read again with the next, from where it and its separator begin.
    int last = 0;
    int[] before = FIRST_MODE;
    int[] now = FIRST_MODE;
    for (int i = 0; i < wishes.size(); i++) {
      Wish wish = wishes.get(i);
      List<String> tokens =
          i == 0 ? List.of(wish.token) : List.of(wishes.get(i - 1).token, wish.token);
      List<String> gaps = new ArrayList<>(i == 0 ? List.of("") : List.of(" ", "", "\n"));
      if (!wish.before.isEmpty()) {
        gaps.addAll(0, List.of(wish.before, wish.before + "\n"));
      }
      String head = out.substring(last);
      int[] next = null;
      for (int attempt = 0; attempt < ATTEMPTS && next == null; attempt++) {
        String text = attempt == 0 ? wish.text : madeUp(wish.token, now, attempt);
        for (int gap = 0; text != null && next == null && gap < gaps.size(); gap++) {
          next = read(head + gaps.get(gap) + text, before, tokens);
          if (next != null) {
            last = out.length();
            out.append(gaps.get(gap)).append(text);
          }
        }
      }
      if (next == null) {
        return null;
      }
      before = now;
      now = next;
    }
    return out.toString();
  }

  /** The modes after a text, if it is these tokens and ends with the last; else null. */
  private int @Nullable [] read(String text, int[] modes, List<String> tokens) {
    if (limitsMet > MAX_LIMITS) {
      return null;
    }
    Tokenizer reader =
        new Tokenizer(lexicon, new Source(text, null), 0, text.length(), LimitsImpl.DEFAULT);
    reader.setModes(modes);
    try {
      for (String token : tokens) {
        int code = reader.next();
        while (code != Tokenizer.END && skipped.contains((char) code)) {
          code = reader.next();
        }
        if (code != codes.code(token)) {
          return null;
        }
      }
    } catch (ParseException e) {
      limitsMet++;
      return null;
    }
    return reader.end == text.length() ? reader.modes() : null;
  }

  /** A way through the modes, by the text of its rules. */
  @SuppressWarnings("ArrayRecordComponent") // Routes are never compared.
  private record Route(List<Lexer.Token> rules, int[] modes) {}

  /** The text of a rule that gives the token, after any that lead to its mode. */
  private @Nullable String madeUp(String token, int[] modes, int attempt) {
    List<Lexer.Token> candidates = new ArrayList<>(givers.getOrDefault(token, List.of()));
    List<Lexer.Token> links = new ArrayList<>(leads);
    Collections.shuffle(candidates, random);
    Collections.shuffle(links, random);
    Deque<Route> routes = new ArrayDeque<>(List.of(new Route(List.of(), modes)));
    Set<Integer> seen = new HashSet<>();
    for (Route route = routes.poll(); route != null; route = routes.poll()) {
      int mode = route.modes[route.modes.length - 1];
      if (!seen.add(mode) || route.rules.size() > MAX_PIECES) {
        continue;
      }
      for (Lexer.Token rule : candidates) {
        if (mode(rule) == mode) {
          return text(longer(route, rule).rules, attempt);
        }
      }
      for (Lexer.Token rule : links) {
        if (mode(rule) == mode) {
          routes.add(longer(route, rule));
        }
      }
    }
    return null;
  }

  private Route longer(Route route, Lexer.Token rule) {
    List<Lexer.Token> rules = new ArrayList<>(route.rules);
    rules.add(rule);
    return new Route(rules, after(rule, route.modes));
  }

  private int mode(Lexer.Token rule) {
    return codes.lexer.modes().indexOf(rule.mode());
  }

  private int[] after(Lexer.Token rule, int[] before) {
    int[] modes = before;
    for (Lexer.Command command : rule.commands()) {
      Lexer.Verb verb = command.verb();
      if (verb == Lexer.Verb.POP_MODE) {
        modes = Arrays.copyOf(modes, Math.max(1, modes.length - 1));
      } else if (verb == Lexer.Verb.MODE || verb == Lexer.Verb.PUSH_MODE) {
        modes = Arrays.copyOf(modes, modes.length + (verb == Lexer.Verb.MODE ? 0 : 1));
        modes[modes.length - 1] = codes.lexer.modes().indexOf(command.argument());
      }
    }
    return modes;
  }

  private @Nullable String text(List<Lexer.Token> rules, int attempt) {
    StringBuilder out = new StringBuilder();
    steps = 0;
    for (Lexer.Token rule : rules) {
      if (!write(codes.pattern(rule.name()), attempt, 0, out)) {
        return null;
      }
    }
    return out.toString();
  }

  /** The first attempts take plain chars and no options. Returns false if it gets nowhere. */
  private boolean write(Expr expr, int attempt, int calls, StringBuilder out) {
    List<Expr> parts = expr.parts();
    if (++steps > MAX_STEPS || calls > MAX_CALLS) {
      return false;
    } else if (expr instanceof Expr.Literal literal) {
      out.append(literal.text());
    } else if (expr instanceof Expr.Chars chars) {
      if (chars.set().isEmpty()) {
        return false;
      }
      out.appendCodePoint(member(chars.set(), attempt));
    } else if (expr instanceof Expr.Ref ref) {
      return write(codes.pattern(ref.name()), attempt, calls + 1, out);
    } else if (expr instanceof Expr.Choice) {
      parts = List.of(parts.get(attempt == 0 ? 0 : random.nextInt(parts.size())));
    } else if (!(expr instanceof Expr.Sequence)) {
      int least = expr instanceof Expr.Repeat repeat ? repeat.min() : 0;
      int more =
          expr instanceof Expr.Lookahead ? 0 : expr instanceof Expr.Option ? 1 : 1 + attempt / 4;
      parts =
          Collections.nCopies(
              least + (attempt < PLAIN_ATTEMPTS ? 0 : random.nextInt(more + 1)), parts.get(0));
    }
    for (Expr part : parts) {
      if (!write(part, attempt, calls, out)) {
        return false;
      }
    }
    return true;
  }

  private int member(CodePointSet set, int attempt) {
    for (int i = 0; attempt < PLAIN_ATTEMPTS && i < PLAIN_CHARS.length(); i++) {
      if (set.contains(PLAIN_CHARS.charAt(i))) {
        return PLAIN_CHARS.charAt(i);
      }
    }
    CodePointSet visible = set.intersect(CodePointSet.range(' ', '~'));
    int[] ranges = (visible.isEmpty() ? set : visible).ranges();
    int range = 2 * random.nextInt(ranges.length / 2);
    return ranges[range] + random.nextInt(ranges[range + 1] - ranges[range] + 1);
  }
}
