package dev.naur.bench.repairs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a language, found without any of the parsers that are compared. */
public enum Tokens {
  JAVA(
      "//[^\\n]*+|/\\*.*?\\*/",
      "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'"
          + "|>>>=|>>=|<<=|\\.\\.\\.|->|::|\\+\\+|--|&&|\\|\\||<<|[-+*/%&|^!=<>]="),
  SQL("--[^\\n]*+|/\\*.*?\\*/", "'(?:[^']++|'')*+'|\"[^\"]*+\"|<>|[!<>]=|\\|\\|");

  private static final String NUMBER = "\\.?\\d(?:[eEpP][-+]|[\\w.])*+";
  private static final String WORD = "\\p{javaJavaIdentifierPart}++";

  private final Pattern pattern;

  /** The offsets of a token. */
  public record Token(int start, int end) {
    public String in(String text) {
      return text.substring(start, end);
    }
  }

  Tokens(String comments, String others) {
    this.pattern =
        Pattern.compile(
            comments + "|(" + others + "|" + NUMBER + "|" + WORD + "|\\S)", Pattern.DOTALL);
  }

  public List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
      if (matcher.start(1) >= 0) {
        tokens.add(new Token(matcher.start(), matcher.end()));
      }
    }
    return tokens;
  }
}
