package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Signal;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the combinators of one rule into steps, from the last to the first. */
final class Linker {
  private static final Continuation RETURN = new Continuation(CallStep.RETURN, FirstSet.EMPTY);

  private final Rule rule;
  final FirstSetAnalysis firsts = new FirstSetAnalysis();
  private Step[] states = new Step[0];
  private FirstSet afterLoop = FirstSet.EMPTY;

  /** Whether something has surely been read between the rule's start and the node in hand. */
  private boolean advanced;

  /** Whether the node in hand stands in a frame that this rule opened inside its own. */
  private boolean nested;

  private Linker(Rule rule) {
    this.rule = rule;
  }

  /** The rule's first step. */
  static Step code(Rule rule, Output output) {
    if (rule.linked().get(output.slot()) instanceof Step known) {
      return known;
    }
    Linker linker = new Linker(rule);
    Combinator body = rule.body();
    if (rule.kind() == Rule.Kind.LAZY
        && body instanceof Rule part
        && part.kind() == Rule.Kind.PART) {
      // A lazy parser of some size would else take two calls.
      body = part.body();
    }
    Step step;
    if (output == Output.NOTHING) {
      step = linker.link(body, Output.NOTHING, RETURN).step;
    } else {
      Continuation close = RETURN.after(new BuildStep(BuildStep.Kind.CLOSE, CallStep.RETURN));
      step = new BuildStep(BuildStep.Kind.OPEN_RULE, linker.link(body, output, close).step);
    }
    // The table knows states by their steps, so one search must not see two versions of them.
    rule.linked().compareAndSet(output.slot(), null, step);
    return rule.linked().get(output.slot()) instanceof Step first ? first : step;
  }

  Continuation link(Combinator c, Output output, Continuation rest) {
    if (c instanceof Combinator.Sequence sequence) {
      return sequence(sequence.items(), output, rest);
    } else if (c instanceof Combinator.Choice choice) {
      BranchStep branch = new BranchStep(choice.branches().size());
      FirstSet first = FirstSet.NONE;
      for (int i = 0; i < branch.branches.length; i++) {
        branch.branches[i] = link(choice.branches().get(i), output, rest);
        first = first.or(branch.branches[i].first);
      }
      return new Continuation(branch, first);
    } else if (c instanceof Combinator.Goto jump) {
      FirstSet first = firsts.ofState(jump.state(), jump.ceiling()).then(afterLoop);
      return new Continuation(ControlSteps.goTo(states, jump.state(), jump.ceiling()), first);
    }
    return new Continuation(step(c, output, rest), firsts.of(c).then(rest.first));
  }

  private Continuation sequence(List<Combinator> items, Output output, Continuation after) {
    boolean before = advanced;
    int firstRead = 0;
    while (!before && firstRead < items.size() - 1 && firsts.of(items.get(firstRead)).nullable()) {
      firstRead++;
    }
    Continuation rest = after;
    for (int i = items.size() - 1; i >= 0; i--) {
      advanced = before || i > firstRead;
      rest = link(items.get(i), output, rest);
    }
    advanced = before;
    return rest;
  }

