package dev.naur.internal.lexer;

import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Source;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lexer, safe to share. It turns a text into a <i>coded</i> one with the same offsets, in which
 * each token is the code of its type and then {@link #FILLER}s. So {@code if (x1)} becomes {@code
 * I._(N.)}, and the engines need to know nothing of modes or of ties between tokens.
 */
public final class Lexicon implements Function<String, Source> {
  public static final char FILLER = 0x7F;

  /** The code of text that is no token. No grammar can take it. */
  public static final char ERROR = 0;

  /**
   * What is added to a code or a filler that stands for a surrogate pair, so that it is one too.
   */
  public static final int WIDE = 0x100000;

  // A node of the automaton is three numbers: its kind, an argument, and the next node.
  public static final int NODE_WIDTH = 3;

  /** Reads a member of the set with this number. */
  public static final int CHARS = 0;

  public static final int END_OF_INPUT = 1;

  /** Goes on at its argument, and with less preference at the next node. */
  public static final int FORK = 2;

  /** The same for the choice of a lazy loop. */
  public static final int LAZY_FORK = 3;

  /** Matches the rule that begins at its argument. */
  public static final int CALL = 4;

  public static final int RETURN = 5;

  // A rule is its first node, its code, its outcome, and commands with one argument.
  static final int START = 0;
  static final int CODE = 1;
  static final int OUTCOME = 2;
  static final int COMMANDS = 3;

  public static final int TOKEN = 0;
  public static final int MORE = 1;
  public static final int SKIP = 2;

  public static final int SET_MODE = 0;
  public static final int PUSH_MODE = 1;
  public static final int POP_MODE = 2;

  /** Gives the whole token this code of skipped text, or with 0 its own again. */
  public static final int CHANNEL = 3;

  final int[][] rules;

  final Dfa dfa;
  private final Supplier<List<String>> sampler;
  private volatile @Nullable List<String> samples;

  /**
   * Makes a lexer.
   *
   * @param tables the rules of each mode, by their numbers; the rules; a row of all nodes; and the
   *     sets, each as the first and last members of its ranges
   * @param sampler gives for each type of token its code, followed by a text
   */
  public Lexicon(int[][][] tables, Supplier<List<String>> sampler) {
    this.rules = tables[1];

    this.dfa = new Dfa(tables[0], rules, tables[2][0], tables[3]);
    this.sampler = sampler;
  }

  /**
   * The same from the constants of a generated class. Numbers are in base 36, and end with a blank;
   * rows end with a comma, and tables with a semicolon. Samples end with U+FFFF.
   */
  public static Lexicon decode(String numbers, String samples) {
    String[] parts = pieces(numbers, ";");
    int[][][] tables = new int[parts.length][][];
    for (int table = 0; table < parts.length; table++) {
      String[] rows = pieces(parts[table], ",");
      tables[table] = new int[rows.length][];
      for (int row = 0; row < rows.length; row++) {
        String[] items = pieces(rows[row], " ");
        tables[table][row] = new int[items.length];
        for (int i = 0; i < items.length; i++) {
          tables[table][row][i] = Integer.parseInt(items[i], Character.MAX_RADIX);
        }
      }
    }
    return new Lexicon(tables, () -> List.of(pieces(samples, "\uFFFF")));
  }

  private static String[] pieces(String text, String end) {
    return text.isEmpty() ? new String[0] : text.substring(0, text.length() - 1).split(end, -1);
  }

  /**
   * The coded text of a part of a source, which is read as if the input began there.
   *
   * @param mayGoOn whether to give only those tokens that no further text could change
   * @throws dev.naur.ParseException if a limit is met, or the thread is interrupted
   */
  public Source code(Source whole, int from, int to, boolean mayGoOn, LimitsImpl limits) {
    return new Tokenizer(this, whole, from, to, limits).code(mayGoOn);
  }

  /** The same for a whole text, within the usual limits. */
  @Override
  public Source apply(String text) {
    return code(new Source(text, null), 0, text.length(), false, LimitsImpl.DEFAULT);
  }

  /** A code, for a char and for a surrogate pair. */
  public static CodePointSet setOf(char code) {
    return CodePointSet.ofRanges(code, code, WIDE + code, WIDE + code);
  }

  /** Whether what a literal of several chars matches is a code and fillers, and not its cases. */
  public static boolean isCoded(String text, List<String> cases) {
    return cases.get(1).charAt(0) == FILLER && text.indexOf(FILLER) < 0;
  }

  /** Where, in a coded text, the token begins that ends at an offset. */
  public static int tokenBefore(String codes, int end) {
    int start = end;
    do {
      start = codes.offsetByCodePoints(start, -1);
    } while (start > 0 && codes.codePointAt(start) % WIDE == FILLER);
    return start;
  }

  /** Where the one ends that begins there. */
  public static int tokenAfter(String codes, int start) {
    int end = start;
    do {
      end = codes.offsetByCodePoints(end, 1);
    } while (end < codes.length() && codes.codePointAt(end) % WIDE == FILLER);
    return end;
  }

  /** A text for the token with this code, if one is known. */
  public @Nullable String sample(char code) {
    List<String> known = samples;
    if (known == null) {
      known = sampler.get();
      samples = known;
    }
    for (String sample : known) {
      if (sample.charAt(0) == code) {
        return sample.substring(1);
      }
    }
    return null;
  }
}
