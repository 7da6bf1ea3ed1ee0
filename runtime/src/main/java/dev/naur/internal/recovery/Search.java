package dev.naur.internal.recovery;

import dev.naur.internal.recovery.Candidate.Position;
import dev.naur.internal.recovery.Trail.Point;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Spelling;
import dev.naur.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the repairs for one error. As in CPCT+ (Diekmann and Tratt, ECOOP 2020), those with the
 * fewest edits come first, and are ranked by how far the parse then gets.
 */
final class Search {
  /** At how many points, from the error back, each single edit is tried at first, and at most. */
  private static final int NEAR = 3;

  private static final int WIDE = 24;

  /** The same for the edits of brackets, whose lack may show only at the end of a block. */
  private static final int WIDE_FOR_BRACKETS = 384;

  /** How many chars before its end a token may have been meant to close: {@code f("a);} */
  private static final int EARLY_CLOSES = 6;

  private static final int MAX_TRIALS_FOR_SEQUENCES = 4000;
  private static final int MAX_OPENING = 16;
  private static final int MAX_ENDING = 64;
  private static final int SHORT_LINE = 40;

  private final Trail trail;
  private final Trials trials;
  private final Lexemes lexemes;
  private final Vocabulary vocabulary;
  private final int floor;
  private final List<Candidate> passed = new ArrayList<>();

  /** The cheap insertions and deletions that have failed just before they would have passed. */
  private final List<Candidate> hopeful = new ArrayList<>();

  /** Takes a trail that has failed, and the offset before which nothing may be edited. */
  Search(Trail trail, Trials trials, int floor) {
    this.trail = trail;
    this.trials = trials;
    this.lexemes = trials.lexemes;
    this.vocabulary = trials.continuations.vocabulary;
    this.floor = floor;
  }

  /** The repairs of one edit, best first. */
  List<Candidate> single() {
    List<Point> near = trail.lastPoints(NEAR, floor);
    for (int back = 0; back < near.size(); back++) {
      editOnce(start(near, back), false);
    }
    if (!near.isEmpty()) {
      insideToken(start(near, 0)).forEach(this::enter);
      end(start(near, 0));
      separateTwice(start(near, 0));
    }
    if (passed.stream().anyMatch(c -> c.edit != null && c.edit.text().equals("}"))) {
      passed.addAll(Braces.closings(trials, trail.lastPoints(WIDE_FOR_BRACKETS, floor)));
    }
    List<Candidate> ranked = trials.race(passed);
    for (int from = NEAR; from < WIDE_FOR_BRACKETS && !getsFar(ranked); from *= 2) {
      passed.retainAll(ranked);
      List<Point> wide = trail.lastPoints(2 * from, floor);
      for (int back = from; back < wide.size(); back++) {
        editOnce(start(wide, back), back >= WIDE);
      }
      ranked = trials.race(passed);
      if (wide.size() < 2 * from) {
        break;
      }
    }
    return ranked;
  }

  private boolean getsFar(List<Candidate> ranked) {
    return !ranked.isEmpty() && ranked.get(0).reached - trials.error >= Trials.FAR;
  }

  /** The repairs for when no single edit gets far enough, best first. */
  List<Candidate> several() {
    passed.clear();
    List<Point> points = trail.lastPoints(Drops.MAX_BACK, floor);
    if (points.isEmpty()) {
      return List.of();
    }
    sequences(points);
    passed.addAll(hopeful);
    List<Candidate> ranked = trials.race(passed);
    // Text is dropped only if this is not just one of several errors in a row: print ; print ;
    if (hopeful.isEmpty() && (ranked.isEmpty() || failsInSameLine(ranked.get(0)))) {
      ranked.addAll(new Drops(trials, points).find());
      ranked = trials.race(ranked);
    }
    ranked.replaceAll(candidate -> candidate.forFirstError(trials.error));
    return ranked;
  }

  private boolean failsInSameLine(Candidate candidate) {
    return candidate.reached - candidate.at < SHORT_LINE
        && trials.text.substring(candidate.at, candidate.reached).indexOf('\n') < 0;
  }

