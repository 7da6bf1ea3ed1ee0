package dev.naur.internal.result;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.internal.text.EditedSource;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * The leaves of one tree. They are the pieces that the engines read, mapped back to the user's
 * text: markers fall away, and each repair cuts the piece in which it lies.
 */
final class Leaves {
  /** A node whose leaves have begun, and those of its children whose leaves have not. */
  private static final class Open {
    final NodeImpl node;
    final Iterator<Node> children;

    Open(NodeImpl node) {
      this.node = node;
      this.children = node.children().iterator();
    }
  }

  private final List<Leaf> all = new ArrayList<>();

  /** For each node, the index of its first leaf and that after its last. */
  private final int[] ranges;

  private final Source source;
  private final List<EditedSource.Change> changes;
  private final ArrayDeque<Open> path = new ArrayDeque<>();

  /** The next child of the innermost open node; that node itself if it has no more. */
  private NodeImpl next;

  private int change;

  // How far the leaves have come in the text that the engines read, and in the user's.
  private int scanned;
  private int user;

  Leaves(NodeImpl root, LeafFinder finder) {
    this.source = root.tree.source;
    this.changes = source.changes();
    this.ranges = new int[2 * root.tree.size()];
    this.scanned = finder.from();
    this.user = source.endOf(scanned);
    path.push(new Open(root));
    this.next = nextChild();
    finder.pieces(root.tree).forEach(this::take);
    takeDeletions();
    while (path.size() > 1 || hasNext()) {
      step();
    }
    ranges[2 * root.index + 1] = all.size();
  }

  List<Leaf> of(NodeImpl node) {
    return Collections.unmodifiableList(
        all.subList(ranges[2 * node.index], ranges[2 * node.index + 1]));
  }

  private void take(LeafFinder.Piece piece) {
    while (scanned < piece.end()) {
      takeDeletions();
      int edited = change < changes.size() ? changes.get(change).start() : Integer.MAX_VALUE;
      if (scanned < edited) {
        int end = Math.min(edited, piece.end());
        addText(piece.kind(), piece.rule(), source.endOf(end));
        scanned = end;
      } else {
        takeInserted(piece, changes.get(change));
      }
    }
  }

  private void takeDeletions() {
    for (; change < changes.size() && changes.get(change).end() <= scanned; change++) {
      addText(Leaf.Kind.UNEXPECTED, "", changes.get(change).to());
    }
  }

  /** An inserted token may bring a blank with it, and that is not missing. */
  private void takeInserted(LeafFinder.Piece piece, EditedSource.Change inserted) {
    addText(Leaf.Kind.UNEXPECTED, "", inserted.to());
    int end = Math.min(inserted.end(), piece.end());
    if (piece.kind() != Leaf.Kind.SKIPPED
        || (scanned == inserted.start() && end == inserted.end())) {
      // After an inserted line break a block has begun, but its first token may be farther on.
      while (hasNext()
          ? next.start <= scanned && next.userStart() <= user
          : path.size() > 1 && next.end() <= scanned) {
        step();
      }
      all.add(new LeafImpl(Leaf.Kind.MISSING, piece.rule(), user, user, path.element().node));
    }
    scanned = end;
  }

  /** Adds the user's text up to an offset, if there is any. */
  private void addText(Leaf.Kind kind, String rule, int end) {
    if (end > user) {
      while (hasNext() ? next.userStart() <= user : path.size() > 1 && next.userEnd() <= user) {
        step();
      }
      all.add(new LeafImpl(kind, rule, user, end, path.element().node));
      user = end;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean hasNext() {
    return next != path.element().node;
  }

  /** Enters the next child, or else leaves the innermost node. */
  private void step() {
    if (hasNext()) {
      ranges[2 * next.index] = all.size();
      path.push(new Open(next));
    } else {
      ranges[2 * path.pop().node.index + 1] = all.size();
    }
    next = nextChild();
  }

  private NodeImpl nextChild() {
    Open open = path.element();
    return open.children.hasNext() ? (NodeImpl) open.children.next() : open.node;
  }
}
