package dev.naur.internal.recovery;

import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.table.Stepper;
import dev.naur.internal.table.Stepper.Stop;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first pass over a text, which keeps a state now and then so that it can go back. */
final class Trail {
  private static final int CHARS_BETWEEN_POINTS = 256;

  /** A state between two tokens. No char from {@code reach} on has had a part in it. */
  record Point(Segments state, int offset, int reach) {}

  /** The points that were kept, the last first. An edited text shares the earlier ones. */
  private record Kept(Point point, @Nullable Kept before) {}

  /** The text that the engines read. */
  final Source source;

  final Stepper stepper;
  private Kept last;
  private Stop stop = Stop.PAUSED;

  /** The offset of the last step. */
  private int end;

  Trail(Source source, Stepper stepper) {
    this(source, stepper, new Kept(new Point(stepper.start(), 0, 0), null));
  }

  private Trail(Source source, Stepper stepper, Kept last) {
    this.source = source;
    this.stepper = stepper;
    this.last = last;
    this.end = last.point.offset;
  }

  /** The trail of a text that is the same as this one before an offset. */
  Trail edited(Source other, int sameBefore) {
    Kept kept = last;
    while (kept.before != null && Math.max(kept.point.reach, kept.point.offset) > sameBefore) {
      kept = kept.before;
    }
    return new Trail(other, stepper.over(other), kept);
  }

  /** Goes on until it has passed an offset, has finished or has failed. */
  Stop follow(int until) {
    while (stop == Stop.PAUSED && end <= until) {
      Segments state = last.point.state.copy();
      // A deep state is kept more seldom, so that all of them take no more room than the text.
      stop = stepper.advance(state, end, end + Math.max(CHARS_BETWEEN_POINTS, 4 * state.size));
      end = stepper.offset();
      if (stop == Stop.PAUSED) {
        last = new Kept(new Point(state, end, Math.max(last.point.reach, stepper.reach())), last);
      }
    }
    return stop;
  }

  /** How far it has got. A match is farther than any offset. */
  int progress() {
    return stop == Stop.FINISHED ? Integer.MAX_VALUE : end;
  }

  /** Why it has failed. */
  FarthestFailure explain() {
    Point from = (last.before == null ? last : last.before).point;
    return stepper.explain(from.state.copy(), from.offset, from.reach);
  }

  /** Up to so many points before the failure, the nearest first, and none before an offset. */
  List<Point> lastPoints(int count, int floor) {
    List<Point> points = new ArrayList<>();
    int until = Integer.MAX_VALUE;
    for (Kept kept = last; kept != null && points.size() < count; kept = kept.before) {
      int first = points.size();
      for (Point point = kept.point; point != null && point.offset < until; point = after(point)) {
        if (point.offset >= floor) {
          points.add(first, point);
        }
      }
      until = kept.point.offset;
      if (until <= floor) {
        break;
      }
    }
    return points.size() > count ? points.subList(0, count) : points;
  }

  /** Whether an offset that it has passed lies between two chars of one token. */
  boolean isInsideToken(int offset) {
    return stepper.skip(pointAt(offset).offset) < offset;
  }

  /** The last point that is not after an offset. */
  Point pointAt(int offset) {
    Kept kept = last;
    while (kept.before != null && kept.point.offset > offset) {
      kept = kept.before;
    }
    Point point = kept.point;
    for (Point next = after(point); next != null && next.offset <= offset; next = after(next)) {
      point = next;
    }
    return point;
  }

  private @Nullable Point after(Point point) {
    Segments state = point.state.copy();
    return stepper.advance(state, point.offset, point.offset + 1) == Stop.PAUSED
        ? new Point(state, stepper.offset(), Math.max(point.reach, stepper.reach()))
        : null;
  }
}
