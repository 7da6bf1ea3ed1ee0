package dev.naur.examples.format;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.examples.script.Script;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a {@link Script}. It writes every leaf of the tree again but the blanks, so no comment
 * is lost. The parent of a leaf tells what its text cannot, such as whether a minus is a sign.
 */
public final class Formatter {
  private static final String INDENT = "  ";
  private static final Set<String> CLOSERS = Set.of(")", ",", ";");

  private final StringBuilder out = new StringBuilder();

  /** The last literal or token, and the last leaf of any kind, that were written. */
  private @Nullable Leaf code;

  private @Nullable Leaf last;

  /** How many line breaks the input has had since then. */
  private long breaks;

  private Formatter() {}

  /** Formats a tree that {@link Script#tree} has given. */
  public static String format(Node tree) {
    Formatter formatter = new Formatter();
    List<Leaf> leaves = tree.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      if (leaf.text().equals("\"")) {
        // A string stays as it is, with any ${...} in it.
        formatter.write(leaf, leaf.parent().text());
        i += leaf.parent().leaves().size() - 1;
      } else if (leaf.kind() != Leaf.Kind.SKIPPED || isComment(leaf)) {
        formatter.write(leaf, leaf.text());
      } else {
        formatter.breaks += (leaf.text() + ".").lines().count() - 1;
      }
    }
    return formatter.out.isEmpty() ? "" : formatter.out + "\n";
  }

  private void write(Leaf leaf, String text) {
    if (last != null && beginsLine(last, leaf)) {
      boolean keepsEmptyLine = breaks > 1 && !is(last, "{") && !is(leaf, "}");
      out.append(keepsEmptyLine ? "\n\n" : "\n").append(INDENT.repeat(depth(leaf)));
    } else if (last != null && hasSpace(last, leaf)) {
      out.append(' ');
    }
    out.append(text);
    code = isComment(leaf) ? code : leaf;
    last = leaf;
    breaks = 0;
  }

  /** A comment stays at the end of its line, or on a line of its own. */
  private boolean beginsLine(Leaf before, Leaf leaf) {
    if (isComment(leaf) || (isComment(before) && breaks > 0)) {
      return breaks > 0;
    } else if (is(leaf, "}") || is(leaf, "else")) {
      return !is(before, is(leaf, "}") ? "{" : "}");
    }
    return isAfterStatement() || (isFirst(leaf) && hangs(leaf.parent()));
  }

  private boolean isAfterStatement() {
    return is(code, ";") || is(code, "{") || is(code, "}");
  }

  private static boolean hasSpace(Leaf before, Leaf leaf) {
    if (is(before, "(") || CLOSERS.contains(leaf.text()) || (is(before, "{") && is(leaf, "}"))) {
      return isComment(leaf);
    }
    boolean afterSign = (is(before, "-") || is(before, "!")) && isFirst(before);
    boolean opensArguments =
        is(leaf, "(") && !isFirst(leaf) && !is(before, "if") && !is(before, "while");
    return !afterSign && !opensArguments;
  }

  /** The indentation of a line that begins with this leaf. */
  private int depth(Leaf leaf) {
    boolean isBrace = is(leaf, "{") || is(leaf, "}");
    boolean continues = code != null && !isAfterStatement() && !isBrace;
    int depth = isBrace ? -1 : 0;
    for (Node node = leaf.parent(); node != null; node = node.parent().orElse(null)) {
      depth += node.rule().equals("block") || hangs(node) ? 1 : 0;
    }
    return continues && !(isFirst(leaf) && hangs(leaf.parent())) ? depth + 1 : depth;
  }

  /** An {@code if} that is the body of another statement gets a line, to show whose else it has. */
  private static boolean hangs(Node node) {
    Node outer = node.parent().orElse(node);
    return outer.rule().equals("statement")
        && is(node.leaves().get(0), "if")
        && outer.children().size() > 1
        && outer.children().get(1).span().equals(node.span());
  }

  private static boolean isFirst(Leaf leaf) {
    return leaf.parent().span().start() == leaf.span().start();
  }

  private static boolean isComment(Leaf leaf) {
    return leaf.rule().equals("comment");
  }

  private static boolean is(@Nullable Leaf leaf, String literal) {
    return leaf != null && leaf.kind() == Leaf.Kind.LITERAL && leaf.text().equals(literal);
  }
}
