package dev.naur.grammar.internal.assembly;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that an heir inherits and may give anew, such as the text of an {@code @Expected}.
 *
 * @param meaning equal for two parents that say the same
 * @param source the interface or file that gave it
 * @param history a mark for each time that it was given. Of two parents, one that has all the
 *     other's marks has overridden it
 * @param rival another parent or file that says something else
 */
record Overridable<T>(
    T value, Object meaning, String source, Set<Object> history, @Nullable String rival) {

  static <T> Overridable<T> of(T value, Object meaning, String source) {
    return new Overridable<>(value, meaning, source, Set.of(new Object()), null);
  }

  /** What a layer has that inherits both this and the other. */
  Overridable<T> beside(Overridable<T> other) {
    if (history.containsAll(other.history)) {
      return this;
    } else if (other.history.containsAll(history)) {
      return other;
    }
    return after(other, meaning.equals(other.meaning) ? rival : other.source);
  }

  /** What a layer has that inherits this and gives its own. */
  Overridable<T> replacedBy(Overridable<T> own) {
    return own.after(this, null);
  }

  /** Without its rival, which has been reported. */
  Overridable<T> settled() {
    return after(this, null);
  }

  private Overridable<T> after(Overridable<T> other, @Nullable String newRival) {
    Set<Object> marks = new HashSet<>(history);
    marks.addAll(other.history);
    return new Overridable<>(value, meaning, source, marks, newRival);
  }
}
