package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.processor.source.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of one rule, waiting for its value.
 *
 * @param place where its action was given, else the alternative
 */
record UnboundAlternative(
    String rule, int index, Expr body, CaptureList captures, @Nullable Member action, Place place) {
  /** What it passes on if it has no action, or null if it has several captures. */
  @Nullable Capture passed() {
    List<Capture> all = captures.all();
    return all.size() > 1 ? null : all.isEmpty() ? new Capture.AllText(body) : all.get(0);
  }

  /** A cheap stand-in for it in sets and maps. */
  String key() {
    return index + " " + rule;
  }
}
