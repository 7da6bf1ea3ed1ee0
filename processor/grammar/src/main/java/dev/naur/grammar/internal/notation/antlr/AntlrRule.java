package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.Groups;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One rule of a lexer or a parser, as it was read. */
final class AntlrRule {
  /** With more commands than this, or two with arguments, a rule does not name its literal. */
  private static final int MAX_COMMANDS_OF_A_NAME = 2;

  private static final Map<String, Lexer.Verb> VERBS =
      Map.of(
          "skip", Lexer.Verb.SKIP,
          "more", Lexer.Verb.MORE,
          "type", Lexer.Verb.TYPE,
          "channel", Lexer.Verb.HIDE,
          "mode", Lexer.Verb.MODE,
          "pushMode", Lexer.Verb.PUSH_MODE,
          "popMode", Lexer.Verb.POP_MODE);

  final Expr.Ref head;
  final String mode;
  final boolean isFragment;
  final List<Alternative> alternatives = new ArrayList<>();

  /** The {@code # Label} of each alternative, or "". */
  final List<String> labels = new ArrayList<>();

  final List<Lexer.Command> commands = new ArrayList<>();

  /** Where the argument of each command stands. */
  final List<Place> arguments = new ArrayList<>();

  private int withArgument;
  private final AntlrScanner scanner;
  private final Map<String, Expr.Ref> options = new HashMap<>();

  /** Reads it. */
  AntlrRule(AntlrFile file, String mode, boolean grammarIgnoresCase) {
    this.scanner = file.scanner;
    this.mode = mode;
    this.isFragment = scanner.takeWord("fragment");
    for (String modifier : List.of("public", "private", "protected")) {
      int start = scanner.in.at;
      scanner.in.at = scanner.takeWord(modifier) && scanner.seesName() ? scanner.in.at : start;
    }
    this.head = scanner.ref("the name of a rule");
    if (name().equals("EOF")) {
      throw scanner.in.error(head.place(), "EOF is the end of input; give the rule another name");
    }
    signature();
    scanner.expect(":");
    body(new ElementReader(file, isToken(), AntlrFile.ignoresCase(options, grammarIgnoresCase)));
    scanner.expect(";");
    while (scanner.takeWord("catch")) {
      scanner.arguments();
      scanner.action();
    }
    if (scanner.takeWord("finally")) {
      scanner.action();
    }
  }

  String name() {
    return head.name();
  }

  boolean isToken() {
    return AntlrScanner.isToken(name());
  }

  /** The literal that stands for this token in parser rules, as in {@code IF : 'if' ;}. */
  Expr.@Nullable Literal literal() {
    return isToken()
            && !isFragment
            && options.isEmpty()
            && alternatives.size() == 1
            && commands.size() <= MAX_COMMANDS_OF_A_NAME
            && withArgument <= 1
            && alternatives.get(0).body() instanceof Expr.Literal literal
        ? literal
        : null;
  }

  private void signature() {
    for (boolean goesOn = true; goesOn; ) {
      if (scanner.in.sees("[") || scanner.takeWord("returns") || scanner.takeWord("locals")) {
        scanner.arguments();
      } else if (scanner.takeWord("throws")) {
        do {
          scanner.dottedName("the name of an exception");
        } while (scanner.take(","));
      } else {
        goesOn = scanner.options(options) || scanner.namedAction();
      }
    }
  }

  private void body(ElementReader reader) {
    List<Expr> bodies = new ArrayList<>();
    List<Boolean> toTheRight = new ArrayList<>();
    Place arrow = null;
    do {
      Expr.Ref assoc = scanner.elementOptions().get("assoc");
      toTheRight.add(assoc != null && assoc.name().equals("right"));
      int start = scanner.in.at;
      bodies.add(Groups.sequence(reader.elements(), scanner.since(start)));
      TextLimits.checkDepth(bodies.get(bodies.size() - 1));
      labels.add(scanner.take("#") ? scanner.name("the alternative's label") : "");
      int last = scanner.in.at;
      if (isToken() && scanner.take("->")) {
        arrow = scanner.since(last);
        do {
          command();
        } while (scanner.take(","));
      }
    } while (scanner.take("|"));
    if (arrow != null && bodies.size() > 1) {
      throw scanner.in.error(
          arrow, "commands are for a whole rule; put its alternatives in parentheses before ->");
    }
    boolean hasLevels = !isToken() && bodies.stream().anyMatch(body -> isOperand(body, true));
    for (int i = 0; i < bodies.size(); i++) {
      Expr body = bodies.get(i);
      Level level = hasLevels ? level(body, bodies.size() - i, toTheRight.get(i)) : null;
      alternatives.add(new Alternative(body, level, null));
    }
  }

  /** In a left-recursive rule, each operator binds tighter than those after it. */
  private @Nullable Level level(Expr body, int number, boolean toTheRight) {
    boolean left = isOperand(body, true);
    boolean right = isOperand(body, false);
    Level.Kind infix = toTheRight ? Level.Kind.RIGHT : Level.Kind.LEFT;
    return left || right
        ? new Level(left && right ? infix : Level.Kind.PREC, number, body.place())
        : null;
  }

  private boolean isOperand(Expr body, boolean first) {
    List<Expr> items = Exprs.items(body);
    return items.size() > 1
        && Exprs.bare(items.get(first ? 0 : items.size() - 1)) instanceof Expr.Ref ref
        && ref.name().equals(name());
  }

  private void command() {
    Expr.Ref word = scanner.ref("a command");
    // ANTLR finds the code of a command by a name with a capital, so it takes that too.
    Lexer.Verb verb =
        VERBS.get(Character.toLowerCase(word.name().charAt(0)) + word.name().substring(1));
    if (verb == null) {
      throw scanner.in.error(
          word.place(), "expected skip, more, type, channel, mode, pushMode or popMode");
    }
    String argument = "";
    Place place = word.place();
    if (verb != Lexer.Verb.SKIP && verb != Lexer.Verb.MORE && verb != Lexer.Verb.POP_MODE) {
      withArgument++;
      scanner.expect("(");
      int start = scanner.in.at;
      argument = Cursor.isDigit(scanner.in.peek()) ? scanner.number() : scanner.name("a name");
      place = scanner.since(start);
      scanner.expect(")");
    }
    if (verb == Lexer.Verb.HIDE) {
      boolean shows = argument.equals("DEFAULT_TOKEN_CHANNEL") || argument.matches("0+");
      commands.add(new Lexer.Command(shows ? Lexer.Verb.SHOW : verb, ""));
    } else {
      commands.add(new Lexer.Command(verb, argument));
    }
    arguments.add(place);
  }
}
