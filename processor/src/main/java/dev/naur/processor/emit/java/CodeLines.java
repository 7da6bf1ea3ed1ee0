package dev.naur.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/** Lines of generated code. Most are plain text, which JavaPoet is given in long runs. */
public final class CodeLines {
  /**
   * Each is a {@code String}, a {@code CodeBlock}, or the indented {@code CodeLines} of a block.
   */
  private final List<Object> lines = new ArrayList<>();

  boolean isEmpty() {
    return lines.isEmpty();
  }

  public void add(String line) {
    lines.add(line);
  }

  /** Adds a line that names types, or may be wrapped. */
  public void add(CodeBlock line) {
    lines.add(line);
  }

  public void addAll(CodeLines more) {
    lines.addAll(more.lines);
  }

  /** Adds lines in braces, under a heading such as {@code while (true)}. */
  public void addBlock(String heading, CodeLines inside) {
    lines.add(heading.isEmpty() ? "{" : heading + " {");
    lines.add(inside);
    lines.add("}");
  }

  void removeLast() {
    lines.remove(lines.size() - 1);
  }

  public CodeBlock build() {
    CodeBlock.Builder code = CodeBlock.builder();
    StringBuilder run = new StringBuilder();
    write(code, run, 0);
    return code.add("$L", run.toString()).build();
  }

  private void write(CodeBlock.Builder code, StringBuilder run, int depth) {
    String indent = "  ".repeat(depth);
    for (Object line : lines) {
      if (line instanceof CodeLines inside) {
        inside.write(code, run, depth + 1);
      } else if (line instanceof String text) {
        run.append(indent).append(text).append('\n');
      } else {
        // JavaPoet must know the depth to indent what it wraps.
        code.add("$L" + "$>".repeat(depth) + "$L\n" + "$<".repeat(depth), run.toString(), line);
        run.setLength(0);
      }
    }
  }
}
