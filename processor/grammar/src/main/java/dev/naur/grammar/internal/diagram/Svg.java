package dev.naur.grammar.internal.diagram;

import org.jspecify.annotations.Nullable;

/** One drawing: a path for all its rails, and the boxes and words on top. */
final class Svg {
  /** The radius of a bend. */
  static final int BEND = 10;

  private static final int MARGIN = 6;
  private static final int STUB = 14;

  private final StringBuilder rails = new StringBuilder();
  private final StringBuilder shapes = new StringBuilder();

  private Svg() {}

  /** The element that shows a track between a start and an end mark. */
  static String of(Track track, String title) {
    Svg svg = new Svg();
    int y = MARGIN + Math.max(track.up(), MARGIN);
    int end = MARGIN + track.width() + 2 * STUB;
    svg.move(MARGIN, y - MARGIN).down(2 * MARGIN).move(MARGIN, y).right(STUB);
    track.draw(svg, MARGIN + STUB, y);
    svg.move(end - STUB, y).right(STUB).move(end, y - MARGIN).down(2 * MARGIN);
    int width = end + MARGIN;
    int height = y + Math.max(track.down(), MARGIN) + MARGIN;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\""
        + numbers("width height", width, height)
        + (" viewBox=\"0 0 " + width + " " + height + "\">")
        + ("<title>" + Html.text(title) + "</title>\n")
        + ("<path class=\"rail\" d=\"" + svg.rails + "\"/>\n")
        + svg.shapes
        + "</svg>";
  }

  Svg move(int x, int y) {
    rails.append('M').append(x).append(' ').append(y);
    return this;
  }

  Svg right(int distance) {
    rails.append('h').append(distance);
    return this;
  }

  Svg down(int distance) {
    rails.append('v').append(distance);
    return this;
  }

  /** A quarter circle that ends one radius across and one down, each with the given sign. */
  Svg bend(int across, int down, boolean clockwise) {
    rails.append("a" + BEND + " " + BEND + " 0 0 " + (clockwise ? 1 : 0));
    rails.append(' ').append(across * BEND).append(' ').append(down * BEND);
    return this;
  }

  /** An arrowhead that points left, on a rail that runs back. */
  void backArrow(int x, int y) {
    move(x + 3, y - 4).rails.append("l-6 4l6 4");
  }

  void frame(int x, int y, int width, int height) {
    shapes.append(rect("frame", x, y, width, height, 4)).append('\n');
  }

  /** A box with text in its middle, which links to a rule if one is given. */
  void box(Track.Box box, int x, int y, int radius, @Nullable String rule) {
    String markup =
        rect(box.style(), x, y - box.up(), box.width(), box.up() + box.down(), radius)
            + text("item", x + box.width() / 2, y + 4, box.text());
    shapes.append(rule == null ? markup : Html.link(rule, markup)).append('\n');
  }

  /** Small words around this x, on this base line. */
  void remark(String words, int x, int y) {
    shapes.append(text("remark", x, y, words)).append('\n');
  }

  private static String rect(String style, int x, int y, int width, int height, int radius) {
    String place = numbers("x y width height rx", x, y, width, height, radius);
    return "<rect class=\"" + style + "\"" + place + "/>";
  }

  private static String text(String style, int x, int y, String text) {
    return "<text class=\""
        + style
        + "\""
        + numbers("x y", x, y)
        + ">"
        + Html.text(text)
        + "</text>";
  }

  private static String numbers(String names, int... values) {
    StringBuilder out = new StringBuilder();
    String[] each = names.split(" ", -1);
    for (int i = 0; i < each.length; i++) {
      out.append(' ').append(each[i]).append("=\"").append(values[i]).append('"');
    }
    return out.toString();
  }
}
