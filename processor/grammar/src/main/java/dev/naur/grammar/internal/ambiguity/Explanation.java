package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.Notation;
import java.util.HashSet;
import java.util.Set;

/** Words the warning for two parses. */
final class Explanation {
  /** So many nodes of a tree are opened. The rest show only their text. */
  private static final int MAX_OPENED = 20;

  private final ParseDifference difference;
  private final Set<Integer> sharedTrees = new HashSet<>();
  private final StringBuilder out = new StringBuilder();
  private final boolean skips;
  private int opened;

  private Explanation(ParseDifference difference, Derivation other, boolean skips) {
    this.skips = skips;
    this.difference = difference;
    other.all().forEach(part -> sharedTrees.add(part.appearance.tree()));
  }

  /** With {@code skips}, the trees leave out the spaces around text. */
  static String of(ParseDifference d, Cause cause, boolean skips) {
    return of(d, "read %s in two ways", cause.advice(), ProblemCode.AMBIGUOUS, skips);
  }

  /** For two parses that cut the input into different tokens. */
  static String ofSplit(ParseDifference d, Place place, boolean skips) {
    String advice =
        "Set longestMatch = true on @Grammar"
            + (isInOwnNotation(place) ? ", or add the line @longestMatch to the file" : "")
            + ". Then a token does not match where a longer one does. List in contextual those that"
            + " may be cut, as '>>' is where it closes two brackets.";
    return of(d, "cut %s into tokens in two ways", advice, ProblemCode.SPLIT_TOKEN, skips);
  }

  private static boolean isInOwnNotation(Place place) {
    return place.source().file() != null && Notation.of(place.source()) == Notation.NAUR;
  }

  private static String of(
      ParseDifference d, String deed, String advice, ProblemCode code, boolean skips) {
    String preferred = new Explanation(d, d.other(), skips).tree(d.preferred());
    String other = new Explanation(d, d.preferred(), skips).tree(d.other());
    if (!d.asTree() && !d.preferred().appearance.value().equals(d.other().appearance.value())) {
      preferred += " giving " + d.preferred().appearance.value();
      other += " giving " + d.other().appearance.value();
    }
    String part = d.text(d.preferred());
    return "<"
        + d.preferred().rule().shown()
        + "> can "
        + deed.replace("%s", Printer.quote(part))
        + (part.equals(d.input()) ? "" : ", in the input " + Printer.quote(d.input()))
        + "\nThis one wins: "
        + preferred
        + "\nThe other is:  "
        + other
        + "\n"
        + advice
        + "\nIf the winner is what you mean, add @SuppressWarnings(\""
        + code.id()
        + "\").";
  }

  private String tree(Derivation top) {
    write(top);
    return out.toString();
  }

  private void write(Derivation node) {
    out.append('(').append(node.rule().shown());
    int at = node.start;
    boolean differs = opened == 0 || !sharedTrees.contains(node.appearance.tree());
    if (differs && ++opened <= MAX_OPENED) {
      for (Derivation child : node.children) {
        writeText(at, child.start);
        out.append(' ');
        write(child);
        at = Math.max(at, child.end);
      }
    }
    writeText(at, node.end);
    out.append(')');
  }

  private void writeText(int from, int to) {
    String text = difference.input().substring(from, Math.max(from, to));
    if (!text.isEmpty() && !(text.isBlank() && skips)) {
      out.append(' ').append(Printer.quote(skips ? text.strip() : text));
    }
  }
}
