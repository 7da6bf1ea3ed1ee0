package dev.naur.examples.stress;

import dev.naur.examples.stress.Statements.Assign;
import dev.naur.examples.stress.Statements.Binary;
import dev.naur.examples.stress.Statements.Block;
import dev.naur.examples.stress.Statements.Call;
import dev.naur.examples.stress.Statements.Expr;
import dev.naur.examples.stress.Statements.Field;
import dev.naur.examples.stress.Statements.Function;
import dev.naur.examples.stress.Statements.If;
import dev.naur.examples.stress.Statements.Index;
import dev.naur.examples.stress.Statements.Local;
import dev.naur.examples.stress.Statements.Name;
import dev.naur.examples.stress.Statements.Num;
import dev.naur.examples.stress.Statements.Perform;
import dev.naur.examples.stress.Statements.Return;
import dev.naur.examples.stress.Statements.Statement;
import dev.naur.examples.stress.Statements.Text;
import dev.naur.examples.stress.Statements.Unary;
import dev.naur.examples.stress.Statements.While;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** Writes inputs for {@link Statements} and {@link Groups}, the same ones each time. */
public final class Programs {
  /** Some begin like a keyword. */
  private static final List<String> NAMES =
      List.of("a", "self", "items", "count", "print", "index", "done", "ending", "order", "note");

  /** The loosest first, one for each level. */
  private static final List<String> OPERATORS = List.of("or", "and", "<=", "..", "-", "*");

  private final Random random = new Random(1960);
  private final StringBuilder text = new StringBuilder();
  private int statements;

  private Programs() {}

  /** A text, the tree that it was written from, and how many statements it has at all depths. */
  public record Program(String text, Block tree, int statements) {}

  /** A program of at least this many characters. */
  public static Program statements(int length) {
    Programs writer = new Programs();
    List<Statement> all = new ArrayList<>();
    while (writer.text.length() < length) {
      all.add(writer.statement(4));
    }
    return new Program(writer.text.toString(), new Block(all, Optional.empty()), writer.statements);
  }

  /** Groups of about this many characters, with or without a hard spot nested in the middle. */
  public static String groups(int length, boolean hard) {
    Programs writer = new Programs();
    while (writer.text.length() < length / 20) {
      writer.group(3);
      writer.text.append('\n');
    }
    String half = writer.text.toString().repeat(10);
    return "(" + half + (hard ? "(a [b (c d)] e)" : "(a (b (c d)) e)") + half + ")";
  }

  private void group(int depth) {
    text.append('(');
    for (int i = random.nextInt(6); i >= 0; i--) {
      if (depth > 0 && random.nextInt(4) == 0) {
        group(depth - 1);
      } else {
        name();
      }
      text.append(i > 0 ? ' ' : ')');
    }
  }

  // Each method below writes a phrase and returns its tree. Java evaluates from left to right.

  private Statement statement(int depth) {
    statements++;
    Statement statement =
        switch (random.nextInt(depth > 0 ? 10 : 8)) {
          case 0, 1, 2 -> {
            int count = random.nextInt(8) == 0 ? 2 : 1;
            yield new Assign(
                list(count, () -> variable(depth)), after(" = ", () -> exprs(count, depth)));
          }
          case 3, 4, 5, 6 -> new Perform(call(variable(depth), depth));
          case 7 -> new Local(after("local ", this::name), after(" = ", () -> expr(0, depth)));
          case 8 -> {
            Expr test = after("if ", () -> expr(0, depth - 1));
            Block then = after(" then\n", () -> block(depth));
            Optional<Block> otherwise =
                random.nextBoolean()
                    ? Optional.of(after("else\n", () -> block(depth)))
                    : Optional.empty();
            yield before(new If(test, then, otherwise), "end");
          }
          default -> {
            Expr test = after("while ", () -> expr(0, depth - 1));
            yield before(new While(test, after(" do\n", () -> block(depth))), "end");
          }
        };
    return before(statement, random.nextInt(20) == 0 ? " -- a remark\n" : "\n");
  }

  private Block block(int depth) {
    List<Statement> body = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      body.add(statement(depth - 1));
    }
    if (random.nextInt(3) > 0) {
      return new Block(body, Optional.empty());
    }
    Return result = new Return(after("return ", () -> exprs(random.nextInt(3), depth - 1)));
    return before(new Block(body, Optional.of(result)), "\n");
  }

  private Expr variable(int depth) {
    Expr chain = new Name(name());
    for (int i = random.nextInt(depth > 0 ? 4 : 2); i > 0; i--) {
      if (depth > 0 && random.nextInt(10) == 0) {
        chain = call(chain, depth - 1);
      }
      chain =
          depth > 0 && random.nextInt(4) == 0
              ? before(new Index(chain, after("[", () -> expr(0, 0))), "]")
              : new Field(chain, after(".", this::name));
    }
    return chain;
  }

  private Expr call(Expr function, int depth) {
    return before(new Call(function, after("(", () -> exprs(random.nextInt(3), depth))), ")");
  }

  private List<Expr> exprs(int count, int depth) {
    return list(count, () -> expr(0, depth));
  }

  private Expr expr(int level, int depth) {
    if (level == OPERATORS.size()) {
      return operand(depth);
    }
    Expr left = expr(level + 1, depth);
    if (random.nextInt(20) > 0) {
      return left;
    }
    String operator = OPERATORS.get(level);
    return new Binary(left, operator, after(" " + operator + " ", () -> expr(level + 1, depth)));
  }

  private Expr operand(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 7)) {
      case 0, 1 -> {
        int value = random.nextInt(1000);
        yield before(new Num(value), Integer.toString(value));
      }
      case 2 -> before(new Text(after("\"", this::name)), "\"");
      case 7 -> new Unary("not", after("not ", () -> operand(depth - 1)));
      case 8 -> before(after("(", () -> expr(0, depth - 1)), ")");
      case 9, 10 -> call(variable(depth - 1), depth - 1);
      case 11 -> {
        List<String> parameters = after("function(", () -> list(random.nextInt(3), this::name));
        yield before(new Function(parameters, after(")\n", () -> block(depth))), "end");
      }
      default -> variable(depth);
    };
  }

  private String name() {
    String name = NAMES.get(random.nextInt(NAMES.size()));
    return before(name, name);
  }

  private <T> List<T> list(int count, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(after(i == 0 ? "" : ", ", item));
    }
    return items;
  }

  private <T> T after(String opening, Supplier<T> phrase) {
    text.append(opening);
    return phrase.get();
  }

  private <T> T before(T written, String closing) {
    text.append(closing);
    return written;
  }
}
