package dev.naur.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java statements as they are written, with the variables that are in scope at their end. */
public final class Block {
  /** The label that the statements break to when they fail. */
  private final String failure;

  private final @Nullable Block outer;
  private final CodeLines lines = new CodeLines();
  private final Set<String> variables = new HashSet<>();

  /** What the last line has put into {@code p}, if that is all it does. */
  private @Nullable String movedTo;

  public Block(String failure) {
    this(null, failure);
  }

  private Block(@Nullable Block outer, String failure) {
    this.outer = outer;
    this.failure = failure;
  }

  /** A block inside this one, that fails as it does. */
  public Block inner() {
    return inner(failure);
  }

  /** The same, left by another label when it fails. */
  public Block inner(String innerFailure) {
    return new Block(this, innerFailure);
  }

  public void moveTo(String offset) {
    line("p = " + offset);
    movedTo = offset;
  }

  public void advance(int chars) {
    line(chars == 1 ? "p++" : "p += " + chars);
    movedTo = "p + " + chars;
  }

  /** Where {@code p} stands. A last line that only moved it there is taken back. */
  public String takeOffset() {
    String offset = movedTo;
    if (offset == null) {
      return "p";
    }
    lines.removeLast();
    movedTo = null;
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
    line("if (" + condition + ") " + statement);
  }

  public void fail() {
    line("break " + failure);
  }

  public void failIf(Condition condition) {
    when(condition, "break " + failure);
  }

  /** Adds a block under a heading, such as {@code while (true)}, or under none. */
  public void add(String heading, Block inner) {
    if (heading.isEmpty() && inner.variables.isEmpty()) {
      splice(inner);
    } else {
      more().addBlock(heading, inner.lines);
    }
  }

  public void addIf(Condition condition, Block inner) {
    add(condition.isTrue() ? "" : "if (" + condition + ")", inner);
  }

  /** Adds a block under its own label, if it may fail. */
  public void addLabelled(Block inner, boolean mayFail) {
    add(mayFail ? inner.failure + ":" : "", inner);
  }

  /** Adds the statements of a block without braces, so that its variables stay in scope. */
  public void splice(Block inner) {
    if (!inner.lines.isEmpty()) {
      lines.addAll(inner.lines);
      movedTo = inner.movedTo;
    }
    variables.addAll(inner.variables);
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
