package dev.naur.processor.emit;

import com.palantir.javapoet.MethodSpec;
import dev.naur.internal.graph.Output;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Depths;
import dev.naur.processor.flow.Flow;
import dev.naur.processor.flow.Lexeme;
import dev.naur.processor.flow.Seconds;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** What the compiled methods of one grammar share. */
final class Compilation {
  private static final int MAX_INLINE_RIVALS = 2;
  private static final int MAX_RIVALS = 100;

  final NormalForm form;
  final Naming naming;
  final Flow flow;
  final Depths depths;
  final Simplifier simplifier;
  final Scanners scanners;
  final Seconds seconds;
  final Tests tests = new Tests();

  /** Whether {@code ~} is ever decided while parsing. */
  final boolean glues;

  private final List<Method> wanted = new ArrayList<>();
  private final Set<Method> asked = new HashSet<>();
  private final Map<String, MethodSpec> helpers = new LinkedHashMap<>();

  /** One production, compiled for one output. */
  record Method(Key key, Output output) {}

  Compilation(NormalForm form, Naming naming) {
    this.form = form;
    this.naming = naming;
    this.flow = new Flow(form);
    this.depths = new Depths(form);
    this.simplifier = new Simplifier(form, depths);
    this.scanners = new Scanners(form, flow, tests);
    this.seconds = new Seconds(flow);
    this.glues =
        form.productions().values().stream()
            .anyMatch(p -> Terms.any(p.body(), term -> Terms.is(term, Term.Effect.GLUE)));
  }

  List<Method> wanted() {
    return wanted;
  }

  Collection<MethodSpec> helpers() {
    return helpers.values();
  }

  /** The call of a method, which will then be written. */
  String call(Key key, Output output, String at, String depth) {
    if (asked.add(new Method(key, output))) {
      wanted.add(new Method(key, output));
    }
    return naming.method(key, output)
        + "("
        + at
        + (depths.isUnbounded(key) ? ", " + depth : "")
        + ")";
  }

  /**
   * Where the span of something that begins like this starts, if nothing is skipped ahead of it.
   */
  Start start(Ahead first) {
    List<Lexeme> all = flow.lexemes().list(first);
    if (!form.skips() || (!first.any() && all.stream().noneMatch(Lexeme::skips))) {
      return Start.HERE;
    }
    return flow.lexemes().mayReadSkippable(first) ? Start.UNCLEAR : Start.AFTER_SKIP;
  }

  /**
   * Whether one of these stands at an offset: "true" if that is too dear to find out, and "false"
   * if there are none.
   */
  String anyOf(Ahead ahead, String at, boolean skipped) {
    List<Lexeme> all = flow.lexemes().list(ahead);
    // A recursive token would need to know how deep its caller is.
    if (ahead.any()
        || all.size() > MAX_RIVALS
        || all.stream()
            .anyMatch(l -> l.term() instanceof Term.Call c && depths.isUnbounded(c.key()))) {
      return "true";
    } else if (all.size() <= MAX_INLINE_RIVALS) {
      return either(all, at, skipped ? at : "skip(" + at + ")", " || ");
    }
    boolean skips = all.stream().anyMatch(Lexeme::skips);
    String test = either(all, "p", "next", "\n    || ");
    MethodSpec.Builder helper =
        MethodSpec.methodBuilder("hasRival" + (helpers.size() + 1))
            .addModifiers(Modifier.PRIVATE)
            .returns(boolean.class)
            .addParameter(int.class, "p")
            .addCode(skips ? "int next = skip(p);\n" : "")
            .addCode("return $L;\n", test);
    return helpers.computeIfAbsent(test, unused -> helper.build()).name() + "(" + at + ")";
  }

  private String either(List<Lexeme> lexemes, String at, String afterSkip, String or) {
    List<String> conditions =
        lexemes.stream().map(l -> test(l.term(), l.skips() ? afterSkip : at)).distinct().toList();
    return conditions.isEmpty() ? "false" : String.join(or, conditions);
  }

  private String test(Term lexeme, String at) {
    if (lexeme instanceof Term.Literal literal) {
      return tests.literal(literal, at);
    } else if (lexeme instanceof Term.Call token) {
      return "isOverdrawn() || saw(" + at + ", " + call(token.key(), Output.NOTHING, at, "") + ")";
    }
    return lexeme instanceof Term.Chars chars ? tests.member(chars.set(), at) : at + " == length";
  }
}
