package dev.naur.cli;

import dev.naur.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Writes trees and texts as JSON. */
final class Json {
  private Json() {}

  /** One line: the root, with the name of its file. It may have any depth. */
  static void print(Node root, String file, Console console) {
    console.print("{\"file\":" + string(file) + ",");
    Deque<Iterator<Node>> open = new ArrayDeque<>();
    open.push(begin(root, console));
    for (boolean isFirst = true; !open.isEmpty(); ) {
      Iterator<Node> children = open.getFirst();
      boolean goesOn = children.hasNext();
      if (goesOn) {
        console.print(isFirst ? "{" : ",{");
        open.push(begin(children.next(), console));
      } else {
        console.print("]}");
        open.pop();
      }
      isFirst = goesOn;
    }
    console.print("\n");
  }

  /** Only a node without children has its text, as the output would else be quadratic. */
  private static Iterator<Node> begin(Node node, Console console) {
    List<Node> children = node.children();
    console.print(
        "\"rule\":"
            + string(node.rule())
            + ",\"start\":"
            + node.span().start()
            + ",\"end\":"
            + node.span().end());
    console.print(
        children.isEmpty()
            ? ",\"text\":" + string(node.text()) + ",\"children\":["
            : ",\"children\":[");
    return children.iterator();
  }

  /** All that is not printable ASCII is escaped, so half a surrogate pair or a control is safe. */
  static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\n\r\t".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("\"\\nrt".charAt(named));
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
