package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Condition;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the tests for whole lexemes that tell whether another branch was possible. */
final class LookaheadConditions {
  private static final int MAX_INLINE = 2;
  private static final int MAX_RIVALS = 100;

  private final Compilation unit;

  /** The methods for longer tests, by their code. */
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  LookaheadConditions(Compilation unit) {
    this.unit = unit;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  /** The same as {@link #anyOf}, at an offset where one of the own lexemes has matched. */
  Condition beside(LookaheadSet own, LookaheadSet rivals, String at, boolean skipped) {
    LookaheadSet always = unit.flow.lexemes().overlapping(own, rivals, Unicode.ASCII);
    Condition rarely = anyOf(rivals.minus(always), at, skipped);
    return anyOf(always, at, skipped).or(Condition.of("isAscii()").not().and(rarely));
  }

  /**
   * Whether one of these stands at an offset. It is true if that is too dear to find out.
   *
   * @param skipped whether there is nothing to skip at the offset
   */
  Condition anyOf(LookaheadSet ahead, String at, boolean skipped) {
    List<Lexeme> all = unit.flow.lexemes().list(ahead);
    if (ahead.any() || all.size() > MAX_RIVALS || all.stream().anyMatch(this::needsDepth)) {
      return Condition.TRUE;
    } else if (all.size() > MAX_INLINE) {
      return Condition.of(method(all) + "(" + at + ")");
    }
    Condition either = Condition.FALSE;
    for (Lexeme lexeme : all) {
      either = either.or(test(lexeme.term(), lexeme.skips() && !skipped ? "skip(" + at + ")" : at));
    }
    return either;
  }

  /** A recursive token would need to know how deep its caller is. */
  private boolean needsDepth(Lexeme lexeme) {
    return lexeme.term() instanceof Term.Call call && unit.depths.isUnbounded(call.key());
  }

  private String method(List<Lexeme> all) {
    Set<String> tests = new LinkedHashSet<>();
    for (Lexeme lexeme : all) {
      tests.add(test(lexeme.term(), lexeme.skips() ? "next" : "p").toString());
    }
    String skip = all.stream().anyMatch(Lexeme::skips) ? "int next = skip(p);\n" : "";
    String name = "hasRival" + (methods.size() + 1);
    return methods
        .computeIfAbsent(
            skip + "return " + String.join("\n    || ", tests) + ";\n",
            code ->
                MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .returns(boolean.class)
                    .addParameter(int.class, "p")
                    .addComment("Could another branch have begun here?")
                    .addCode("$L", code)
                    .build())
        .name();
  }

  private Condition test(Term lexeme, String at) {
    if (lexeme instanceof Term.Literal literal) {
      return unit.tests.literal(literal, at);
    } else if (lexeme instanceof Term.Call token) {
      String match = unit.call(token, Output.NOTHING, at, "");
      return Condition.of("isOverdrawn()").or(Condition.of("saw(" + at + ", " + match + ")"));
    }
    return lexeme instanceof Term.Chars chars
        ? unit.tests.member(chars.set(), at)
        : Condition.equal(at, "length");
  }
}
