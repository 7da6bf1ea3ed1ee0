package dev.naur.grammar.internal.model;

import static java.util.stream.Collectors.joining;

import dev.naur.internal.text.CodePointSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes {@code unicode.txt} from the running JDK's character data. The pinned one is JDK 25's. */
final class UnicodeTableWriter {
  private static final String HEADER =
      """
      # Unicode 16.0 properties and simple case folding. Written by UnicodeTableWriter on JDK 25.
      # Derived from the Unicode Character Database, Copyright (c) 1991-2024 Unicode, Inc.,
      # under the Unicode License v3: https://www.unicode.org/license.txt
      # A line is names=ranges, as CodePointSet encodes them. The last lists the case variants.
      """;

  private static final String CATEGORIES =
      """
      L,Letter LC,Cased_Letter Lu,Uppercase_Letter Ll,Lowercase_Letter Lt,Titlecase_Letter
      Lm,Modifier_Letter Lo,Other_Letter M,Mark,Combining_Mark Mn,Nonspacing_Mark Mc,Spacing_Mark
      Me,Enclosing_Mark N,Number Nd,Decimal_Number Nl,Letter_Number No,Other_Number P,Punctuation
      Pc,Connector_Punctuation Pd,Dash_Punctuation Ps,Open_Punctuation Pe,Close_Punctuation
      Pi,Initial_Punctuation Pf,Final_Punctuation Po,Other_Punctuation S,Symbol Sm,Math_Symbol
      Sc,Currency_Symbol Sk,Modifier_Symbol So,Other_Symbol Z,Separator Zs,Space_Separator
      Zl,Line_Separator Zp,Paragraph_Separator C,Other Cc,Control Cf,Format Cs,Surrogate
      Co,Private_Use Cn,Unassigned
      """;

  private static final String BINARY_PROPERTIES =
      """
      Alphabetic Uppercase Lowercase White_Space Ideographic Assigned Join_Control
      Noncharacter_Code_Point Emoji Emoji_Presentation Emoji_Modifier Emoji_Modifier_Base
      Emoji_Component Extended_Pictographic
      """;

  /** The JDK counts it in identifiers for the sake of old programs; Unicode does not. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  /** Simple foldings that no simple case mapping shows. */
  private static final Map<Integer, Integer> UNMAPPED_FOLDINGS =
      Map.of(0x1FD3, 0x390, 0x1FE3, 0x3B0, 0xFB05, 0xFB06);

  private final StringBuilder out = new StringBuilder(HEADER);

  private UnicodeTableWriter() {}

  /** Writes the table to the file that the only argument names. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), new UnicodeTableWriter().table());
  }

  private String table() {
    for (String names :
        (CATEGORIES + BINARY_PROPERTIES).lines().collect(joining(" ")).split(" ", -1)) {
      Matcher matcher = Pattern.compile("\\p{Is" + names.split(",", -1)[0] + "}").matcher("");
      add(names, c -> matcher.reset(Character.toString(c)).matches());
    }
    add("Any", c -> true);
    add("ASCII", c -> c < 128);
    add("ASCII_Hex_Digit", c -> c < 128 && Character.digit(c, 16) >= 0);
    add("Hex_Digit", c -> (c < 128 || (c >= 0xFF10 && c <= 0xFF46)) && Character.digit(c, 16) >= 0);
    add("ID_Start", UnicodeTableWriter::starts);
    add("ID_Continue", UnicodeTableWriter::continues);
    add("XID_Start", c -> starts(c) && starts(nfkc(c).codePointAt(0)) && continuesInNfkc(c));
    add("XID_Continue", c -> continues(c) && continuesInNfkc(c));
    add("Java_Identifier_Start", Character::isJavaIdentifierStart);
    add("Java_Identifier_Part", Character::isJavaIdentifierPart);
    Character.UnicodeScript[] scripts =
        codePoints().mapToObj(Character.UnicodeScript::of).toArray(Character.UnicodeScript[]::new);
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      String name = script.name();
      add(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT), c -> scripts[c] == script);
    }
    return out.append(caseVariants()).append('\n').toString();
  }

  private void add(String names, IntPredicate member) {
    int[] pairs = codePoints().filter(member).flatMap(c -> IntStream.of(c, c)).toArray();
    out.append(names).append('=').append(CodePointSet.ofRanges(pairs).encode()).append('\n');
  }

  private static boolean starts(int c) {
    return Character.isUnicodeIdentifierStart(c) && c != VERTICAL_TILDE;
  }

  private static boolean continues(int c) {
    boolean joiner = c == 0x200C || c == 0x200D;
    return Character.isUnicodeIdentifierPart(c)
        && (joiner || !Character.isIdentifierIgnorable(c))
        && c != VERTICAL_TILDE;
  }

  private static boolean continuesInNfkc(int c) {
    return nfkc(c).codePoints().allMatch(UnicodeTableWriter::continues);
  }

  private static String nfkc(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }

  private static String caseVariants() {
    Map<Integer, List<String>> byFolding = new TreeMap<>();
    codePoints()
        .filter(Character::isDefined)
        .forEach(
            c ->
                byFolding
                    .computeIfAbsent(fold(c), k -> new ArrayList<>())
                    .add(Integer.toHexString(c)));
    return byFolding.values().stream()
        .filter(group -> group.size() > 1)
        .map(group -> String.join(" ", group))
        .collect(joining(","));
  }

  private static int fold(int c) {
    boolean turkish = c == 0x130 || c == 0x131;
    return turkish
        ? c
        : UNMAPPED_FOLDINGS.getOrDefault(c, Character.toLowerCase(Character.toUpperCase(c)));
  }

  private static IntStream codePoints() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT);
  }
}
