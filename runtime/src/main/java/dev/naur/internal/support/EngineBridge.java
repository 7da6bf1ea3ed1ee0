package dev.naur.internal.support;

import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.LimitsImpl;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes to and fro between compiled rules and the engine, during one parse. They hand a rule over to
 * the engine, which uses them in turn as single steps. An allowance keeps that from going on for
 * long. A parse that needs no engine never loads this class.
 */
final class EngineBridge implements Shortcuts {
  /** The allowance, in chars that may be read in vain: so many, and more for each of the input. */
  private static final int ALLOWANCE = 5 * CompiledRules.MAX_CREDIT;

  private static final int ALLOWANCE_FOR_A_CHAR = 16;
  private static final int STEPS_FOR_A_CHAR = 4;
  private static final int MAX_AVOIDED = 10_000;

  private final CompiledRules compiled;
  private final Generated grammar;
  private final LimitsImpl bounds;
  private final Set<Integer> avoided = new HashSet<>();
  private long allowance;
  private int reached;

  /** Takes null for the default limits. */
  EngineBridge(CompiledRules compiled, Generated grammar, @Nullable LimitsImpl limits) {
    this.compiled = compiled;
    this.grammar = grammar;
    this.bounds = limits == null ? LimitsImpl.DEFAULT : limits;
    this.allowance = ALLOWANCE + (long) ALLOWANCE_FOR_A_CHAR * compiled.length;
  }

  /** The rest of {@link CompiledRules#handOver}, which has counted the open choice. */
  int handOver(int rule, Output output, int start, int opened) {
    if (allowance < 0) {
      return FAILED;
    }
    Probe.countHandOver();
    refill();
    Engine engine = new Engine(compiled.source, bounds, grammar.rules().rule(rule), start, false);
    engine.inside(compiled.greatestDepth(), start == compiled.glue);
    offerTo(engine, start);
    Object made = compiled.value;
    ParseResult<?> result = engine.first(output);
    compiled.value = made;
    int end = result instanceof ParseResult.Success<?> match ? match.end() : FAILED;
    compiled.reach(engine.reached());
    allowance -= Math.max(end, engine.reached()) - start + engine.steps() / STEPS_FOR_A_CHAR;
    if (result == null) {
      compiled.open = opened;
    } else if (result instanceof ParseResult.Success<?> match) {
      compiled.value = output == Output.NOTHING ? made : match.value();
    } else {
      // A limit or a rejection may not concern the chosen parse. The whole parse must decide.
      compiled.handsOver = false;
    }
    return end;
  }

  /** Lets an engine that starts at this offset use the compiled rules as steps. */
  void offerTo(Engine engine, int start) {
    if (compiled.isWholeInput()) {
      avoid(start);
      engine.offer(grammar.rules(), this);
    }
  }

  @Override
  public int step(int rule, Output output, int offset, int spareDepth) {
    if (allowance < 0 || (!avoided.isEmpty() && avoided.contains(offset))) {
      return UNKNOWN;
    }
    int opened = compiled.open;
    int far = compiled.far;
    int end = alone(rule, output, offset, spareDepth);
    compiled.began = Math.min(compiled.began, Math.max(end, offset));
    reached = Math.max(compiled.far, end);
    if (compiled.open != opened || end == UNKNOWN) {
      end = UNKNOWN;
      allowance -= reached - offset;
      if (reached - offset > CompiledRules.LONG_WAY) {
        avoid(offset);
      }
    }
    compiled.open = opened;
    compiled.reach(far);
    refill();
    return end;
  }

  /** Runs a rule as if none were waiting for the engine, and leaves those that are undisturbed. */
  private int alone(int rule, Output output, int offset, int spareDepth) {
    CompiledRules c = compiled;
    int nodeCount = c.nodeCount;
    int glue = c.glue;
    boolean handsOver = c.handsOver;
    boolean skipFailed = c.skipFailed;
    boolean whole = c.whole;
    c.whole = false;
    c.handsOver = false;
    c.skipFailed = false;
    c.glue = -1;
    c.far = offset;
    c.began = offset;
    c.forgetLastMatches();
    int end = c.attempt(rule, output, offset, spareDepth);
    c.nodeCount = nodeCount;
    c.glue = glue;
    c.handsOver = handsOver;
    c.skipFailed = skipFailed;
    c.whole = whole;
    c.forgetLastMatches();
    return end;
  }

  private void refill() {
    if (compiled.credit < 0) {
      allowance -= CompiledRules.MAX_CREDIT;
      compiled.credit = CompiledRules.MAX_CREDIT;
    }
  }

  @Override
  public void avoid(int offset) {
    if (avoided.size() > MAX_AVOIDED) {
      avoided.clear();
    }
    avoided.add(offset);
  }

  @Override
  public @Nullable Object made() {
    return compiled.value;
  }

  @Override
  public int began() {
    return compiled.began;
  }

  @Override
  public int reached() {
    return reached;
  }
}
