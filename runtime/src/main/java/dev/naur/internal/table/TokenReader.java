package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Lexes one text without parsing it, on one thread. What the tables cannot tell, backtracking does,
 * and only if that meets a limit is there no answer but a {@link ParseException}.
 */
public final class TokenReader {
  private final TableGrammar grammar;
  private final @Nullable Rule skip;
  private final int rule;
  private final Request request;

  /** Null once the tables have handed over. */
  private @Nullable Runs runs;

  private boolean sawEnd;

  /** Those of backtracking, for all tokens together. */
  private long steps;

  TokenReader(TableGrammar grammar, @Nullable Program program, int rule, Request request) {
    this.grammar = grammar;
    this.skip = grammar.skip();
    this.rule = rule;
    this.request = request;
    this.runs = program == null ? null : new Runs(grammar, program, request);
  }

  /** Where the text ends that the grammar's own skip takes from this offset. */
  public int skip(int offset) {

    Runs tables = runs;
    if (skip == null) {
      return offset;
    } else if (tables != null) {
      try {
        int end = tables.skip(1, offset);
        sawEnd |= end == request.length();
        return end;
      } catch (HandOver e) {
        handOver();
      }
    }
    return backtrack(skip, offset);
  }

  /** Where the rule's longest match from this offset ends, or -1. It may be empty. */
  public int longest(int offset) {
    Runs tables = runs;
    if (tables != null) {
      try {
        tables.passed(offset);
        Lexer lexer = tables.lexer();
        Symbol symbol;
        while ((symbol = lexer.read(requireNonNull(tables.program.longest), offset)) == null) {
          tables.answerQuestionOf(lexer);
        }
        return symbol.registers.length > 0
            ? lexer.ends[symbol.registers[0]]
            : symbol.terminals.length > 0 ? offset : -1;
      } catch (HandOver e) {
        handOver();
      }
    }
    return backtrack(grammar.rule(rule), offset);
  }

  /** Whether an answer so far could change if the text went on. */
  public boolean sawEnd() {
    return sawEnd
        || (runs != null && (runs.lexer().reach > request.length() || runs.customs.wereUsed()));
  }

  private void handOver() {
    Probe.countTableHandOver();
    sawEnd = sawEnd();
    runs = null;
  }

  private int backtrack(Rule lexical, int offset) {
    Engine engine =
        new Engine(
            Rule.of(new Around(Effect.LONGEST, lexical)),
            new Request(request.source(), offset, false, request.limits(), Output.NOTHING));
    engine.alone();
    ParseResult<?> result = engine.first();
    sawEnd |= engine.sawEnd();
    steps += engine.steps();
    long max = request.limits().maxSteps(request.length());
    if (steps > max) {
      result = new FailureImpl<>(Errors.tooManySteps(request.source(), offset, max));
    } else if (result == null) {
      return -1;
    }
    result.orElseThrow();
    return ((ParseResult.Success<?>) result).end();
  }
}