  private Step step(Combinator c, Output output, Continuation rest) {
    Step next = rest.step;
    if (c instanceof Rule callee) {
      return call(callee, output, rest, callee.kind() == Rule.Kind.LAZY && advanced, false);
    } else if (c instanceof Combinator.Literal literal) {
      return TerminalSteps.literal(literal, next);
    } else if (c instanceof Combinator.Chars chars) {
      return TerminalSteps.chars(chars, next);
    } else if (c instanceof Combinator.Recall recall) {
      return TerminalSteps.recall(recall.slot(), next);
    } else if (c instanceof Combinator.Embedded embedded) {
      return new EmbeddedStep(embedded, output == Output.VALUE, next);
    } else if (c instanceof Combinator.Primitive primitive) {
      return TerminalSteps.primitive(primitive, output == Output.VALUE, next);
    } else if (c instanceof Combinator.Repeat repeat) {
      return new RepeatLinker(this, repeat, output, rest).link();
    } else if (c instanceof Combinator.Loop loop) {
      return loop(loop, output, rest);
    } else if (c instanceof Around around) {
      return around(around, output, rest);
    } else if (c instanceof Combinator.Except except) {
      return except(except, output, rest);
    } else if (c instanceof Combinator.Otherwise o) {
      Step first = inFrame(o.first(), output, new Continuation(ControlSteps.COMMIT, FirstSet.ANY));
      return ControlSteps.otherwise(first, link(o.second(), output, rest).step, next);
    } else if (c instanceof Combinator.Bind bind) {
      return new BindStep(bind, output, rest, isTail(rest, output), this);
    } else if (c instanceof Combinator.Rank operator) {
      return ControlSteps.rank(operator.rank(), next);
    } else if (c == Signal.END) {
      return TerminalSteps.end(next);
    } else if (c == Signal.ADVANCED) {
      return ControlSteps.advanced(next);
    } else if (c == Signal.REGROUP) {
      return new BranchStep.Regroup(next);
    }
    return values(c, output, rest);
  }

  private Step loop(Combinator.Loop loop, Output output, Continuation rest) {
    firsts.enter(loop);
    states = new Step[loop.states().size()];
    afterLoop = rest.first;
    for (int i = 0; i < states.length; i++) {
      states[i] = link(loop.states().get(i), output, rest).step;
    }
    return states[0];
  }

  private Step except(Combinator.Except except, Output output, Continuation rest) {
    Combinator item = except.item();
    boolean isToken = item instanceof Around around && around.effect() == Effect.LONGEST;
    SubSearchStep.Kind kind = isToken ? SubSearchStep.Kind.UNLIKE_TOKEN : SubSearchStep.Kind.UNLIKE;
    Step test =
        once(kind, except.excluded(), Output.NOTHING, null, skipBefore(item), CallStep.RETURN);
    return ControlSteps.frame(
        inFrame(item, output, new Continuation(test, FirstSet.ANY)), null, rest);
  }

  /** Links the nodes that only make values. */
  private Step values(Combinator c, Output output, Continuation rest) {
    Step next = rest.step;
    if (c instanceof Combinator.Build build) {
      if (output == Output.NOTHING) {
        return link(build.item(), output, rest).step;
      }
      Continuation reduce =
          rest.after(new BuildStep(BuildStep.Kind.BUILD, 0, build.action(), null, next));
      return new BuildStep(BuildStep.Kind.OPEN_RULE, link(build.item(), output, reduce).step);
    } else if (output == Output.NOTHING) {
      return next;
    } else if (c instanceof Combinator.Reduce reduce) {
      if (output == Output.TREE && reduce.rule() == null) {
        return next;
      }
      BuildStep.Kind kind = output == Output.TREE ? BuildStep.Kind.NODE : BuildStep.Kind.REDUCE;
      return new BuildStep(kind, 0, reduce.action(), reduce.rule(), next);
    } else if (c instanceof Combinator.Taken taken) {
      return output == Output.TREE
          ? next
          : new BuildStep(BuildStep.Kind.TAKEN, taken.number(), null, null, next);
    }
    return new BuildStep(BuildStep.Kind.LEFT, next);
  }

