package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.Layout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An input with the items of indentation set into it, each as one char right after the last token
 * of its line. Derivations have offsets in this text; a user sees those of the input.
 */
final class Lines {
  static final Term BREAK = Stock.set("[\\r\\n]");

  /** It stands for a line that fits no block, and comes after the marks of {@link Layout}. */
  private static final char MISFIT = '\uE003';

  private final String input;
  private final StringBuilder text = new StringBuilder();

  /** For each item's offset in the text, that of the next token in the input. */
  private final TreeMap<Integer, Integer> nextTokens = new TreeMap<>();

  Lines(Bnf grammar, String input) {
    this.input = input;
    if (grammar.settings().indentation() == null) {
      text.append(input);
    } else {
      scan(grammar, grammar.settings().indentation());
    }
  }

  /** The grammar's skip, which may be null, with all that indentation adds to it. */
  static Term skip(Term own, Indentation indentation) {
    Term lineBreak = Stock.sequence(BREAK, Stock.star(Stock.set("[ \\t\\f]")));
    List<Term> choices = new ArrayList<>(List.of(lineBreak));
    if (own != null) {
      choices.add(own);
    }
    if (!indentation.continuation().isEmpty()) {
      choices.add(Stock.sequence(Stock.text(indentation.continuation()), lineBreak));
    }
    return Stock.either(choices.toArray(Term[]::new));
  }

  static boolean isMark(char c) {
    return c >= Layout.NEWLINE.mark && c <= MISFIT;
  }

  String text() {
    return text.toString();
  }

  /** The offset in the input of one in the text. */
  int offset(int offset) {
    return offset - nextTokens.headMap(offset).size();
  }

  /**
   * Where the user is shown an error. One about an item of indentation stands at the next token.
   */
  int errorOffset(int offset) {
    return nextTokens.getOrDefault(offset, offset(offset));
  }

  /** Whether a line that fits no open block begins at this offset of the text. */
  boolean misfitsAt(int offset) {
    return offset < text.length() && text.charAt(offset) == MISFIT;
  }

  /**
   * Where a match begins in the input. The items of indentation match no text, so none begins it.
   */
  int start(Match match) {
    return offset(nextTokens.isEmpty() ? match.start() : firstText(match).orElse(match.start()));
  }

  int end(Match match) {
    return offset(match.end());
  }

  String text(Match match) {
    return input.substring(start(match), end(match));
  }

  private static Optional<Integer> firstText(Match match) {
    if (match.parts().isEmpty()) {
      boolean isText = match.hasText() && !(match.term() instanceof Layout);
      return isText ? Optional.of(match.start()) : Optional.empty();
    }
    return match.parts().stream().flatMap(part -> firstText(part).stream()).findFirst();
  }

  private void scan(Bnf grammar, Indentation indentation) {
    Lexer lexer = new Lexer(grammar, input, false, new Farthest());
    Gap gap = Gap.of(grammar);
    Deque<String> blocks = new ArrayDeque<>(List.of(""));
    int depth = 0;
    int end = 0;
    Deriver strings = new Deriver(grammar, input, false, false);
    for (int start = lexer.skip(At.of(0, gap));
        start < input.length();
        start = lexer.skip(At.of(end, gap))) {
      int line = lineStart(lexer, gap.skip(), end, start, indentation.continuation());
      if (end == 0 || (line >= 0 && depth == 0)) {
        if (end > 0) {
          add(Layout.NEWLINE.mark, start);
        }
        open(blocks, blanks(line), start);
      }
      int next = Math.max(lexer.longestRival(start), input.offsetByCodePoints(start, 1));
      for (Term quoted : grammar.uses().quoted()) {
        for (Match match : strings.derive(quoted, At.of(start, Gap.NONE))) {
          next = Math.max(next, match.end());
        }
      }
      String piece = input.substring(start, next);
      if (piece.length() == 1 || lexer.isLiteral(start, next)) {
        depth = depthAfter(piece, indentation.brackets(), depth);
      }
      text.append(input, end, next);
      end = next;
    }
    if (end > 0) {
      add(Layout.NEWLINE.mark, input.length());
      open(blocks, "", input.length());
    }
    text.append(input, end, input.length());
  }

  /** A bracket counts where it stands by itself or in a literal, but not in a token. */
  private static int depthAfter(String piece, String brackets, int before) {
    int depth = before;
    for (int i = 0; i < piece.length(); i++) {
      int bracket = brackets.indexOf(piece.charAt(i));
      depth = bracket < 0 ? depth : Math.max(0, depth + (bracket % 2 == 0 ? 1 : -1));
    }
    return depth;
  }

  /** A form feed begins the indentation anew. */
  private String blanks(int line) {
    return input.substring(line).replaceAll("(?s)[^ \\t\\f].*", "").replaceAll(".*\f", "");
  }

  /**
   * Where the last line begins in this skipped text, less those that continue one; else -1. A
   * continuation at the end of a comment is part of the comment. A line with only a continuation,
   * and no blanks, leaves the indentation to the next.
   */
  private int lineStart(Lexer lexer, Term skip, int from, int to, String continuation) {
    int start = from == 0 ? 0 : -1;
    for (int at = from; at < to; ) {
      Matcher continued =
          Pattern.compile(Pattern.quote(continuation) + "(\r\n?|\n)[ \t]*")
              .matcher(input)
              .region(at, to);
      if (!continuation.isEmpty() && continued.lookingAt()) {
        start = at == start ? continued.end(1) : start;
        at = continued.end();
        continue;
      }
      for (int end = Math.max(at + 1, lexer.skipOnce(skip, at)); at < end; at++) {
        start = input.charAt(at) == '\n' || input.charAt(at) == '\r' ? at + 1 : start;
      }
    }
    return start;
  }

  /** Opens or closes blocks for a line with these leading blanks. */
  private void open(Deque<String> blocks, String blanks, int token) {
    if (blocks.contains(blanks)) {
      while (!blocks.peek().equals(blanks)) {
        blocks.pop();
        add(Layout.DEDENT.mark, token);
      }
    } else if (blanks.startsWith(blocks.peek())) {
      blocks.push(blanks);
      add(Layout.INDENT.mark, token);
    } else {
      add(MISFIT, token);
    }
  }

  private void add(char mark, int nextToken) {
    nextTokens.put(text.length(), nextToken);
    text.append(mark);
  }
}
