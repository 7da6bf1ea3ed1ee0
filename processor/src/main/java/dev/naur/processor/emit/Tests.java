package dev.naur.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.naur.internal.support.Automaton;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Lexemes;
import dev.naur.processor.grammar.Unicode;
import dev.naur.processor.normal.Term;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the conditions by which compiled rules look at their input, and keeps their tables. */
final class Tests {
  static final CodePointSet ASCII = CodePointSet.range(0, 127);

  private static final CodePointSet UNITS = CodePointSet.range(0, 0xFFFF);
  private static final CodePointSet HIGH = CodePointSet.range(0xD800, 0xDBFF);
  private static final CodePointSet ASTRAL = CodePointSet.range(0x10000, Character.MAX_CODE_POINT);
  private static final CodePointSet PAIRED = ASTRAL.union(CodePointSet.range(0xD800, 0xDFFF));

  private final Map<String, FieldSpec> tables = new LinkedHashMap<>();

  Collection<FieldSpec> tables() {
    return tables.values();
  }

  /** The chars that these code points begin with. */
  static CodePointSet firstUnits(CodePointSet set) {
    return set.intersect(UNITS).union(set.intersects(ASTRAL) ? HIGH : CodePointSet.EMPTY);
  }

  /** Whether each member is one char, and no half of a surrogate pair. */
  static boolean isNarrow(CodePointSet set) {
    return !set.intersects(PAIRED);
  }

  /** The statement that moves past a member. */
  static String step(CodePointSet set) {
    return isNarrow(set) ? "p++" : "p = after(p)";
  }

  /** Whether a run of members can be read a char at a time. */
  static boolean ignoresPairs(CodePointSet set) {
    return isNarrow(set) || PAIRED.minus(set).isEmpty();
  }

  /** Whether the char at an offset is one of these. At the end of input it is NUL. */
  String unit(CodePointSet units, String at) {
    String c = "input[" + at + "]";
    int[] ranges = units.ranges();
    int[] others = UNITS.minus(units).ranges();
    if (ranges.length == 0 || others.length == 0) {
      return String.valueOf(others.length == 0);
    } else if (ranges.length == 2 && ranges[0] == ranges[1]) {
      return c + " == " + JavaText.character(ranges[0]);
    } else if (others.length == 2 && others[0] == others[1]) {
      return c + " != " + JavaText.character(others[0]);
    } else if (ranges.length == 2) {
      return "in("
          + c
          + ", "
          + JavaText.character(ranges[0])
          + ", "
          + JavaText.character(ranges[1])
          + ")";
    } else if (ranges[ranges.length - 1] < 128) {
      return "in(" + c + ", " + asciiTable(ranges) + ")";
    } else if (others[others.length - 1] < 128) {
      return "!in(" + c + ", " + asciiTable(others) + ")";
    }
    return set(units) + ".contains(" + c + ")";
  }

  /** Whether a member of a class stands at an offset. */
  String member(CodePointSet set, String at) {
    if (!ignoresPairs(set)) {
      String test = set(set) + ".contains(codePoint(" + at + "))";
      return at + " < length && " + test;
    }
    String test = unit(set.intersect(UNITS), at);
    return !set.contains(0)
        ? test
        : test.equals("true") ? at + " < length" : test + " && " + at + " < length";
  }

  /** Whether a literal stands at an offset. */
  String literal(Term.Literal literal, String at) {
    String text = literal.text();
    List<String> cases = literal.cases();
    String test;
    if (cases == null && text.length() == 1 && text.charAt(0) != 0) {
      test = "input[" + at + "] == " + JavaText.character(text.charAt(0));
    } else if (cases == null) {
      test = "at(" + at + ", " + JavaText.string(text) + ")";
    } else if (foldsPlainly(literal)) {
      test = "atFolded(" + at + ", " + JavaText.string(text.toLowerCase(Locale.ROOT)) + ")";
    } else {
      test = "atCases(" + at + ", " + JavaText.strings(cases) + ")";
    }
    if (Character.isHighSurrogate(text.charAt(text.length() - 1))) {
      // Half a code point is no match.
      test +=
          " && after(" + at + " + " + (text.length() - 1) + ") == " + at + " + " + text.length();
    }
    return literal.keyword() ? test + " && !inWord(" + at + " + " + text.length() + ")" : test;
  }

  private static boolean foldsPlainly(Term.Literal literal) {
    String text = literal.text();
    List<CodePointSet> spelling = Lexemes.spelling(literal);
    return text.chars().allMatch(c -> c < 128)
        && IntStream.range(0, text.length())
            .allMatch(i -> spelling.get(i).equals(Unicode.caseVariants(text.charAt(i))));
  }

  static String or(String first, String second) {
    if (first.equals("false") || second.equals("true")) {
      return second;
    }
    return second.equals("false") || first.equals("true") ? first : first + " || " + second;
  }

  /** The opposite of a condition. */
  static String not(String test) {
    if (test.matches("[\\w\\[\\]()]+ == '\\\\?.'")) {
      return test.replaceFirst(" == ", " != ");
    }
    return test.matches("\\w+\\([^&|]*\\)") ? "!" + test : "!(" + test + ")";
  }

  String automaton(String table) {
    return table(
        "DFA",
        TypeName.get(Automaton.class),
        CodeBlock.of("new $T($L)", Automaton.class, JavaText.string(table)));
  }

  private String asciiTable(int[] ranges) {
    CodeBlock made =
        CodeBlock.of("ascii($L)", JavaText.string(new String(ranges, 0, ranges.length)));
    return table("ASCII", TypeName.get(boolean[].class), made);
  }

  private String set(CodePointSet set) {
    CodeBlock made =
        CodeBlock.of("$T.decode($L)", CodePointSet.class, JavaText.string(set.encode()));
    return table("SET", TypeName.get(CodePointSet.class), made);
  }

  private String table(String kind, TypeName type, CodeBlock made) {
    String name = kind + "_" + (tables.size() + 1);
    return tables
        .computeIfAbsent(
            made.toString(),
            unused ->
                FieldSpec.builder(type, name, PRIVATE, STATIC, FINAL).initializer(made).build())
        .name();
  }
}
