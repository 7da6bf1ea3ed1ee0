package dev.naur.internal.parser;

import dev.naur.Completion;
import dev.naur.ParseResult;
import dev.naur.Span;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.lexer.Tokenizer;
import dev.naur.internal.result.CompletionImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Completes a text whose grammar has a lexer. The tables see only the tokens before its last word.
 */
final class LexedCompletion {
  private final Lexicon lexicon;
  private final Source source;
  private final LimitsImpl limits;

  /** Where the unfinished word begins, and the lexer's modes there. */
  int start;

  private int[] modes = {0};

  /**
   * Finds the word. It is the last token if that ends with a letter, or what may yet become one
   * token, as {@code #inc} or {@code "ab} may.
   */
  LexedCompletion(Lexicon lexicon, Source source, LimitsImpl limits) {
    this.lexicon = lexicon;
    this.source = source;
    this.limits = limits;
    String text = source.text();
    boolean endsInWord = CompletionImpl.wordStart(text) < text.length();
    int lastBlank = text.length() - 1;
    while (lastBlank >= 0 && text.charAt(lastBlank) > ' ') {
      lastBlank--;
    }
    Tokenizer tokens = over(source);
    for (int code = 0; code != Tokenizer.END; ) {
      start = tokens.end;
      modes = tokens.modes();
      tokens.sawEnd = false;
      code = tokens.next();
      boolean mayGrow =
          tokens.sawEnd && (code == Lexicon.ERROR || (endsInWord && start > lastBlank));
      if (mayGrow || (endsInWord && tokens.end == text.length())) {
        return;
      }
    }
    start = text.length();
  }

  private Tokenizer over(Source text) {
    Tokenizer tokens = new Tokenizer(lexicon, text, 0, text.text().length(), limits);
    tokens.setModes(modes);
    return tokens;
  }

  /** Whether a word at the end would be a part of a token that is skipped, such as a comment. */
  boolean isInSkippedText(Rule skip) {
    String more = source.text() + "x";
    String codes = lexicon.code(new Source(more, null), 0, more.length(), false, limits).text();
    Source token = new Source(codes.substring(Lexicon.tokenBefore(codes, codes.length())), null);
    Engine engine = new Engine(skip, new Request(token, 0, true, limits, Output.NOTHING));
    engine.alone();
    return token.text().length() > 1 && engine.first() instanceof ParseResult.Success<?>;
  }

  /** Those of the completions before the word that may stand in its place. */
  List<Completion> fitting(List<Completion> all) {
    Span word = source.span(start, source.text().length());
    List<Completion> fitting = new ArrayList<>();
    for (Completion each : all) {
      if (each.kind() == Completion.Kind.TOKEN || begins(each.text(), word.text())) {
        fitting.add(new CompletionImpl(each.kind(), each.text(), word, each.rules(), each.label()));
      }
    }
    return fitting;
  }

  /** Only the lexer knows whether it ignores the case of a literal. */
  private boolean begins(String literal, String word) {
    return literal.startsWith(word)
        || (literal.regionMatches(true, 0, word, 0, word.length())
            && over(new Source(word + literal.substring(word.length()), null)).next()
                == over(new Source(literal, null)).next());
  }
}
