package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.normal.Term;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java statements as they are written, with what is known at their end. */
final class Block {
  final Label failure;

  /** Whether there is nothing left to skip at {@code p}. */
  boolean skipped;

  /** The char at {@code p} is one of these, if that has been tested. */
  @Nullable CodePointSet next;

  /** This literal stands at {@code p}, if that has been tested. */
  @Nullable Term literal;

  /** Whether the code may count an open choice, or read without bound before it fails. */
  boolean risky;

  /** Whether the code so far may have read without bound. */
  boolean unbounded;

  private final @Nullable Block outer;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final Set<String> variables = new HashSet<>();

  Block(@Nullable Block outer, Label failure) {
    this.outer = outer;
    this.failure = failure;
  }

  /** A block inside this one, that starts where this one now stands. */
  Block inner(Label innerFailure) {
    Block inner = new Block(this, innerFailure);
    inner.skipped = skipped;
    inner.unbounded = unbounded && innerFailure == failure;
    inner.next = next;
    inner.literal = literal;
    return inner;
  }

  /** Forgets what was known of {@code p}. */
  void moved() {
    skipped = false;
    next = null;
    literal = null;
  }

  void skip() {
    if (!skipped) {
      line("p = skip(p)");
      moved();
      skipped = true;
    }
  }

  void line(String statement) {
    code.add("$L;\n", statement);
  }

  void line(String format, Object... arguments) {
    code.add(format + ";\n", arguments);
  }

  void when(String condition, String statement) {
    if (!condition.equals("false")) {
      code.add("if ($L) $L;\n", condition, statement);
    }
  }

  /** The statement that fails. */
  String fail() {
    risky |= unbounded;
    return failure.leave();
  }

  void failIf(String condition) {
    if (!condition.equals("false")) {
      when(condition, fail());
    }
  }

  /** Fails, with a choice counted as open, so that the engine decides. */
  void handOverIf(String condition) {
    if (!condition.equals("false")) {
      risky = true;
      code.add("if ($L) {\n$>open++;\n$L;\n$<}\n", condition, failure.leave());
    }
  }

  void openIf(String condition) {
    risky |= !condition.equals("false");
    if (condition.equals("true")) {
      line("open++");
    } else {
      when(condition, "open++");
    }
  }

  /** Adds a block under a heading, such as {@code while (true)}. */
  void add(String heading, Block inner) {
    code.add("$L{\n$>$L$<}\n", heading.isEmpty() ? "" : heading + " ", inner.code.build());
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  /** Adds a block that is left by its own label when it fails. */
  void addLabelled(Block inner) {
    add(inner.failure.used ? inner.failure.name + ":" : "", inner);
  }

  /** Adds the statements of a block without braces. Its variables must not be needed afterwards. */
  void splice(Block inner) {
    code.add(inner.code.build());
    variables.addAll(inner.variables);
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  boolean has(String variable) {
    return variables.contains(variable) || (outer != null && outer.has(variable));
  }

  /** Assigns to a variable, and declares it if it is new. */
  void assign(Object type, String variable, Object value) {
    if (has(variable)) {
      code.add("$L = $L;\n", variable, value);
    } else {
      variables.add(variable);
      code.add("$T $L = $L;\n", type, variable, value);
    }
  }

  CodeBlock build() {
    return code.build();
  }
}
