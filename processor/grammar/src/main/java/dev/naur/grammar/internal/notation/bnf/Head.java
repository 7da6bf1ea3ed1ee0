package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.notation.scan.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code <name> ::=} of a rule.
 *
 * @param place the name, with its parameters
 * @param sign {@code ::=} in any of its spellings, {@code |=}, or another notation's sign
 */
record Head(String name, List<String> parameters, Place place, String sign, Place signPlace) {
  private static final List<String> SIGNS = List.of("::=", ":==", ":=", "|=", "=");

  /** What other notations write. These make a head only at the start of a line. */
  private static final List<String> FOREIGN_SIGNS =
      List.of("=>", "=/ ", "->", "-->", "<- ", "::", ":-", ":", "\u2192", "\u2190", "\u2A74");

  boolean isForeign() {
    return !SIGNS.contains(sign);
  }

  /** The head that stands at the cursor, if any. The cursor stays where it is. */
  static @Nullable Head at(Cursor in) {
    int start = in.at;
    Head head = read(in);
    in.at = start;
    return head;
  }

  /** Reads a name without angle brackets, or gives "" if none stands here. */
  static String bareName(Cursor in) {
    return in.sees("-") ? "" : in.takeWhile(Cursor::isNameChar);
  }

  /** Reads what may be a name inside angle brackets. A run of spaces counts as one. */
  static String spacedName(Cursor in) {
    String name = in.takeWhile(c -> c == ' ' || Cursor.isNameChar(c)).strip();
    return name.contains("  ") ? name.replaceAll(" +", " ") : name;
  }

  private static @Nullable Head read(Cursor in) {
    int start = in.at;
    boolean angled = in.take("<");
    String name = angled ? spacedName(in) : bareName(in);
    List<String> parameters = angled && in.take("(") ? parameters(in) : List.of();
    if (name.isEmpty() || parameters == null || (angled && !in.take(">"))) {
      return null;
    }
    Place place = in.from(start);
    Layout.skip(in);
    boolean mayBeLabel = !angled && in.at == place.end();
    String sign = longestSeen(in, SIGNS, "");
    boolean labelledAfter = in.at == place.end() && in.sees(":") && Cursor.isNameChar(in.peek(1));
    if (!mayBeLabel && !labelledAfter && in.beginsLine(start)) {
      sign = longestSeen(in, FOREIGN_SIGNS, sign).strip();
    }
    return sign.isEmpty()
        ? null
        : new Head(name, parameters, place, sign, in.place(in.at, in.at + sign.length()));
  }

  private static String longestSeen(Cursor in, List<String> signs, String otherwise) {
    String longest = otherwise;
    for (String sign : signs) {
      if (sign.length() > longest.length() && in.sees(sign)) {
        longest = sign;
      }
    }
    return longest;
  }

  private static @Nullable List<String> parameters(Cursor in) {
    List<String> names = new ArrayList<>();
    do {
      Layout.skip(in);
      boolean angled = in.take("<");
      String name = angled ? spacedName(in) : bareName(in);
      if (name.isEmpty() || (angled && !in.take(">"))) {
        return null;
      }
      names.add(name);
      Layout.skip(in);
    } while (in.take(","));
    boolean closed = in.take(")");
    in.takeWhile(Cursor::isBlank);
    return closed ? List.copyOf(names) : null;
  }
}
