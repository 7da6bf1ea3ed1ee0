package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.TermVisitor;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Combinator;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.emit.common.ValueWriter;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.plan.CaptureUses;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes one production in the words of the runtime's {@code RuleSet}. */
final class CombinatorWriter implements TermVisitor<CodeBlock> {
  /** So many terms leave room in a method. More go to helper methods. */
  private static final int MAX_SIZE = 1000;

  /** A larger term has each of its parts on a line of its own. */
  private static final int LINE_SIZE = 9;

  /** javac recurses on nested calls, and overflows its stack on a few hundred. */
  private static final int MAX_NESTING = 16;

  private final Naming naming;
  private final LargeClasses classes;
  private final String method;
  private final List<MethodSpec> helpers = new ArrayList<>();

  private int nesting;

  CombinatorWriter(Naming naming, LargeClasses classes, String method) {
    this.classes = classes;
    this.naming = naming;
    this.method = method;
  }

  List<MethodSpec> helpers() {
    return helpers;
  }

  @Override
  public CodeBlock visit(Term term) {
    boolean tooDeep = ++nesting % MAX_NESTING == 0 && !term.parts().isEmpty();
    CodeBlock code = TermVisitor.super.visit(term);
    nesting--;
    return tooDeep ? helper(code) : code;
  }

  @Override
  public CodeBlock literal(Term.Literal literal) {
    String text = JavaText.string(literal.text());
    List<String> cases = literal.cases();
    return cases != null
        ? CodeBlock.of("anyCase($L, $L, $L)", text, literal.keyword(), ValueWriter.cases(cases))
        : CodeBlock.of(literal.keyword() ? "keyword($L)" : "literal($L)", text);
  }

  @Override
  public CodeBlock chars(Term.Chars chars) {
    return CodeBlock.of(
        "chars($L, $L)", classes.encoded(chars.set()), JavaText.string(chars.shown()));
  }

  @Override
  public CodeBlock call(Term.Call call) {
    CodeBlock rule =
        CodeBlock.of(
            call.continuesList() ? "again($L)" : "rule($L)", naming.constant(call.target()));
    return call.silent() ? CodeBlock.of("silent($L)", rule) : rule;
  }

  @Override
  public CodeBlock custom(Term.Custom custom) {
    return CodeBlock.of("handWritten(() -> $L)", ValueWriter.invoke(custom.parser(), List.of()));
  }

  @Override
  public CodeBlock seq(Term.Seq seq) {
    return list("seq", seq);
  }

  @Override
  public CodeBlock choice(Term.Choice choice) {
    return list("choice", choice);
  }

  @Override
  public CodeBlock loop(Term.Loop loop) {
    if (Terms.size(loop) <= MAX_SIZE) {
      return list("loop", loop);
    } else if (loop instanceof Term.Levels levels) {
      // The runtime's operand() looks for each rank at the start of a branch of this very choice.
      List<CodeBlock> tails = Terms.branches(levels.tails()).stream().map(this::tail).toList();
      return lines("loop", List.of(helper(levels.bases()), lines("choice", tails)));
    }
    return lines("loop", loop.states().stream().map(this::helper).toList());
  }

  private CodeBlock tail(Term tail) {
    int rank = Branch.of(tail).rank();
    return rank == 0
        ? visit(tail)
        : helper(CodeBlock.of("seq(rank($L), $L)", rank, visit(Terms.rest(tail))));
  }

  @Override
  public CodeBlock jump(Term.Goto jump) {
    return CodeBlock.of("goTo($L, $L)", jump.state(), jump.ceiling());
  }

  @Override
  public CodeBlock rank(Term.Rank rank) {
    return CodeBlock.of("rank($L)", rank.rank());
  }

  @Override
  public CodeBlock taken(Term.BranchTaken taken) {
    return CodeBlock.of("taken($L)", taken.id());
  }

