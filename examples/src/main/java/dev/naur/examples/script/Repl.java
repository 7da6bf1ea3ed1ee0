package dev.naur.examples.script;

import dev.naur.Completion;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.examples.Mistake;
import dev.naur.examples.script.Script.Statement;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The script language at a prompt. Tab completes keywords and variables. */
public final class Repl {
  private final Parser<List<Statement>> program = new ScriptParser().program();
  private final PrintWriter out;
  private final Evaluator evaluator;

  Repl(PrintWriter out) {
    this.out = out;
    this.evaluator = new Evaluator(out::println);
  }

  /** Reads and runs statements until the end of input. */
  public static void start() throws IOException {
    // JLine would ask the terminal about graphemes, and a late answer would be read as "[?1;2c".
    try (Terminal terminal = TerminalBuilder.builder().dumb(true).graphemeCluster(false).build()) {
      new Repl(terminal.writer()).readFrom(terminal);
    }
  }

  private void readFrom(Terminal terminal) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(this::split)
            .completer(
                (unused, line, candidates) ->
                    offers(line.line(), line.cursor())
                        .forEach(offer -> candidates.add(new Candidate(offer))))
            // Else "!done" would be a search of the history, and a backslash would be dropped.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, ". ")
            .build();
    out.println("Try: let answer = 6 * 7; print answer;   Tab completes, and Ctrl-D ends.");
    while (true) {
      try {
        run(reader.readLine("> "));
      } catch (UserInterruptException e) {
        out.println("(dropped)");
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  /** Runs a text, or shows all its errors. */
  void run(String text) {
    Recovery<List<Statement>> read = program.recover(text);
    read.errors().forEach(error -> out.println(error.render()));
    try {
      if (read.errors().isEmpty()) {
        evaluator.run(read.value().orElseThrow());
      }
    } catch (Mistake e) {
      out.println(e.render());
    }
    out.flush();
  }

  /** The keywords and variables that may stand at the cursor. */
  NavigableSet<String> offers(String text, int cursor) {
    NavigableSet<String> offers = new TreeSet<>();
    for (Completion completion : program.complete(text, cursor)) {
      if (completion.kind() == Completion.Kind.LITERAL) {
        if (Character.isLetter(completion.text().charAt(0))) {
          offers.add(completion.text());
        }
      } else if (completion.text().equals("name") && completion.rules().get(0).equals("expr")) {
        // A name elsewhere, as after "let", is a new one.
        String begun = completion.replaces().text();
        evaluator.names().stream().filter(name -> name.startsWith(begun)).forEach(offers::add);
      }
    }
    return offers;
  }

  /** Whether more lines are needed. An empty line ends the text all the same. */
  boolean isUnfinished(String text) {
    return !text.endsWith("\n")
        && program.parse(text) instanceof ParseResult.Failure<?> failure
        && failure.error().kind() == ParseError.Kind.UNEXPECTED_EOF;
  }

  /** Tells JLine whether a text is whole, and which word a completion replaces. */
  private ParsedLine split(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && isUnfinished(text)) {
      throw new EOFError(-1, -1, "the statement goes on");
    }
    List<Completion> all =
        context == ParseContext.COMPLETE ? program.complete(text, cursor) : List.of();
    return new Line(text, cursor, all.isEmpty() ? "" : all.get(0).replaces().text());
  }

  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