  private static Candidate start(List<Point> points, int back) {
    Point point = points.get(back);
    return new Candidate(point.state(), point.offset(), back == 0 ? 0 : Costs.EARLY + back);
  }

  private void enter(@Nullable Candidate candidate) {
    if (candidate != null && trials.passes(candidate)) {
      passed.add(candidate);
    } else if (candidate != null
        && candidate.lacksOneToken
        && candidate.cost <= Costs.KEYWORD
        && candidate.edits().size() == 1) {
      hopeful.add(candidate);
    }
  }

  /** Inserts, deletes or replaces one token. */
  private void editOnce(Candidate from, boolean onlyBrackets) {
    int start = lexemes.start(from.at);
    int end = start == trials.text.length() ? start : lexemes.end(start);
    Candidate without = end == start ? null : from.deleting(start, end, deletionCost(from, start));
    boolean mayGo = without != null && (!onlyBrackets || lexemes.nesting(start, end) != 0);
    enter(mayGo ? without : null);
    for (Word word : words(from.state)) {
      boolean mayCome = !onlyBrackets || isBracket(word);
      Segments after = mayCome || mayGo ? trials.after(from.state, word) : null;
      if (after != null && mayCome) {
        enter(from.then(word.at(from.at), after, from.at, word.cost()));
      }
      if (after != null && without != null) {
        boolean respells =
            word.cost() == Costs.KEYWORD
                && Spelling.isNearly(trials.text.substring(start, end), word.text());
        int cost = respells ? Costs.LIKELIEST - without.cost : word.cost() - Costs.EARLY;
        enter(without.then(word.at(end), after, end, cost));
      }
    }
  }

  private int deletionCost(Candidate from, int start) {
    String text = trials.text;
    boolean joins =
        text.charAt(start) == ';' && from.at > 0 && ";{}".indexOf(text.charAt(from.at - 1)) < 0;
    return joins ? Costs.JOINING : Costs.DELETION;
  }

  /** Keeps the 2 in {@code [1 2 3]}, for a little less than it costs to replace it by a comma. */
  private void separateTwice(Candidate from) {
    int start = lexemes.start(from.at);
    if (start == trials.text.length()
        || vocabulary.literals.contains(trials.text.substring(start, lexemes.end(start)))) {
      return;
    }
    for (Candidate before : separated(from)) {
      Candidate kept = trials.reading(before);
      for (Candidate after : kept == null ? List.<Candidate>of() : separated(kept)) {
        enter(after);
      }
    }
  }

  private List<Candidate> separated(Candidate from) {
    List<Candidate> all = new ArrayList<>();
    for (Word word : words(from.state)) {
      Word cheaper = word.costing(Costs.SEPARATOR - 1);
      Candidate with = word.cost() == Costs.SEPARATOR ? trials.inserting(from, cheaper) : null;
      if (with != null) {
        all.add(with);
      }
    }
    return all;
  }

  private static boolean isBracket(Word word) {
    return word.text().length() == 1 && Lexemes.nesting(word.text().charAt(0)) != 0;
  }

  /** The words that may come next. Blocks are opened and closed by {@link Lines}. */
  private List<Word> words(Segments state) {
    List<Word> words = new ArrayList<>();
    BitSet next = trials.continuations.next(state);
    for (int i = next.nextSetBit(0); i >= 0; i = next.nextSetBit(i + 1)) {
      Word word = vocabulary.words.get(i);
      Marker marker = word.text().isEmpty() ? null : Marker.of(word.text().charAt(0));
      if (marker == null || marker == Marker.NEWLINE) {
        words.add(word);
      }
    }
    return words;
  }

