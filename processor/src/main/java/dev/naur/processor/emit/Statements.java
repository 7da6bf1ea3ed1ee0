package dev.naur.processor.emit;

import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.flow.Lead;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Term.Signal;
import java.util.List;

/**
 * Writes the statements that match a term. They move {@code p} past its preferred match, or leave
 * the block by its failure label.
 */
final class Statements {
  final CompiledMethod method;
  final Compilation unit;
  final Body body;

  /** What is made here: nothing inside a lookahead. */
  Output output;

  Statements(CompiledMethod method) {
    this.method = method;
    this.unit = method.unit;
    this.body = method.body;
    this.output = method.output;
  }

  /**
   * Writes a term.
   *
   * @param last whether the method has nothing to do after it but to return
   */
  void write(Term term, Ahead follow, Block block, boolean last) {
    if (term instanceof Term.Seq seq) {
      sequence(seq, follow, block, last);
    } else if (term instanceof Term.Literal literal) {
      literal(literal, block);
    } else if (term instanceof Term.Chars chars) {
      chars(chars.set(), block);
    } else if (term instanceof Term.Call call) {
      call(call, block, last);
    } else if (term instanceof Term.Choice choice) {
      new Choices(this).write(choice, follow, block, last);
    } else if (term instanceof Term.Repeat repeat) {
      new Repetitions(this).write(repeat, follow, block, last, false);
    } else if (term instanceof Term.Wrap wrap) {
      wrap(wrap, follow, block);
    } else if (term instanceof Term.Mark mark) {
      mark(mark, follow, block);
    } else if (term instanceof Term.Look look) {
      new Searches(this).look(look, block);
    } else if (term instanceof Term.Longest longest) {
      new Searches(this).longest(longest, block);
    } else if (term instanceof Term.Except except) {
      new Searches(this).except(except, follow, block);
    } else if (term instanceof Term.Loop loop) {
      loop(loop, follow, block);
    } else if (term instanceof Term.Goto jump) {
      jump(jump, block);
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

  private void sequence(Term.Seq seq, Ahead follow, Block block, boolean last) {
    List<Term> items = seq.items();
    List<Ahead> follows = body.follows(seq, follow);
    for (int i = 0; i < items.size(); i++) {
      boolean isLast = i == items.size() - 1;
      if (items.get(i) instanceof Term.Repeat repeat && !isLast) {
        boolean skipFollows = body.lead(items.get(i + 1)) == Lead.SKIPS;
        new Repetitions(this).write(repeat, follows.get(i), block, false, skipFollows);
      } else {
        write(items.get(i), follows.get(i), block, last && isLast);
      }
    }
  }

  private void literal(Term.Literal literal, Block block) {
    CodePointSet one = Simplifier.oneChar(literal);
    if (!literal.equals(block.literal) && (one == null || !isKnown(one, block))) {
      block.failIf(Tests.not(unit.tests.literal(literal, "p")));
    }
    block.line(literal.text().length() == 1 ? "p++" : "p += " + literal.text().length());
    block.moved();
  }

  private void chars(CodePointSet set, Block block) {
    if (!isKnown(set, block)) {
      block.failIf(Tests.not(unit.tests.member(set, "p")));
    }
    block.line(Tests.step(set));
    block.moved();
  }

  private static boolean isKnown(CodePointSet set, Block block) {
    CodePointSet next = block.next;
    return next != null
        && !next.contains(0)
        && Tests.ignoresPairs(set)
        && next.minus(set).isEmpty();
  }

  private void call(Term.Call call, Block block, boolean last) {
    if (last && call.key().equals(method.key)) {
      method.repeats = true;
      block.line("again = true");
      return;
    }
    if (unit.flow.leads(call.key())) {
      block.skip();
    }
    Output made = unit.simplifier.outputOf(call, output);
    method.fresh("q");
    block.failIf("(q = " + unit.call(call.key(), made, "p", "depth - 1") + ") < 0");
    block.risky = true;
    if (output == Output.TREE && !call.silent()) {
      block.line(made == Output.TREE ? "addNode(value)" : leaf(call, "p", "q"));
    }
    block.line("p = q");
    block.moved();
  }

  private String leaf(Term.Call call, String start, String end) {
    String name = JavaText.string(String.valueOf(unit.form.get(call.key()).leaf()));
    return "addNode(value = node(" + name + ", nodeCount, " + start + ", " + end + "))";
  }

  private void wrap(Term.Wrap wrap, Ahead follow, Block block) {
    Ahead inner = body.follows(wrap, follow).get(0);
    switch (wrap.effect()) {
      case SKIP -> {
        block.skip();
        write(wrap.item(), inner, block, false);
      }
      case SKIP_IF_READ -> skipIfRead(wrap.item(), inner, block);
      case GLUE -> glue(wrap.item(), inner, block);
      case NON_EMPTY, AT_START -> throw new CompiledMethod.EngineOnly();
    }
  }

  private void skipIfRead(Term item, Ahead follow, Block block) {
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
    write(leaf == null ? item : new Term.Call(leaf.key(), true, false), follow, block, false);
    block.when("p == " + after, "p = " + after + " = " + before);
    if (leaf != null) {
      block.line(leaf(leaf, after, "p"));
    }
    block.moved();
  }

  private void glue(Term item, Ahead follow, Block block) {
    String outer = method.fresh("outerGlue");
    String matched = method.fresh("matched");
    method.variables.declareBefore(item, block);
    block.line("int " + outer + " = glue");
    block.line("boolean " + matched + " = false");
    block.line("glue = p");
    Block inner = block.inner(new Label(method.fresh("glued")));
    inner.skipped = true;
    write(item, follow, inner, false);
    inner.line(matched + " = true");
    block.addLabelled(inner);
    block.line("glue = " + outer);
    block.failIf("!" + matched);
    block.moved();
  }

  private void mark(Term.Mark mark, Ahead follow, Block block) {
    int id = mark.id();
    Term item = mark.item();
    boolean spans = method.variables.needsSpan(id);
    boolean holdsLeft = CompiledMethod.holdsLeft(item);
    Start start = spans && !holdsLeft ? begin(item, block) : Start.HERE;
    if (spans && !holdsLeft) {
      block.assign(int.class, "start" + id, start == Start.AFTER_SKIP ? "skip(p)" : "p");
    }
    write(item, follow, block, false);
    method.variables.keepValue(id, item == Signal.LEFT ? "left" : "value", block);
    if (spans) {
      String end = item == Signal.LEFT ? "leftEnd" : "p";
      block.assign(int.class, "end" + id, end);
      if (holdsLeft) {
        block.assign(int.class, "start" + id, method.wholeStart.replace(" p", " " + end));
      }
      block.when(
          start == Start.AFTER_SKIP ? "start" + id + " > p" : "false", "start" + id + " = p");
    }
  }

  /** Gets ready to take the start of a term's span. */
  Start begin(Term term, Block block) {
    if (body.lead(term) == Lead.SKIPS) {
      block.skip();
    }
    Start start = block.skipped ? Start.HERE : method.startOf(body.first(term));
    block.handOverIf(start == Start.UNCLEAR ? "skip(p) != p" : "false");
    return start;
  }

  private void loop(Term.Loop loop, Ahead follow, Block block) {
    List<Term> states = loop.states();
    block.line("int state = 0");
    Block first = block.inner(block.failure);
    write(states.get(0), follow, first, false);
    block.add("", first);
    block.moved();

    Block round = block.inner(block.failure);
    if (output != Output.NOTHING) {
      round.line("$T left = value", Object.class);
      round.line("int leftEnd = p");
    }
    if (states.size() == 2) {
      round.line("state = 0");
      write(states.get(1), follow, round, false);
    } else {
      // A branch is taken before the state that it leads to has read anything.
      Block cases = round.inner(new Label("stuck"));
      Block attempt = cases.inner(cases.failure);
      for (int i = 1; i < states.size(); i++) {
        Block state = attempt.inner(attempt.failure);
        state.line("state = 0");
        write(states.get(i), follow, state, false);
        attempt.add("case " + i + " ->", state);
      }
      cases.add("switch (state)", attempt);
      if (cases.failure.used) {
        round.line("boolean stuck = true");
        cases.line("stuck = false");
        round.addLabelled(cases);
        round.handOverIf("stuck");
      } else {
        round.splice(cases);
      }
    }
    round.when(output == Output.NOTHING ? "false" : "state == 0", "value = left");
    block.add("while (state != 0)", round);
    block.risky = true;
  }

  private void jump(Term.Goto jump, Block block) {
    if (jump.nonassoc()) {
      block.handOverIf(unit.anyOf(unit.flow.operators(method.key, jump.ceiling()), "p", false));
    }
    block.line("state = " + jump.state());
  }

  /**
   * Writes what follows the failure of an attempt, if something else is to be tried at {@code
   * from}.
   *
   * @param saved the variables that {@link #save} declared
   */
  void retry(boolean risky, String saved, String from, Block block) {
    if (risky) {
      block.failIf("!mayRetry(opened" + saved + ", " + from + ", p)");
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