  private Step around(Around around, Output output, Continuation rest) {
    Combinator item = around.item();
    Step next = rest.step;
    Rule skip = around.skip();
    return switch (around.effect()) {
      case SKIP -> {
        Step read = link(item, output, rest).step;
        boolean isEmptyToken = firsts.of(item).nullable() && Combinator.expectationOf(item) != null;
        yield SkipSteps.skip(requireNonNull(skip), isEmptyToken, read);
      }
      case SKIP_IF_READ -> skipIfRead(requireNonNull(skip), 0, item, output, next);
      case SKIP_FIRST -> skipIfRead(requireNonNull(skip), OffsetFlags.SKIPPED, item, output, next);
      case GLUE -> {
        boolean mayStay = firsts.of(item).nullable();
        Continuation unglue = mayStay ? new Continuation(SkipSteps.unglue(next), rest.first) : rest;
        yield SkipSteps.glue(link(item, output, unglue).step);
      }
      case NON_EMPTY -> nonEmpty(item, output, rest).step;
      case AT_START ->
          ControlSteps.atStart(
              inFrame(item, output, new Continuation(ControlSteps.BACK_FROM_START, FirstSet.ANY)),
              next);
      case ATOMIC -> atomic(item, output, rest);
      case LONGEST -> once(SubSearchStep.Kind.LONGEST, item, output, around.name(), null, next);
      case AND -> once(SubSearchStep.Kind.AND, item, Output.NOTHING, null, skip, next);
      case NOT -> once(SubSearchStep.Kind.NOT, item, Output.NOTHING, around.name(), skip, next);
      case PEEK -> once(SubSearchStep.Kind.PEEK, item, output, null, null, next);
      case NAMED -> ControlSteps.frame(inFrame(item, output, RETURN), around.name(), rest);
      case CONTESTED -> contested(requireNonNull(skip), item, output, rest);
      case REMEMBER -> remember(around.mark(), item, output, rest);
      case SILENT -> link(item, Output.NOTHING, rest).step;
      case DROP ->
          output == Output.NOTHING
              ? link(item, output, rest).step
              : new BuildStep(
                  BuildStep.Kind.OPEN,
                  link(item, output, rest.after(new BuildStep(BuildStep.Kind.DROP, next))).step);
      case TREE -> {
        if (output == Output.NOTHING) {
          yield link(item, output, rest).step;
        }
        Continuation close = rest.after(new BuildStep(BuildStep.Kind.CLOSE_TREE, next));
        BuildStep open =
            new BuildStep(BuildStep.Kind.OPEN_TREE, link(item, Output.TREE, close).step);
        open.entry = (Rule) item;
        yield open;
      }
      case AGAIN -> call((Rule) item, output, rest, true, true);
      case ENTRY -> {
        Continuation after =
            skip == null
                ? rest
                : new Continuation(
                    SkipSteps.trail(skip, next), FirstSet.trailing(skip).then(rest.first));
        yield link(item, output, after).step;
      }
      case MARK -> {
        if (output != Output.VALUE) {
          yield link(item, output, rest).step;
        }
        Continuation close =
            rest.after(new BuildStep(BuildStep.Kind.MARK, around.mark(), null, null, next));
        BuildStep.Kind open =
            Combinator.holdsLeft(item) ? BuildStep.Kind.OPEN_LEFT : BuildStep.Kind.OPEN;
        yield new BuildStep(open, link(item, output, close).step);
      }
    };
  }

  private Step atomic(Combinator item, Output output, Continuation rest) {
    if (item instanceof Combinator.Build build) {
      // In text().atomic() the value is made outside, so that the search needs no log.
      Combinator inside = new Around(Effect.ATOMIC, build.item());
      return values(new Combinator.Build(inside, build.action()), output, rest);
    } else if (RepeatLinker.classOfRun(item, output) instanceof Combinator.Chars chars) {
      return TerminalSteps.wholeRun(chars, rest.step);
    }
    Step search = once(SubSearchStep.Kind.ATOMIC, item, output, null, null, rest.step);
    boolean isSilent =
        output == Output.NOTHING
            || (item instanceof Around around && around.effect() == Effect.SILENT);
    return isSilent ? new GreedyStep(item, search, rest.step) : search;
  }

  /** The rule that skips before a node, if that is known. */
  private @Nullable Rule skipBefore(Combinator c) {
    if (c instanceof Around around
        && (around.effect() == Effect.MARK || around.effect() == Effect.CONTESTED)) {
      return skipBefore(around.item());
    }
    return c instanceof Around around && around.skip() != null
        ? around.skip()
        : firsts.of(c).skip();
  }

  Continuation nonEmpty(Combinator item, Output output, Continuation rest) {
    FirstSet first = firsts.of(item);
    if (!first.nullable()) {
      return link(item, output, rest);
    }
    Continuation check =
        new Continuation(ControlSteps.hasRead(rest.step), FirstSet.TEST.then(rest.first));
    return new Continuation(
        ControlSteps.mustRead(link(item, output, check).step), first.nonEmpty());
  }

