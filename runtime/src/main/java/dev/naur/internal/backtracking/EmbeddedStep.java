package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseException;
import dev.naur.internal.graph.Combinator.Embedded;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import org.jspecify.annotations.Nullable;

/** Takes each match of an embedded parser in turn. */
final class EmbeddedStep implements Step {
  private final Embedded embedded;
  private final boolean keepsValue;
  private final Step next;

  EmbeddedStep(Embedded embedded, boolean keepsValue, Step next) {
    this.embedded = embedded;
    this.keepsValue = keepsValue;
    this.next = next;
  }

  @Override
  public @Nullable Step run(Machine m) {
    if (m.isDeadEnd(this)) {
      return null;
    }
    Request request =
        new Request(m.search.source, m.pos, false, m.search.request.limits(), Output.NOTHING);
    try {
      m.search.inUserCode = true;
      Embedded.Matches matches = embedded.matcher().apply(request);
      if (m.frame.failures != null) {
        matches.failures().accept(m.frame.failures);
      }
      m.search.inUserCode = false;
      m.search.sawEnd |= matches.sawEnd();
      return matches.ends().isEmpty() ? null : take(m, matches, 0);
    } catch (ParseException e) {
      throw new SearchContext.Exceeded(e.error());
    }
  }

  @Override
  public Step resume(Machine m, ChoicePoint point) {
    return take(m, (Embedded.Matches) requireNonNull(point.note), point.index);
  }

  private Step take(Machine m, Embedded.Matches matches, int index) {
    if (index + 1 < matches.ends().size()) {
      m.push(this, index + 1).note = matches;
    }
    int start = m.pos;
    m.advanceOver(matches.ends().get(index));
    if (m.logs) {
      Object value = keepsValue ? matches.value().apply(index) : null;
      m.log(new LogEntry.Ready(start, Math.min(matches.began(), m.pos), keepsValue, value));
    }
    return next;
  }
}
