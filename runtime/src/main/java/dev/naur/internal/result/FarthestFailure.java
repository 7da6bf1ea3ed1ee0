package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The farthest offset that any reading reached, and what was expected there. */
public final class FarthestFailure {
  /** What an error inside skipped text calls that. */
  public static final String SKIPPED_TEXT = "skipped text";

  private int offset = -1;
  private final Set<Expectation> expected = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean parseEnded;
  private @Nullable String inside;
  private int insideStart;
  private @Nullable ParseError rejection;

  /** Starts with no failure. */
  public FarthestFailure() {}

  /** The offset, or -1 if nothing has failed. */
  public int offset() {
    return offset;
  }

  /** The literals, classes and tokens that failed there. */
  public Set<Expectation> expectations() {
    return new HashSet<>(expected);
  }

  /** Whether a failure at this offset is still of interest. */
  private boolean reach(int at) {
    if (at > offset) {
      offset = at;
      if (!expected.isEmpty()) {
        expected.clear();
      }
      parseEnded = false;
      inside = null;
      rejection = null;
    }
    return at == offset;
  }

  public void expect(int at, @Nullable Expectation what) {
    if (reach(at) && what != null && !what.text().isEmpty()) {
      expected.add(what);
    }
  }

  /** The whole parse could have ended here. */
  public void expectEnd(int at) {
    expect(at, Expectation.END_OF_INPUT);
    parseEnded |= at == offset;
  }

  /** A reading that got as far as {@code end} was refused by the user's code. */
  public void reject(int end, ParseError why) {
    if (reach(end) && rejection == null) {
      rejection = why;
    }
  }

  /** Takes in the failures from inside a token, if it has a name, that began at {@code start}. */
  public void absorb(FarthestFailure inner, @Nullable String name, int start) {
    if (reach(inner.offset)) {
      expected.addAll(inner.expected);
      rejection = rejection == null ? inner.rejection : rejection;
      if (name != null && isNamedFirst(name, start)) {
        inside = name;
        insideStart = start;
      }
    }
  }

  /** Takes in the failures that another engine has found. */
  public void merge(FarthestFailure other) {
    absorb(other, other.inside, other.insideStart);
  }

  /** Engines meet tokens in different orders, so the message names the one that began first. */
  private boolean isNamedFirst(String name, int start) {
    return inside == null
        || start < insideStart
        || (start == insideStart && name.compareTo(inside) < 0);
  }

  public ParseError toError(Source source) {
    if (rejection != null) {
      return rejection;
    }
    List<String> shown = new ArrayList<>();
    for (Expectation expectation : expected) {
      shown.add(expectation.shown());
    }
    return Errors.syntax(source, offset, shown, parseEnded, inside, insideStart);
  }
}