  private Step once(
      SubSearchStep.Kind kind,
      Combinator item,
      Output output,
      @Nullable String name,
      @Nullable Rule skip,
      Step next) {
    SubSearchStep once = new SubSearchStep(kind, name, skip, next);
    once.body = inFrame(item, output, new Continuation(once::matched, FirstSet.EMPTY));
    return once;
  }

  private Step skipIfRead(Rule skip, long flags, Combinator item, Output output, Step next) {
    boolean movesNodes = output == Output.TREE && firsts.of(item).nullable();
    Continuation end = new Continuation(SkipSteps.unskip(movesNodes), FirstSet.ANY);
    return SkipSteps.skipIfRead(skip, flags, movesNodes, inFrame(item, output, end), next);
  }

  private Step contested(Rule longest, Combinator item, Output output, Continuation rest) {
    Step check = Contest.check(longest, Combinator.expectationOf(item));
    return ControlSteps.frame(
        inFrame(item, output, new Continuation(check, FirstSet.TEST)), null, rest);
  }

  private Step remember(int slot, Combinator item, Output output, Continuation rest) {
    if (Combinator.holdsLeft(item)) {
      // The left operand began with the frame of its rule.
      return link(item, output, rest.after(ControlSteps.remember(slot, rest.step))).step;
    }
    Continuation end = RETURN.after(ControlSteps.remember(slot, CallStep.RETURN));
    return ControlSteps.frame(inFrame(item, output, end), null, rest);
  }

  /** Links code that will run in a frame of its own. */
  Step inFrame(Combinator item, Output output, Continuation end) {
    boolean wasNested = nested;
    boolean wasAdvanced = advanced;
    nested = true;
    advanced = false;
    Step step = link(item, output, end).step;
    nested = wasNested;
    advanced = wasAdvanced;
    return step;
  }

  /** Links code after the rule has been published, when nothing is known of where it stands. */
  Step late(Supplier<Step> code) {
    nested = true;
    advanced = false;
    return code.get();
  }

  private Step call(
      Rule callee, Output wanted, Continuation rest, boolean mayJump, boolean continuesList) {
    String leaf = callee.leaf();
    if (wanted == Output.TREE && leaf != null) {
      return leaf(leaf, rest, after -> call(callee, Output.NOTHING, after, false, false));
    }
    Output output =
        wanted == Output.VALUE && callee.kind() == Rule.Kind.TEXT ? Output.NOTHING : wanted;
    boolean tail = mayJump && isTail(rest, output);
    if (tail && !needsOwnFrame(callee)) {
      return ControlSteps.jump(callee, output, rest.step);
    }
    // An entry's own rule only leads to the user's, which counts.
    boolean counts =
        !continuesList
            && callee.kind() != Rule.Kind.PART
            && (rule.isGenerated() || !callee.isGenerated());
    CallStep call = new CallStep(callee, output, rest, counts ? 1 : 0);
    boolean isEntry = callee.isGenerated() && !rule.isGenerated();
    return isEntry ? new EntryStep(callee, output, rest, call) : call;
  }

  /** Whether the rule refers to its own start, which a jump would leave at the caller's. */
  private static boolean needsOwnFrame(Rule callee) {
    return callee.isGenerated() && callee.body() instanceof Combinator.Loop;
  }

  /** Whether only notes stand between here and the end of the rule. */
  private boolean isTail(Continuation rest, Output output) {
    if (nested) {
      return false;
    }
    // A value needs a note to receive it, and without a value there must be none waiting.
    return output == Output.NOTHING
        ? rest.step == CallStep.RETURN
        : rest.step instanceof BuildStep note && note.after == CallStep.RETURN;
  }

  private static Step leaf(String name, Continuation rest, Function<Continuation, Step> body) {
    Step node =
        new BuildStep(
            BuildStep.Kind.NODE, 0, null, name, new BuildStep(BuildStep.Kind.CLOSE, rest.step));
    return new BuildStep(BuildStep.Kind.OPEN_RULE, body.apply(rest.after(node)));
  }
}
