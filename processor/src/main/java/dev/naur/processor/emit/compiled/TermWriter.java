package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.lookahead.LeadingSkip;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Signal;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.emit.java.Label;
import dev.naur.processor.plan.Simplifier;
import dev.naur.processor.plan.SpanStart;
import java.util.List;

/**
 * Writes the statements that match a term. They move {@code p} past its preferred match, or leave
 * the block by its failure label.
 */
public final class TermWriter {
  final CompiledMethod method;
  public final Compilation unit;
  public final TermLookahead body;

  /** What is made here: nothing inside a lookahead. */
  public Output output;

  TermWriter(CompiledMethod method) {
    this.method = method;
    this.unit = method.unit;
    this.body = method.body;
    this.output = method.output;
  }

  /** Writes a term, after which the follow comes. */
  void write(Term term, LookaheadSet follow, Block block) {
    if (term instanceof Term.Seq seq) {
      sequence(seq, follow, block);
    } else if (term instanceof Term.Literal literal) {
      literal(literal, block);
    } else if (term instanceof Term.Chars chars) {
      chars(chars.set(), block);
    } else if (term instanceof Term.Call call) {
      call(call, block);
    } else if (term instanceof Term.Choice choice) {
      new ChoiceWriter(this, choice, follow).write(block);
    } else if (term instanceof Term.Repeat repeat) {
      new RepeatWriter(this, repeat, follow, false).write(block);
    } else if (term instanceof Term.Wrap wrap) {
      wrap(wrap, follow, block);
    } else if (term instanceof Term.Mark mark) {
      mark(mark, follow, block);
    } else if (term instanceof Term.Look look) {
      new TokenWriter(this).look(look, block);
    } else if (term instanceof Term.Longest longest) {
      new TokenWriter(this).longest(longest, block);
    } else if (term instanceof Term.Except except) {
      new TokenWriter(this).except(except, follow, block);
    } else if (term instanceof Term.Loop loop) {
      new LeftLoopWriter(this).write(loop, follow, block);
    } else if (term instanceof Term.Goto jump) {
      new LeftLoopWriter(this).jump(jump, block);
    } else if (term instanceof Term.Reduce reduce) {
      method.reduce(reduce, block);
    } else if (term instanceof Term.Taken taken) {
      method.variables.taken(taken.id(), block);
    } else if (term == Signal.LEFT) {
      if (output == Output.TREE) {
        block.line("addNode(left)");
      }
    } else if (!(term instanceof Term.Rank)) {
      throw new CompiledMethod.EngineOnly();
    }
  }

