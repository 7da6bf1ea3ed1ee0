package dev.naur.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java statements as they are written, with what is known at their end. */
public final class Block {
  public final Label failure;

  /** Whether there is nothing left to skip at {@code p}. */
  public boolean skipped;

  /** The char at {@code p} is one of these, if that has been tested. */
  public @Nullable CodePointSet next;

  /** This literal stands at {@code p}, if that has been tested. */
  public @Nullable Term literal;

  /** Whether the code may count an open choice, or read without bound before it fails. */
  public boolean risky;

  /** Whether the code so far may have read without bound. */
  public boolean unbounded;

  private final @Nullable Block outer;
  private final CodeLines lines = new CodeLines();
  private final Set<String> variables = new HashSet<>();

  /** What the last line has put into {@code p}, if that is all it does. */
  private @Nullable String movedTo;

  public Block(@Nullable Block outer, Label failure) {
    this.outer = outer;
    this.failure = failure;
  }

  /** A block inside this one, that starts where this one now stands and fails as it does. */
  public Block inner() {
    return inner(failure);
  }

  /** The same, left by another label when it fails. */
  public Block inner(Label innerFailure) {
    Block inner = new Block(this, innerFailure);
    inner.skipped = skipped;
    inner.unbounded = unbounded && innerFailure == failure;
    inner.next = next;
    inner.literal = literal;
    return inner;
  }

  /** Forgets what was known of {@code p}. */
  public void moved() {
    skipped = false;
    next = null;
    literal = null;
  }

  /** Notes that {@code p} has been moved past skipped text. */
  public void movedPastSkip() {
    moved();
    skipped = true;
  }

  public void moveTo(String offset) {
    line("p = " + offset);
    moved();
    movedTo = offset;
  }

  public void advance(int chars) {
    line(chars == 1 ? "p++" : "p += " + chars);
    moved();
    movedTo = "p + " + chars;
  }

  public void skip() {
    if (!skipped) {
      line("p = skip(" + takeOffset() + ")");
      movedPastSkip();
    }
  }

  public void returnOffset() {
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

  public void line(String statement) {
    more().add(statement + ";");
  }

  public void line(String format, Object... arguments) {
    more().add(CodeBlock.of(format + ";", arguments));
  }

  private CodeLines more() {
    movedTo = null;
    return lines;
  }

  public void when(Condition condition, String statement) {
    if (!condition.isFalse()) {
      line("if (" + condition + ") " + statement);
    }
  }

  /** The statement that fails. */
  public String fail() {
    risky |= unbounded;
    return failure.leave();
  }

  public void failIf(Condition condition) {
    if (!condition.isFalse()) {
      when(condition, fail());
    }
  }

  /** Fails, with a choice counted as open, so that the engine decides. */
  public void handOverIf(Condition condition) {
    if (!condition.isFalse()) {
      Block unsure = inner();
      unsure.openIf(Condition.TRUE);
      unsure.line(failure.leave());
      add("if (" + condition + ")", unsure);
    }
  }

  public void openIf(Condition condition) {
    risky |= !condition.isFalse();
    if (condition.isTrue()) {
      line("open++");
    } else {
      when(condition, "open++");
    }
  }

  /** Adds a block under a heading, such as {@code while (true)}. */
  public void add(String heading, Block inner) {
    if (heading.isEmpty() && inner.variables.isEmpty()) {
      splice(inner);
      return;
    }
    more().addBlock(heading, inner.lines);
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  public void addIf(Condition condition, Block inner) {
    add(condition.isTrue() ? "" : "if (" + condition + ")", inner);
  }

  /** Adds a block that may be left by this label. */
  public void addLabelled(Label label, Block inner) {
    add(label.used ? label.name + ":" : "", inner);
  }

  /** Adds a block that is left by its own label when it fails. */
  public void addLabelled(Block inner) {
    addLabelled(inner.failure, inner);
  }

  /** Adds the statements of a block without braces, so that its variables stay in scope. */
  public void splice(Block inner) {
    if (!inner.lines.isEmpty()) {
      lines.addAll(inner.lines);
      movedTo = inner.movedTo;
    }
    variables.addAll(inner.variables);
    risky |= inner.risky;
    unbounded |= inner.unbounded;
  }

  public boolean has(String variable) {
    return variables.contains(variable) || (outer != null && outer.has(variable));
  }

  /** Assigns to a variable, and declares it if it is new. */
  public void assign(TypeName type, String variable, String value) {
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

  public CodeLines lines() {
    return lines;
  }
}
