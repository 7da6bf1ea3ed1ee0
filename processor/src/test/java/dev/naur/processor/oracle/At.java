package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Term.Ref;
import java.util.List;
import java.util.Map;

/**
 * Where a term is matched.
 *
 * @param scope the skip that holds for the term
 * @param first what is skipped at this offset if a {@code ~} or {@code %skip} has said so, else
 *     null
 * @param named what {@code @Expected} calls the outermost rule that has matched nothing yet, or
 *     null
 * @param memory the text of each label that the alternative has matched so far
 * @param joined a {@code ~} follows the term
 * @param floor the term is a right operand, with no level below this on its left spine
 * @param above the term is an operand, with no level up to this outside its enclosed operands
 */
record At(
    int offset,
    Gap scope,
    Gap first,
    String named,
    Map<String, String> memory,
    boolean joined,
    int floor,
    int above) {
  static At of(int offset, Gap scope) {
    return new At(offset, scope, null, null, Map.of(), false, 0, 0);
  }

  static At inToken(int offset) {
    return of(offset, Gap.NONE);
  }

  /** What is skipped here. */
  Gap gap() {
    return first == null ? scope : first;
  }

  boolean isContested() {
    return scope.contested() && gap().contested();
  }

  /** Where the next item is matched, after these of the same sequence or repetition. */
  At after(List<Match> parts) {
    int next = Match.end(offset, parts);
    return new At(
        next,
        scope,
        next == offset ? first : null,
        next == offset ? named : null,
        Match.remembered(memory, parts),
        joined,
        0,
        0);
  }

  /** After a {@code ~}. At one offset the outermost {@code ~} or {@code %skip} decides. */
  At tightened() {
    return new At(
        offset, scope, first == null ? Gap.NONE : first, named, memory, joined, floor, above);
  }

  /** Inside a {@code %skip}, after the outer skip has taken the text before its first item. */
  At skipping(Gap inner, int start) {
    return new At(start, inner, new Gap(null, isContested()), named, memory, joined, 0, 0);
  }

  /** At the start of a rule, which errors may call by a name. It has labels of its own. */
  At entering(Ref ref, String name) {
    int lowest = Math.max(above, ref.above());
    return new At(
        offset, scope, first, named == null ? name : named, Map.of(), false, floor, lowest);
  }

  At remembering(Match match) {
    Map<String, String> more = Match.remembered(memory, List.of(match));
    return new At(offset, scope, first, named, more, joined, floor, above);
  }

  At joined(boolean joined) {
    return operand(joined, 0, 0);
  }

  At operand(boolean joined, int floor, int above) {
    return new At(offset, scope, first, named, memory, joined, floor, above);
  }

  /** What an error lists for a failure here that expects these items. */
  List<String> expecting(List<String> items) {
    if (named == null) {
      return items;
    }
    return named.isEmpty() ? List.of() : List.of(named);
  }
}
