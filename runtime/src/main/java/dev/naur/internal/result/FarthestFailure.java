package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.internal.text.Source;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The farthest offset that any reading reached, and what was expected there. */
public final class FarthestFailure {
  /** What an error inside skipped text calls that. */
  public static final String SKIPPED_TEXT = "skipped text";

  private int offset = -1;

  /** Whether only failures at {@link #offset} count. */
  private boolean isFixed;

  /** What readings expected that stand between tokens. */
  private final Set<Expectation> between = new HashSet<>();

  /** What those readings would have listed but for the name of a rule. */
  private @Nullable Set<Expectation> renamed;

  /** What readings expected that stand inside a token or skipped text. */
  private @Nullable Set<Expectation> inside;

  private @Nullable Set<String> insideNames;
  private int insideStart;
  private boolean parseEnded;
  private @Nullable ParseError rejection;
  private @Nullable Reparser reparser;

  /** Starts with no failure. */
  public FarthestFailure() {}

  /** For a lookahead, of which only what it expects at its own offset counts. */
  public static FarthestFailure onlyAt(int offset) {
    FarthestFailure failure = new FarthestFailure();
    failure.offset = offset;
    failure.isFixed = true;
    return failure;
  }

  /** The offset, or -1 if nothing has failed. */
  public int offset() {
    return offset;
  }

  /** Whether a reading that fails between tokens at this offset would count. */
  public boolean counts(int at) {
    return isFixed ? at == offset : at >= offset;
  }

  /**
   * The same inside a token. Against {@code '(' (<number> | <date>) ')'}, all that {@code (1} lacks
   * is the bracket, though a date could go on too.
   */
  public boolean countsInside(int at) {
    return !isFixed && (at > offset || (at == offset && between.isEmpty()));
  }

  /** Whether a failure at this offset is still of interest. */
  private boolean reach(int at) {
    if (at > offset && !isFixed) {
      offset = at;
      between.clear();
      renamed = null;
      inside = null;
      insideNames = null;
      parseEnded = false;
      rejection = null;
    }
    return at == offset;
  }

  public void expect(int at, @Nullable Expectation what) {
    expect(at, what, null);
  }

  /** With a name, that is listed in its place. An empty name is not listed. */
  public void expect(int at, @Nullable Expectation what, @Nullable Expectation name) {
    if (!reach(at)) {
      return;
    }
    Expectation listed = name != null ? name : what;
    if (listed != null && !listed.text().isEmpty()) {
      between.add(listed);
    }
    if (name != null && what != null) {
      renamed = renamed != null ? renamed : new HashSet<>();
      renamed.add(what);
    }
  }

  /** The whole parse could have ended here. */
  public void expectEnd(int at) {
    expect(at, Expectation.END_OF_INPUT);
    parseEnded |= at == offset && !isFixed;
  }

  /** A reading that got as far as {@code end} was refused by the user's code. */
  public void reject(int end, ParseError why) {
    if (!isFixed && reach(end) && rejection == null) {
      rejection = why;
    }
  }

  /** Takes in the failures from inside a token, if it has a name, that began at {@code start}. */
  public void absorb(FarthestFailure inner, @Nullable String name, int start) {
    if (name == null) {
      merge(inner);
    } else if (!isFixed && reach(inner.offset)) {
      inside = union(inside, inner.listed());
      rejection = rejection == null ? inner.rejection : rejection;
      nameInside(name, start);
    }
  }

  /** Takes in the failures that another search has found. */
  public void merge(FarthestFailure other) {
    if (reach(other.offset)) {
      between.addAll(other.between);
      renamed = union(renamed, other.renamed);
      inside = union(inside, other.inside);
      rejection = rejection == null ? other.rejection : rejection;
      if (other.insideNames != null) {
        for (String name : other.insideNames) {
          nameInside(name, other.insideStart);
        }
      }
    }
  }

  private static @Nullable Set<Expectation> union(
      @Nullable Set<Expectation> own, @Nullable Set<Expectation> more) {
    if (more == null) {
      return own;
    }
    Set<Expectation> all = own != null ? own : new HashSet<>();
    all.addAll(more);
    return all;
  }

  /** Engines meet tokens in different orders, so the message names all those that began first. */
  private void nameInside(String name, int start) {
    if (insideNames == null || start < insideStart) {
      insideNames = new TreeSet<>();
      insideStart = start;
    }
    if (start == insideStart) {
      insideNames.add(name);
    }
  }

  /** Gives the error a way to find its hints. */
  public void reparseBy(@Nullable Reparser grammar) {
    reparser = grammar;
  }

  /** What an error lists. The caller must not change it. */
  public Set<Expectation> listed() {
    return between.isEmpty() && inside != null ? inside : between;
  }

  /** All that failed at the offset: what an error lists, and what names stand for in that list. */
  public Set<Expectation> expectations() {
    Set<Expectation> all = new HashSet<>(listed());
    union(all, renamed);
    return all;
  }

  public ParseError toError(Source source) {
    if (rejection != null) {
      return rejection;
    }
    String token =
        between.isEmpty() && insideNames != null ? String.join(" or ", insideNames) : null;
    return new ParseErrorImpl(
        new Mismatch(source, offset, listed(), renamed, parseEnded, token, insideStart, reparser));
  }
}
