package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.Conflict;
import dev.naur.processor.plan.LexemeTest;
import dev.naur.processor.plan.Skipped;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the tests that tell, after a match, whether another branch was possible. */
final class ConflictWriter {
  private static final int MAX_INLINE = 2;

  private final Compilation compilation;

  /** The methods for longer tests, by their code. */
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  ConflictWriter(Compilation compilation) {
    this.compilation = compilation;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  /**
   * Writes the test at the end of an attempt, if it has a conflict.
   *
   * @param optional holds if the attempt could have been left out
   * @param from where the attempt began
   */
  void write(@Nullable Conflict conflict, Condition optional, String from, Block block) {
    if (conflict == null) {
      return;
    }
    Condition possible =
        anyOf(conflict.atStart(), from, conflict.skipped())
            .or(
                Condition.of("isAscii()")
                    .not()
                    .and(anyOf(conflict.beyondAscii(), from, conflict.skipped())));
    Block counted = block.inner();
    Conflict.Followers followers = conflict.followers();
    if (followers != null) {
      Condition known = followers.onlyIfWhole() ? Condition.of("whole") : Condition.TRUE;
      counted.failIf(known.and(anyOf(followers).not()));
    }
    counted.line("open++");
    block.addIf(optional.and(possible), counted);
  }

  private Condition anyOf(Conflict.Followers followers) {
    InputConditions input = compilation.input;
    Condition either = Condition.FALSE;
    for (Conflict.Follower one : followers.any()) {
      String at = SkipMethods.after(one.skip(), "p");
      // At the end of input the char is NUL.
      either =
          either.or(
              one.orEnd()
                  ? input.unit(one.units().union(CodePointSet.of(0)), at)
                  : input.unitBeforeEnd(one.units(), at));
    }
    return either;
  }

  /**
   * Whether one of some lexemes stands at an offset.
   *
   * @param skipped what has been skipped at the offset
   */
  Condition anyOf(LexemeTest test, String at, Skipped skipped) {
    if (test.lexemes().size() > MAX_INLINE) {
      return Condition.of(method(test.lexemes()) + "(" + at + ")");
    }
    Condition either = Condition.of(test.assumed());
    for (Lexeme lexeme : test.lexemes()) {
      either = either.or(test(lexeme, SkipMethods.after(skipped.remaining(lexeme.skip()), at)));
    }
    return either;
  }

  private String method(List<Lexeme> all) {
    Set<String> tests = new LinkedHashSet<>();
    Set<String> skips = new LinkedHashSet<>();
    for (Lexeme lexeme : all) {
      String at = !lexeme.skips() ? "p" : lexeme.skip() == 0 ? "next" : "next" + lexeme.skip();
      tests.add(test(lexeme, at).toString());
      if (lexeme.skips()) {
        skips.add("int " + at + " = " + SkipMethods.after(lexeme.skip(), "p") + ";\n");
      }
    }

    String skip = String.join("", skips);
    String name = "hasConflict" + (methods.size() + 1);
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

  private Condition test(Lexeme lexeme, String at) {
    if (lexeme.term() instanceof Term.Call token) {
      String match = compilation.call(token, Output.NOTHING, at, "");
      return Condition.of("isOverdrawn()").or(Condition.of("saw(" + at + ", " + match + ")"));
    } else if (lexeme.term() instanceof Term.Literal literal) {
      return compilation.contests.wins(literal, compilation.plan.rivals(lexeme), at);
    }
    return lexeme.isEnd()
        ? Condition.equal(at, "length")
        : compilation.input.terminal(lexeme.term(), at);
  }
}
