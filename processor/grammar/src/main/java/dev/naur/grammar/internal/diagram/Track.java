package dev.naur.grammar.internal.diagram;

import static dev.naur.grammar.internal.diagram.Svg.BEND;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a railroad diagram, measured in pixels. Its rail enters on the left and leaves on the
 * right at one height, from which it reaches {@link #up} and {@link #down}.
 */
sealed interface Track {
  /** The space between neighbours. */
  int GAP = 10;

  /** The height of a line of small words. */
  int LINE = 14;

  /** What a pair of bends on each side adds to a width. */
  int BENDS = 4 * BEND;

  /**
   * The width of a character in a box, and in small words, at the font sizes of the style sheet.
   */
  int CELL = 8;

  int SMALL_CELL = 7;

  /** No code point below the first Hangul letter takes two cells. */
  int FIRST_WIDE = 0x1100;

  Track NOTHING = row(List.of());

  int width();

  int up();

  int down();

  /** Draws it with its rail entering at this point. */
  void draw(Svg svg, int x, int y);

  /** Draws it from the left of a wider place, with rail for the rest. */
  private static void fill(Track track, Svg svg, int x, int y, int width) {
    track.draw(svg, x, y);
    svg.move(x + track.width(), y).right(width - track.width());
  }

  private static void centre(Track track, Svg svg, int x, int y, int width) {
    int lead = (width - track.width()) / 2;
    svg.move(x, y).right(lead);
    fill(track, svg, x + lead, y, width - lead);
  }

  /** The width of text in a monospaced font, where East Asian text and emoji take two cells. */
  private static int widthOf(String text, int cell) {
    return cell * text.codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
  }

  private static int widest(List<Track> tracks) {
    return tracks.stream().mapToInt(Track::width).max().orElse(0);
  }

  /** How far apart the rails of two tracks are, if one stands below the other. */
  private static int drop(Track upper, Track lower) {
    return Math.max(2 * BEND, upper.down() + GAP + lower.up());
  }

  /** A terminal, with round ends, or the use of a rule. */
  record Box(String text, String style, @Nullable String rule) implements Track {
    @Override
    public int width() {
      return widthOf(text, CELL) + 2 * GAP;
    }

    @Override
    public int up() {
      return 12;
    }

    @Override
    public int down() {
      return up();
    }

    @Override
    public void draw(Svg svg, int x, int y) {
      svg.box(this, x, y, rule == null ? up() : 2, rule);
    }
  }

  static Track row(List<Track> items) {
    return new Row(
        items,
        items.stream().mapToInt(Track::width).sum() + GAP * Math.max(0, items.size() - 1),
        items.stream().mapToInt(Track::up).max().orElse(0),
        items.stream().mapToInt(Track::down).max().orElse(0));
  }

  /** One item after another. */
  record Row(List<Track> items, int width, int up, int down) implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      int at = x;
      for (Track item : items) {
        fill(item, svg, at, y, Math.min(item.width() + GAP, x + width - at));
        at += item.width() + GAP;
      }
    }
  }

  static Track wrapped(List<Track> rows) {
    int down = rows.get(rows.size() - 1).down();
    for (int i = 1; i < rows.size(); i++) {
      down += drop(rows.get(i - 1), NOTHING) + drop(NOTHING, rows.get(i));
    }
    return new Wrapped(rows, widest(rows) + BENDS, rows.get(0).up(), down);
  }

  /** A sequence on several lines. After the last, the rail climbs back to the first. */
  record Wrapped(List<Track> rows, int width, int up, int down) implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      int at = y;
      svg.move(x, y).right(BEND);
      for (int i = 0; i + 1 < rows.size(); i++) {
        Track row = rows.get(i);
        int back = drop(row, NOTHING);
        int next = drop(NOTHING, rows.get(i + 1));
        row.draw(svg, x + BEND, at);
        svg.move(x + BEND + row.width(), at).bend(1, 1, true).down(back - 2 * BEND);
        svg.bend(-1, 1, true).right(-row.width()).bend(-1, 1, false).down(next - 2 * BEND);
        svg.bend(1, 1, false).backArrow(x + BEND + row.width() / 2, at + back);
        at += back + next;
      }
      fill(rows.get(rows.size() - 1), svg, x + BEND, at, width - 3 * BEND);
      svg.move(x + width - 2 * BEND, at).bend(1, -1, false).down(y - at + 2 * BEND);
      svg.bend(1, -1, true);
    }
  }

  static Track fork(List<Track> branches) {
    int down = branches.get(branches.size() - 1).down();
    for (int i = 1; i < branches.size(); i++) {
      down += drop(branches.get(i - 1), branches.get(i));
    }
    return new Fork(branches, widest(branches) + BENDS, branches.get(0).up(), down);
  }

  /** One of several branches: the first on the rail, the others below. */
  record Fork(List<Track> branches, int width, int up, int down) implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      svg.move(x, y).right(2 * BEND);
      fill(branches.get(0), svg, x + 2 * BEND, y, width - 2 * BEND);
      int below = 0;
      for (int i = 1; i < branches.size(); i++) {
        below += drop(branches.get(i - 1), branches.get(i));
        svg.move(x, y).bend(1, 1, true).down(below - 2 * BEND).bend(1, 1, false);
        fill(branches.get(i), svg, x + 2 * BEND, y + below, width - BENDS);
        svg.move(x + width - 2 * BEND, y + below).bend(1, -1, false).down(2 * BEND - below);
        svg.bend(1, -1, true);
      }
    }
  }

  static Track loop(Track item, Track back) {
    int width = Math.max(item.width(), back.width() + BENDS) + 2 * BEND;
    return new Loop(item, back, width, item.up(), drop(item, back) + Math.max(back.down(), 4));
  }

  /** An item, and below it the way back to its start. */
  record Loop(Track item, Track back, int width, int up, int down) implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      int below = drop(item, back);
      centre(item, svg, x, y, width);
      svg.move(x + width - BEND, y).bend(1, 1, true).down(below - 2 * BEND).bend(-1, 1, true);
      centre(back, svg, x + BEND, y + below, width - 2 * BEND);
      svg.move(x + BEND, y + below).bend(-1, -1, true).down(2 * BEND - below).bend(1, -1, true);
      svg.backArrow(x + width - 2 * BEND, y + below);
    }
  }

  static Track captioned(String words, Track item) {
    int width = Math.max(item.width(), widthOf(words, SMALL_CELL));
    return new Captioned(words, item, width, item.up() + LINE, item.down());
  }

  /** An item under small words. */
  record Captioned(String words, Track item, int width, int up, int down) implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      centre(item, svg, x, y, width);
      svg.remark(words, x + width / 2, y - item.up() - 4);
    }
  }

  static Track tested(Track item, String words, Track test) {
    int width =
        Math.max(item.width(), Math.max(test.width(), widthOf(words, SMALL_CELL)) + 2 * GAP);
    int down = item.down() + 2 * GAP + LINE + test.up() + test.down();
    return new Tested(item, words, test, width, item.up(), down);
  }

  /** An item, and in a frame off the rail a condition that reads no input. */
  record Tested(Track item, String words, Track test, int width, int up, int down)
      implements Track {
    @Override
    public void draw(Svg svg, int x, int y) {
      int top = y + item.down() + GAP / 2;
      centre(item, svg, x, y, width);
      svg.move(x + width / 2, top).down(item.down() == 0 ? -GAP / 2 : 0);
      svg.frame(x, top, width, y + down - top);
      svg.remark(words, x + width / 2, top + LINE);
      test.draw(svg, x + (width - test.width()) / 2, top + LINE + GAP / 2 + test.up());
    }
  }
}