  private void sequence(Term.Seq seq, LookaheadSet follow, Block block) {
    List<Term> items = seq.items();
    List<LookaheadSet> follows = body.follows(seq, follow);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Term.Repeat repeat && i + 1 < items.size()) {
        boolean skipFollows = body.lead(items.get(i + 1)) == LeadingSkip.SKIPS;
        new RepeatWriter(this, repeat, follows.get(i), skipFollows).write(block);
      } else {
        write(items.get(i), follows.get(i), block);
      }
    }
  }

  private void literal(Term.Literal literal, Block block) {
    CodePointSet one = Simplifier.oneChar(literal);
    if (!literal.equals(block.literal) && (one == null || !isKnown(one, block))) {
      block.failIf(unit.tests.literal(literal, "p").not());
    }
    block.advance(literal.text().length());
  }

  private void chars(CodePointSet set, Block block) {
    if (!isKnown(set, block)) {
      block.failIf(unit.tests.member(set, "p").not());
    }
    if (InputConditions.isNarrow(set)) {
      block.advance(1);
    } else {
      block.moveTo("after(p)");
    }
  }

  private static boolean isKnown(CodePointSet set, Block block) {
    CodePointSet next = block.next;
    return next != null
        && !next.contains(0)
        && InputConditions.ignoresPairs(set)
        && next.minus(set).isEmpty();
  }

  private void call(Term.Call call, Block block) {
    if (unit.flow.leads(call.key())) {
      block.skip();
    }
    if (method.goesRoundIn(call)) {
      method.rightLoop.again(block);
      return;
    }
    Output made = unit.simplifier.outputOf(call, output);
    method.calls = true;
    String end = unit.call(call, made, "p", "depth - 1");
    if (method.tailCalls.areIn(call)) {
      end = "depth > SHALLOW ? " + end + " : " + unit.naming.loop(call.key()) + "(p, depth - 1)";
    }
    block.failIf(Condition.less("(q = " + end + ")", 0));
    block.risky = true;
    if (output == Output.TREE && !call.silent()) {
      block.line(made == Output.TREE ? "addNode(value)" : leaf(call, "p", "q"));
    }
    block.moveTo("q");
  }

  private String leaf(Term.Call call, String start, String end) {
    String name = JavaText.string(String.valueOf(unit.form.get(call.key()).leaf()));
    return "addNode(value = node(" + name + ", nodeCount, " + start + ", " + end + "))";
  }

  private void wrap(Term.Wrap wrap, LookaheadSet follow, Block block) {
    LookaheadSet inner = body.follows(wrap, follow).get(0);
    switch (wrap.effect()) {
      case SKIP -> {
        block.skip();
        write(wrap.item(), inner, block);
      }
      case SKIP_IF_READ -> skipIfRead(wrap.item(), inner, block);
      case GLUE -> glue(wrap.item(), inner, block);
      case NON_EMPTY, AT_START -> throw new CompiledMethod.EngineOnly();
    }
  }

  private void skipIfRead(Term item, LookaheadSet follow, Block block) {
    String before = method.fresh("before");
    String after = method.fresh("after");
    block.line("int " + before + " = p");
    block.skip();
    block.line("int " + after + " = p");
    Term.Call leaf =
        output == Output.TREE
                && item instanceof Term.Call call
                && !call.silent()
                && unit.form.get(call.key()).leaf() != null
            ? call
            : null;
    write(leaf == null ? item : new Term.Call(leaf.key(), true, false), follow, block);
    block.when(Condition.equal("p", after), "p = " + after + " = " + before);
    if (leaf != null) {
      block.line(leaf(leaf, after, "p"));
    }
    block.moved();
  }

  private void glue(Term item, LookaheadSet follow, Block block) {
    String outer = method.fresh("outerGlue");
    String matched = method.fresh("matched");
    method.variables.declareBefore(item, block);
    block.line("int " + outer + " = glue");
    block.line("boolean " + matched + " = false");
    block.line("glue = p");
    Block inner = block.inner(new Label(method.fresh("glued")));
    inner.skipped = true;
    write(item, follow, inner);
    inner.line(matched + " = true");
    block.addLabelled(inner);
    block.line("glue = " + outer);
    block.failIf(Condition.of(matched).not());
    block.moved();
  }

  private void mark(Term.Mark mark, LookaheadSet follow, Block block) {
    int id = mark.id();
    Term item = mark.item();
    boolean spans = method.variables.needsSpan(id);
    boolean holdsLeft = CompiledMethod.holdsLeft(item);
    SpanStart start = spans && !holdsLeft ? begin(item, block) : SpanStart.HERE;
    if (spans && !holdsLeft) {
      block.assign(TypeName.INT, "start" + id, start == SpanStart.AFTER_SKIP ? "skip(p)" : "p");
    }
    write(item, follow, block);
    method.variables.keepValue(id, item == Signal.LEFT ? "left" : "value", block);
    if (spans) {
      String end = item == Signal.LEFT ? "leftEnd" : "p";
      block.assign(TypeName.INT, "end" + id, end);
      if (holdsLeft) {
        block.assign(TypeName.INT, "start" + id, method.wholeStart(end));
      }
      if (start == SpanStart.AFTER_SKIP) {
        block.when(Condition.less("p", "start" + id), "start" + id + " = p");
      }
    }
  }

  /** Gets ready to take the start of a term's span. */
  private SpanStart begin(Term term, Block block) {
    if (body.lead(term) == LeadingSkip.SKIPS) {
      block.skip();
    }
    SpanStart start = block.skipped ? SpanStart.HERE : unit.start(method.key, body.first(term));
    block.handOverIf(start.isUnclear());
    return start;
  }

  /**
   * Writes what follows the failure of an attempt, if something else is to be tried at {@code
   * from}.
   *
   * @param saved the variables that {@link #save} declared
   */
  void retry(boolean risky, String saved, String from, Block block) {
    if (risky) {
      block.failIf(Condition.of("mayRetry(opened" + saved + ", " + from + ", p)").not());
      block.risky = true;
    } else {
      block.line("reach(p)");
    }
    block.line("p = " + from);
    if (output == Output.TREE) {
      block.line("nodeCount = nodes" + saved);
    }
  }

  /** Declares what {@link #retry} needs. */
  void save(boolean risky, String saved, Block block) {
    if (risky) {
      block.line("int opened" + saved + " = open");
    }
    if (output == Output.TREE) {
      block.line("int nodes" + saved + " = nodeCount");
    }
  }
}
