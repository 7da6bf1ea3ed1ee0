package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Combinator;
import dev.naur.processor.emit.java.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes one production in the words of the runtime's {@code RuleSet}. */
final class CombinatorWriter {
  /** So many terms leave room in a method. More go to helper methods. */
  static final int MAX_SIZE = 1000;

  /** A larger term has each of its parts on a line of its own. */
  private static final int LINE_SIZE = 9;

  private final Naming naming;
  private final String method;
  private final List<MethodSpec> helpers = new ArrayList<>();

  CombinatorWriter(Naming naming, String method) {
    this.naming = naming;
    this.method = method;
  }

  List<MethodSpec> helpers() {
    return helpers;
  }

  CodeBlock write(Term term) {
    if (term instanceof Term.Literal literal) {
      String text = JavaText.string(literal.text());
      List<String> cases = literal.cases();
      return cases != null
          ? CodeBlock.of("anyCase($L, $L, $L)", text, literal.keyword(), JavaText.strings(cases))
          : CodeBlock.of(literal.keyword() ? "keyword($L)" : "literal($L)", text);
    } else if (term instanceof Term.Chars chars) {
      return CodeBlock.of(
          "chars($L)", JavaText.strings(List.of(chars.set().encode(), chars.shown())));
    } else if (term instanceof Term.Call call) {
      CodeBlock rule =
          CodeBlock.of(call.again() ? "again($L)" : "rule($L)", naming.constant(call.key()));
      return call.silent() ? CodeBlock.of("silent($L)", rule) : rule;
    } else if (term instanceof Term.Custom custom) {
      return CodeBlock.of("custom(() -> $L)", ValueWriter.invoke(custom.parser(), List.of()));
    } else if (term instanceof Term.Seq
        || term instanceof Term.Choice
        || term instanceof Term.Loop) {
      return list(term);
    } else if (term instanceof Term.Repeat repeat) {
      return repeat(repeat);
    } else if (term instanceof Term.Reduce reduce) {
      return reduce(reduce);
    } else if (term instanceof Term.Goto jump) {
      return CodeBlock.of("goTo($L, $L)", jump.state(), jump.ceiling());
    } else if (term instanceof Term.Rank rank) {
      return CodeBlock.of("rank($L)", rank.rank());
    } else if (term instanceof Term.Taken taken) {
      return CodeBlock.of("taken($L)", taken.id());
    } else if (term instanceof Term.Signal signal) {
      return CodeBlock.of("$L()", signal.name().toLowerCase(Locale.ROOT));
    }
    String plain = term.parts().size() == 1 ? shorthand(term, term.parts().get(0)) : null;
    return CodeBlock.of("$L$L)", opening(term), plain != null ? plain : parts(term));
  }

  /** The commonest items need no word of their own, which spares the compiler a call each. */
  private @Nullable String shorthand(Term outer, Term item) {
    boolean skipped = Terms.is(outer, Term.Effect.SKIP);
    if (item instanceof Term.Call call && !call.again() && !call.silent()) {
      return skipped || outer instanceof Term.Mark ? naming.constant(call.key()) : null;
    }
    return skipped && item instanceof Term.Literal l && l.cases() == null && !l.keyword()
        ? JavaText.string(l.text())
        : null;
  }

  private static String opening(Term term) {
    if (term instanceof Term.Wrap wrap) {
      return switch (wrap.effect()) {
        case SKIP -> "skipped(";
        case SKIP_IF_READ -> "skippedIfRead(";
        case GLUE -> "glued(";
        case NON_EMPTY -> "nonEmpty(";
        case AT_START -> "atStart(";
      };
    } else if (term instanceof Term.Longest longest) {
      return "longest("
          + (longest.token() == null ? "null" : JavaText.string(longest.token()))
          + ", ";
    } else if (term instanceof Term.Look look) {
      return look.negated()
          ? "notAhead(" + look.skips() + ", " + look.isEnd() + ", "
          : "ahead(" + look.skips() + ", ";
    }
    return term instanceof Term.Mark mark ? "mark(" + mark.id() + ", " : "except(";
  }

  private CodeBlock parts(Term term) {
    return CodeBlock.join(term.parts().stream().map(this::write).toList(), ", ");
  }

  private CodeBlock list(Term term) {
    String word =
        term instanceof Term.Seq ? "seq" : term instanceof Term.Choice ? "choice" : "loop";
    int size = Terms.size(term);
    if (size <= LINE_SIZE) {
      return CodeBlock.of("$L($L)", word, parts(term));
    }
    List<CodeBlock> parts = new ArrayList<>();
    List<Term> run = new ArrayList<>();
    int runSize = 0;
    for (Term part : term.parts()) {
      if (size <= MAX_SIZE || term instanceof Term.Loop) {
        parts.add(size <= MAX_SIZE ? write(part) : helper(part));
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
    return CodeBlock.of("$L(\n$>$>$L$<$<)", word, CodeBlock.join(parts, ",\n"));
  }

  private CodeBlock helper(Term term) {
    CodeBlock body = write(term);
    String name = method + "_" + (helpers.size() + 1);
    helpers.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(Combinator.class)
            .addCode("return $L;\n", body)
            .build());
    return CodeBlock.of("$L()", name);
  }

  private CodeBlock repeat(Term.Repeat r) {
    CodeBlock item = write(r.item());
    if (!r.separator().equals(Terms.EMPTY) && r.max() == Term.UNBOUNDED) {
      return CodeBlock.of("separated($L, $L, $L)", r.min(), item, write(r.separator()));
    } else if (r.max() == Term.UNBOUNDED) {
      return CodeBlock.of("atLeast($L, $L)", r.min(), item);
    }
    return r.min() == 0 && r.max() == 1
        ? CodeBlock.of("optional($L)", item)
        : CodeBlock.of("repeat($L, $L, $L)", r.min(), r.max(), item);
  }

  private static CodeBlock reduce(Term.Reduce reduce) {
    String node = reduce.node() == null ? "null" : JavaText.string(reduce.node());
    Value value = reduce.value();
    int passed = ValueWriter.passedOn(reduce);
    if (passed != 0) {
      return CodeBlock.of("passing($L, $L)", node, passed);
    }
    return value == null
        ? CodeBlock.of("node($L)", node)
        : CodeBlock.of(
            "node($L, c ->$W$L)", node, new EngineValueWriter(reduce.sites(), "c").write(value));
  }
}
