package dev.naur.grammar.internal.model;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names are compared. */
public final class RuleNames {
  private static final Pattern POINTER =
      Pattern.compile("(?i)< ?([a-z][\\w-]*), (?:see|defined in)\\b.*");

  private RuleNames() {}

  /** The name without case, {@code -}, {@code _} and spaces, the same in every locale. */
  public static String loose(String name) {
    StringBuilder loose = new StringBuilder();
    for (char c : Unicode.fold(name).toCharArray()) {
      if (c != '-' && c != '_' && c != ' ') {
        loose.append(Unicode.isAscii(c) ? Character.toLowerCase(c) : c);
      }
    }
    return loose.toString();
  }

  /** A name that may have been given in angle brackets, without them. */
  public static String unbracketed(String name) {
    return name.replaceAll("^<|>$", "");
  }

  /** The name that stands for a prose value of ABNF. No rule can have it. */
  public static String prose(String description) {
    return "<" + description + ">";
  }

  /** Whether the name was made by {@link #prose}. */
  public static boolean isProse(String name) {
    return name.startsWith("<");
  }

  /** The rule that prose such as {@code <host, see [URI], Section 3.2.2>} points to, if any. */
  public static Optional<String> pointedTo(String name) {
    Matcher pointer = POINTER.matcher(name);
    return pointer.matches() ? Optional.of(pointer.group(1)) : Optional.empty();
  }

  /** The first of the most similar candidates, if it is near enough to have been meant. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    String wanted = loose(name);
    int bound = Math.min(wanted.length(), 2 + Math.min(wanted.length() / 3, 6));
    String nearest = null;
    for (String candidate : candidates) {
      String other = loose(candidate);
      if (Math.abs(other.length() - wanted.length()) < bound) {
        int distance = distance(wanted, other);
        if (distance < bound) {
          bound = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest)
        .or(() -> candidates.stream().filter(c -> abbreviates(wanted, loose(c))).findFirst());
  }

  private static boolean abbreviates(String a, String b) {
    return Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a));
  }

  /** The number of insertions, deletions, changes and swaps of neighbours from one to the other. */
  private static int distance(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
