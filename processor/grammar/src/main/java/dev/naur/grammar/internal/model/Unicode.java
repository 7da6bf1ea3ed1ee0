package dev.naur.grammar.internal.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.naur.internal.text.CodePointSet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Unicode's properties and simple case folding. They come from a pinned table, not from the running
 * JDK, so that a grammar means the same whichever JDK compiles it. ASCII needs no table.
 */
public final class Unicode {
  public static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);

  private static final int KELVIN_SIGN = 0x212A;
  private static final int LONG_S = 0x17F;

  /** What other notations put before a property's name, in its loose form. */
  private static final List<String> PREFIXES =
      List.of("", "is", "script=", "sc=", "generalcategory=", "gc=");

  private Unicode() {}

  /** Whether it needs no table. That holds for a negative number too, which is in no set. */
  public static boolean isAscii(int codePoint) {
    return codePoint < 0x80;
  }

  /** The members of a general category, script or binary property, named loosely. */
  public static Optional<CodePointSet> property(String name) {
    String loose = RuleNames.loose(name);
    return PREFIXES.stream()
        .filter(loose::startsWith)
        .map(prefix -> Table.PINNED.properties.get(loose.substring(prefix.length())))
        .filter(Objects::nonNull)
        .findFirst()
        .map(CodePointSet::decode);
  }

  /** The names that {@link #property} knows. */
  public static List<String> propertyNames() {
    return List.copyOf(Table.PINNED.names);
  }

  /** All code points with the same simple case folding as this one, itself included. */
  public static CodePointSet caseVariants(int codePoint) {
    if (!isAscii(codePoint)) {
      return Variants.PINNED.getOrDefault(codePoint, CodePointSet.of(codePoint));
    }
    if (!isLetter(codePoint)) {
      return CodePointSet.of(codePoint);
    }
    int lower = codePoint | 0x20;
    int upper = lower - 0x20;
    int third = lower == 'k' ? KELVIN_SIGN : lower == 's' ? LONG_S : lower;
    return CodePointSet.ofRanges(upper, upper, lower, lower, third, third);
  }

  /** The text with each character replaced by the lowest of its case variants. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      folded.appendCodePoint(isAscii(c) ? Character.toUpperCase(c) : caseVariants(c).ranges()[0]);
    }
    return folded.toString();
  }

  /** Whether it is in general category L. */
  public static boolean isLetter(int codePoint) {
    return isAscii(codePoint)
        ? (codePoint | 0x20) >= 'a' && (codePoint | 0x20) <= 'z'
        : Table.PINNED.letters.contains(codePoint);
  }

  /** Whether it is in general category L or Nd. */
  public static boolean isLetterOrDigit(int codePoint) {
    return isLetter(codePoint)
        || (isAscii(codePoint)
            ? codePoint >= '0' && codePoint <= '9'
            : Table.PINNED.digits.contains(codePoint));
  }

  /** Whether it is a combining mark: general category M. */
  public static boolean isMark(int codePoint) {
    return !isAscii(codePoint) && Table.PINNED.marks.contains(codePoint);
  }

  /**
   * Whether it can be shown as itself: it is no control, format or odd space character. The last
   * code point, which ends the range of each {@code .}, needs no table.
   */
  public static boolean isVisible(int codePoint) {
    return isAscii(codePoint)
        ? codePoint >= ' ' && codePoint <= '~'
        : codePoint != Character.MAX_CODE_POINT && !Table.PINNED.invisible.contains(codePoint);
  }

  private static final class Table {
    static final Table PINNED = new Table(lines());

    final List<String> names = new ArrayList<>();

    /** Encoded sets by loose name. */
    final Map<String, String> properties = new HashMap<>();

    /** The groups of case variants, which only {@link Variants} reads. */
    final String caseGroups;

    final CodePointSet letters;
    final CodePointSet digits;
    final CodePointSet marks;
    final CodePointSet invisible;

    Table(List<String> lines) {
      for (String line : lines.subList(0, lines.size() - 1)) {
        int equals = line.indexOf('=');
        for (String name : line.substring(0, equals).split(",", -1)) {
          names.add(name);
          properties.put(RuleNames.loose(name), line.substring(equals + 1));
        }
      }
      caseGroups = lines.get(lines.size() - 1);
      letters = set("l");
      digits = set("nd");
      marks = set("m");
      invisible = set("c").union(set("z"));
    }

    private CodePointSet set(String looseName) {
      return CodePointSet.decode(Objects.requireNonNull(properties.get(looseName)));
    }

    private static List<String> lines() {
      try (InputStream in = Unicode.class.getResourceAsStream("unicode.txt")) {
        Objects.requireNonNull(in, "the processor's jar lacks unicode.txt");
        return new String(in.readAllBytes(), US_ASCII)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Apart from the table, since a class such as {@code [\p{L}]} needs none of them. */
  private static final class Variants {
    static final Map<Integer, CodePointSet> PINNED = read(Table.PINNED.caseGroups);

    private static Map<Integer, CodePointSet> read(String groups) {
      Map<Integer, CodePointSet> variants = new HashMap<>();
      for (String group : groups.split(",", -1)) {
        String[] members = group.split(" ", -1);
        int[] ranges = new int[2 * members.length];
        for (int i = 0; i < members.length; i++) {
          ranges[2 * i] = Integer.parseInt(members[i], 16);
          ranges[2 * i + 1] = ranges[2 * i];
        }
        CodePointSet set = CodePointSet.ofRanges(ranges);
        for (int member : ranges) {
          variants.put(member, set);
        }
      }
      return variants;
    }
  }
}