  @Override
  public CodeBlock signal(Term.Signal signal) {
    return CodeBlock.of("$L()", signal.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public CodeBlock wrap(Term.Wrap wrap) {
    String word =
        switch (wrap.effect()) {
          case SKIP -> "skipped(" + otherSkip(wrap.number());
          case SKIP_IF_READ -> "skippedIfRead(" + otherSkip(wrap.number());
          case SKIP_FIRST -> "skippedFirst(" + skip(wrap.number()) + ", ";
          case CONTESTED -> "contested(";
          case REMEMBER -> "remember(" + wrap.number() + ", ";
          case GLUE -> "glued(";
          case NON_EMPTY -> "nonEmpty(";
          case AT_START -> "atStart(";
        };
    if (wrap.effect() == Term.Effect.SKIP
        && wrap.number() == 0
        && Terms.is(wrap.item(), Term.Effect.CONTESTED)) {
      Term item = wrap.item().parts().get(0);
      return around("token(", new Term.Wrap(Term.Effect.SKIP, item));
    }
    return around(word, wrap);
  }

  /** The argument for a skip, which the grammar's own does not need. */
  private String otherSkip(int skip) {
    return skip == 0 ? "" : skip(skip) + ", ";
  }

  private String skip(int skip) {
    return skip == ProductionId.NO_SKIP ? "-1" : naming.constant(ProductionId.skip(skip));
  }

  @Override
  public CodeBlock recall(Term.Recall recall) {
    return CodeBlock.of("recall($L)", recall.slot());
  }

  @Override
  public CodeBlock longest(Term.Longest longest) {
    String token = longest.token() == null ? "null" : JavaText.string(longest.token());
    return around("longest(" + token + ", ", longest);
  }

  @Override
  public CodeBlock look(Term.Look look) {
    return around(
        look.negated()
            ? "notAhead(" + skip(look.skip()) + ", " + look.isEnd() + ", "
            : "ahead(" + skip(look.skip()) + ", ",
        look);
  }

  @Override
  public CodeBlock except(Term.Except except) {
    return around("except(", except);
  }

  @Override
  public CodeBlock mark(Term.Mark mark) {
    String labels =
        mark.labels().isEmpty() ? "" : JavaText.string(String.join(" ", mark.labels())) + ", ";
    return around("mark(" + mark.id() + ", " + labels, mark);
  }

  private CodeBlock around(String opening, Term term) {
    String plain = term.parts().size() == 1 ? shorthand(term, term.parts().get(0)) : null;
    return CodeBlock.of("$L$L)", opening, plain != null ? plain : parts(term));
  }

  /** The commonest items need no word of their own, which spares the compiler a call each. */
  private @Nullable String shorthand(Term outer, Term item) {
    boolean skipped =
        outer instanceof Term.Wrap wrap && wrap.effect() == Term.Effect.SKIP && wrap.number() == 0;
    if (item instanceof Term.Call call && !call.continuesList() && !call.silent()) {
      return (skipped || (outer instanceof Term.Mark mark && mark.labels().isEmpty()))
          ? naming.constant(call.target())
          : null;
    }
    return skipped && item instanceof Term.Literal l && l.cases() == null && !l.keyword()
        ? JavaText.string(l.text())
        : null;
  }

  private CodeBlock parts(Term term) {
    return CodeBlock.join(term.parts().stream().map(this::visit).toList(), ", ");
  }

  private CodeBlock list(String word, Term term) {
    int size = Terms.size(term);
    if (size <= LINE_SIZE) {
      return CodeBlock.of("$L($L)", word, parts(term));
    }
    List<CodeBlock> parts = new ArrayList<>();
    List<Term> run = new ArrayList<>();
    int runSize = 0;
    for (Term part : term.parts()) {
      if (size <= MAX_SIZE) {
        parts.add(visit(part));
        continue;
      }
      if (!run.isEmpty() && runSize + Terms.size(part) >= MAX_SIZE) {
        parts.add(helper(run.size() == 1 ? run.get(0) : term.with(run)));
        run = new ArrayList<>();
        runSize = 0;
      }
      run.add(part);
      runSize += Terms.size(part);
    }
    if (!run.isEmpty()) {
      parts.add(helper(run.size() == 1 ? run.get(0) : term.with(run)));
    }
    return lines(word, parts);
  }

  private static CodeBlock lines(String word, List<CodeBlock> parts) {
    return CodeBlock.of("$L(\n$>$>$L$<$<)", word, CodeBlock.join(parts, ",\n"));
  }

  private CodeBlock helper(Term term) {
    return helper(visit(term));
  }

  private CodeBlock helper(CodeBlock body) {
    String name = method + "_" + (helpers.size() + 1);
    helpers.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(Combinator.class)
            .addCode("return $L;\n", body)
            .build());
    return CodeBlock.of("$L()", name);
  }

  @Override
  public CodeBlock repeat(Term.Repeat r) {
    CodeBlock item = visit(r.item());
    if (!r.separator().equals(Terms.EMPTY) && r.max() == Term.UNBOUNDED) {
      return CodeBlock.of("separated($L, $L, $L)", r.min(), item, visit(r.separator()));
    } else if (r.max() == Term.UNBOUNDED) {
      return CodeBlock.of("$L($L, $L)", r.lazy() ? "lazily" : "atLeast", r.min(), item);
    }
    return r.min() == 0 && r.max() == 1
        ? CodeBlock.of("optional($L)", item)
        : CodeBlock.of("repeat($L, $L, $L)", r.min(), r.max(), item);
  }

  @Override
  public CodeBlock reduce(Term.Reduce reduce) {
    String node = reduce.node() == null ? "null" : JavaText.string(reduce.node());
    Value value = reduce.value();
    int passed = CaptureUses.passedOn(reduce);
    if (passed != 0) {
      return CodeBlock.of("passing($L, $L)", node, passed);
    }
    return value == null
        ? CodeBlock.of("node($L)", node)
        : CodeBlock.of(
            "node($L, c ->$W$L)", node, new EngineValueWriter(reduce.sites(), "c").write(value));
  }
}
