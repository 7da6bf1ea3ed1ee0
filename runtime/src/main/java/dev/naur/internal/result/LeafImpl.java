package dev.naur.internal.result;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A leaf. Its offsets are those of the user's text. */
public final class LeafImpl implements Leaf {
  private final Kind kind;
  private final String rule;
  private final int start;
  private final int end;
  private final NodeImpl parent;

  LeafImpl(Kind kind, String rule, int start, int end, NodeImpl parent) {
    this.kind = kind;
    this.rule = rule;
    this.start = start;
    this.end = end;
    this.parent = parent;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public Span span() {
    return source().span(start, end);
  }

  @Override
  public String text() {
    return source().text(start, end);
  }

  @Override
  public Node parent() {
    return parent;
  }

  private Source source() {
    return parent.tree.source.original();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LeafImpl leaf
        && kind == leaf.kind
        && rule.equals(leaf.rule)
        && span().equals(leaf.span());
  }

  @Override
  public int hashCode() {
    return 31 * rule.hashCode() + span().hashCode();
  }

  @Override
  public String toString() {
    return kind
        + (rule.isEmpty() ? " " : " " + rule + " ")
        + Escapes.quoteShort(source().text(), start, end);
  }
}
