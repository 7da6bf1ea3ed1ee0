package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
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
  private final Lines lines = new Lines();
  private final Set<String> variables = new HashSet<>();

  /** What the last line has put into {@code p}, if that is all it does. */
  private @Nullable String movedTo;

  Block(@Nullable Block outer, Label failure) {
    this.outer = outer;
    this.failure = failure;
  }

  /** A block inside this one, that starts where this one now stands and fails as it does. */
  Block inner() {
    return inner(failure);
  }

  /** The same, left by another label when it fails. */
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

  /** Notes that {@code p} has been moved past skipped text. */
  void movedPastSkip() {
    moved();
    skipped = true;
  }

  void moveTo(String offset) {
    line("p = " + offset);
    moved();
    movedTo = offset;
  }

  void advance(int chars) {
    line(chars == 1 ? "p++" : "p += " + chars);
    moved();
    movedTo = "p + " + chars;
  }

  void skip() {
    if (!skipped) {
      line("p = skip(" + takeOffset() + ")");
      movedPastSkip();
    }
  }

  void returnOffset() {
    line("return " + takeOffset());
  }

  /** Where {@code p} stands. A last line that only moved it there is taken back. */
  private String takeOffset() {
    String offset = movedTo;
    if (offset == null) {
      return "p";
    }
    lines.removeLast();
    return offset;
  }

  void line(String statement) {
    more().add(statement + ";");
  }

  void line(String format, Object... arguments) {
    more().add(CodeBlock.of(format + ";", arguments));
  }

  private Lines more() {
    movedTo = null;
    return lines;
  }

  void when(Condition condition, String statement) {
    if (!condition.isFalse()) {
      line("if (" + condition + ") " + statement);
    }
  }

  /** The statement that fails. */
  String fail() {
    risky |= unbounded;
    return failure.leave();
  }

  void failIf(Condition condition) {
    if (!condition.isFalse()) {
      when(condition, fail());
    }
  }

  /** Fails, with a choice counted as open, so that the engine decides. */
  void handOverIf(Condition condition) {
    if (!condition.isFalse()) {
      Block unsure = inner();
      unsure.openIf(Condition.TRUE);
      unsure.line(failure.leave());
      add("if (" + condition + ")", unsure);
    }
  }

  void openIf(Condition condition) {
    risky |= !condition.isFalse();
    if (condition.isTrue()) {
      line("open++");
    } else {
      when(condition, "open++");
    }
  }

  /** Adds a block under a heading, such as {@code while (true)}. */
  void add(String heading, Block inner) {
    if (heading.isEmpty() && inner.variables.isEmpty()) {
      splice(inner);
      return;
    }
    more().addBlock(heading, inner.lines);
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  void addIf(Condition condition, Block inner) {
    add(condition.isTrue() ? "" : "if (" + condition + ")", inner);
  }

  /** Adds a block that may be left by this label. */
  void addLabelled(Label label, Block inner) {
    add(label.used ? label.name + ":" : "", inner);
  }

  /** Adds a block that is left by its own label when it fails. */
  void addLabelled(Block inner) {
    addLabelled(inner.failure, inner);
  }

  /** Adds the statements of a block without braces, so that its variables stay in scope. */
  void splice(Block inner) {
    if (!inner.lines.isEmpty()) {
      lines.addAll(inner.lines);
      movedTo = inner.movedTo;
    }
    variables.addAll(inner.variables);
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  boolean has(String variable) {
    return variables.contains(variable) || (outer != null && outer.has(variable));
  }

  /** Assigns to a variable, and declares it if it is new. */
  void assign(TypeName type, String variable, String value) {
    if (has(variable)) {
      line(variable + " = " + value);
      return;
    }
    variables.add(variable);
    if (type.isPrimitive()) {
      line(type + " " + variable + " = " + value);
    } else {
      line("$T $L = $L", type, variable, value);
    }
  }

  Lines lines() {
    return lines;
  }
}