  /** The edits of single chars, and those inside the token or the comment that holds the error. */
  private List<Candidate> insideToken(Candidate from) {
    String text = trials.text;
    int error = trials.error;
    int start = lexemes.start(from.at);
    List<@Nullable Candidate> all = new ArrayList<>();
    if (error >= from.at && error < text.length()) {
      // Before the token, it is a blank after a ~.
      int end = error < start ? start : text.offsetByCodePoints(error, 1);
      boolean isInside = error > start;
      all.add(trials.editing(from, new Edit(error, end, "", isInside), Costs.DELETION + 1));
    }
    for (String piece : error > start ? closers(start) : List.<String>of()) {
      boolean closes = error - start < Trials.FAR && !Words.isPart(piece.codePointAt(0));
      for (int at = error; at > start && at >= error - (closes ? EARLY_CLOSES : 0); at--) {
        if (at == text.length() || !Character.isLowSurrogate(text.charAt(at))) {
          all.add(
              trials.editing(
                  from, new Edit(at, at, piece, true), Costs.SEPARATOR + (at < error ? 1 : 0)));
        }
      }
    }
    List<Candidate> fitting = new ArrayList<>();
    for (Candidate candidate : all) {
      if (candidate != null) {
        fitting.add(candidate);
      }
    }
    return fitting;
  }

  /** What may end the token or comment that begins at an offset and holds the error. */
  private Set<String> closers(int start) {
    Set<String> closers = new LinkedHashSet<>(vocabulary.pieces);
    // A back-reference asks for the opening in a mirror: ]==] for [==[, and "# for r#".
    String mirrored = "";
    for (int i = start; i < Math.min(trials.error, start + MAX_OPENING); i++) {
      char c = trials.text.charAt(i);
      if (c > ' ' && c < 128 && !Words.isPart(c)) {
        mirrored = Lexemes.mirrored(c) + mirrored;
        closers.add(mirrored);
      }
    }
    // Comments may nest.
    for (String piece : vocabulary.pieces) {
      closers.add(piece.length() == 2 ? piece + piece : piece);
    }
    return closers;
  }

  /** At the end of the text, all that is lacking there is one edit. */
  private void end(Candidate from) {
    if (lexemes.start(from.at) == trials.text.length()) {
      List<Word> ending = trials.continuations.ending(from.state, 0, MAX_ENDING);
      Candidate longer = ending == null || ending.size() < 2 ? null : from;
      for (int i = 0; longer != null && ending != null && i < ending.size(); i++) {
        longer = trials.inserting(longer, ending.get(i));
      }
      enter(longer);
    }
  }

  /** Tries sequences of edits, cheapest first, until some have passed. */
  private void sequences(List<Point> points) {
    TreeMap<Integer, ArrayDeque<Candidate>> byCost = new TreeMap<>();
    List<Candidate> found = insideToken(start(points, 0));
    for (int back = 0; back < Math.min(NEAR, points.size()); back++) {
      found.add(start(points, back));
    }
    Set<Position> seen = new HashSet<>();
    int limit = trials.count + MAX_TRIALS_FOR_SEQUENCES;
    int maxCost = Integer.MAX_VALUE;
    while (trials.count < limit) {
      for (Candidate next : found) {
        byCost.computeIfAbsent(next.cost, unused -> new ArrayDeque<>()).add(next);
      }
      found.clear();
      Map.Entry<Integer, ArrayDeque<Candidate>> cheapest = byCost.firstEntry();
      if (cheapest == null || cheapest.getKey() > maxCost) {
        return;
      }
      Candidate next = cheapest.getValue().remove();
      if (cheapest.getValue().isEmpty()) {
        byCost.pollFirstEntry();
      }
      if (!seen.add(new Position(next.state, next.at))) {
        continue;
      }
      if (next.edit != null && trials.passes(next)) {
        passed.add(next);
        maxCost = Math.min(maxCost, next.cost + Costs.SEPARATOR - 1);
      } else if (next.cost + Costs.SEPARATOR <= maxCost) {
        extend(next, found);
      }
    }
  }

  private void extend(Candidate from, List<Candidate> longer) {
    Candidate farther = from.edits().isEmpty() ? null : trials.reading(from);
    if (farther != null) {
      longer.add(farther);
    }
    int start = lexemes.start(from.at);
    // Inserting and then deleting is the same as the other way round.
    if (start < trials.text.length() && (from.edit == null || from.edit.text().isEmpty())) {
      longer.add(from.deleting(start, lexemes.end(start), Costs.DELETION));
    }
    for (Word word : words(from.state)) {
      Candidate with = trials.inserting(from, word);
      if (with != null) {
        longer.add(with);
      }
    }
  }
}
