package dev.naur.grammar.internal.model;

import dev.naur.internal.text.CodePointSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What ANTLR's lexer rules say beside their patterns, which are tokens of the grammar. It takes the
 * longest match of all rules of a mode, whatever the parser expects, and of equal ones the first.
 *
 * @param literals those of parser rules that no rule names, which come before all rules
 * @param rules in that order
 * @param idle the tokens that are no rule of a mode: fragments, and names without a rule
 * @param modes their names, of which the first is that of the mode at the start
 * @param ignoresCase whether the literals of parser rules do
 */
public record Lexer(
    List<String> literals,
    List<Token> rules,
    Set<String> idle,
    List<String> modes,
    boolean ignoresCase) {
  /** The name of the first mode. */
  public static final String DEFAULT_MODE = "DEFAULT_MODE";

  /**
   * One rule of a mode.
   *
   * @param literal the literal of parser rules that stands for this token, if there is one
   */
  public record Token(String name, String mode, @Nullable String literal, List<Command> commands) {
    /** The last of {@code skip}, {@code more} and {@code type}, which overrules the others. */
    public Command outcome() {
      Command last = new Command(Verb.TYPE, name);
      for (Command command : commands) {
        boolean decides =
            command.verb == Verb.SKIP || command.verb == Verb.MORE || command.verb == Verb.TYPE;
        last = decides ? command : last;
      }
      return last;
    }

    public boolean isHidden() {
      boolean hidden = false;
      for (Command command : commands) {
        hidden = command.verb == Verb.HIDE || (hidden && command.verb != Verb.SHOW);
      }
      return hidden;
    }

    /** The token that the parser gets for it, if it gets one. */
    public @Nullable String type() {
      return outcome().verb == Verb.TYPE && !isHidden() ? outcome().argument : null;
    }
  }

  /** What follows {@code ->}. The argument is the name of a token or a mode, or empty. */
  public record Command(Verb verb, String argument) {}

  /** The commands. The parser reads one channel, so all others only hide. */
  public enum Verb {
    SKIP,
    MORE,
    TYPE,
    HIDE,
    SHOW,
    MODE,
    PUSH_MODE,
    POP_MODE
  }

  /**
   * What {@code caseInsensitive} makes of a range. As in ANTLR, one whose ends are of different
   * cases, or lie farther apart in one case than in the other, stays as it is.
   */
  public static CodePointSet inBothCases(int first, int last) {
    int lowerFirst = Character.toLowerCase(first);
    int lowerLast = Character.toLowerCase(last);
    int upperFirst = Character.toUpperCase(first);
    int upperLast = Character.toUpperCase(last);
    return (lowerFirst == first) != (lowerLast == last)
            || lowerLast - lowerFirst != upperLast - upperFirst
            || lowerLast < lowerFirst
        ? CodePointSet.range(first, last)
        : CodePointSet.ofRanges(lowerFirst, lowerLast, upperFirst, upperLast);
  }

  /** The names of all tokens that it knows. */
  public Set<String> names() {
    Set<String> names = new HashSet<>(idle);
    rules.forEach(rule -> names.add(rule.name));
    return names;
  }
}
