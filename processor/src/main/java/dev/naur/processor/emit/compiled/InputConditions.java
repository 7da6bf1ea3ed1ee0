package dev.naur.processor.emit.compiled;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.support.Automaton;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.ValueWriter;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.plan.CodeUnits;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Writes the conditions by which compiled rules look at their input, and keeps their tables. */
final class InputConditions {
  private static final CodePointSet UP_TO_SPACE = CodePointSet.range(0, ' ');

  private final LargeClasses classes;

  /** By their kind and content. */
  private final Map<List<Object>, FieldSpec> tables = new LinkedHashMap<>();

  InputConditions(LargeClasses classes) {
    this.classes = classes;
  }

  Collection<FieldSpec> tables() {
    return tables.values();
  }

  /** The statement that moves past a member. */
  static String step(CodePointSet set) {
    return CodeUnits.isNarrow(set) ? "p++" : "p = after(p)";
  }

  /** Whether the char at an offset is one of these. At the end of input it is NUL. */
  Condition unit(CodePointSet units, String at) {
    String c = "input[" + at + "]";
    CodePointSet rest = CodeUnits.ALL.minus(units);
    int[] ranges = units.ranges();
    int[] others = rest.ranges();
    if (ranges.length == 0 || others.length == 0) {
      return Condition.of(others.length == 0);
    } else if (ranges.length == 2 && ranges[0] == ranges[1]) {
      return Condition.equal(c, JavaText.character(ranges[0]));
    } else if (others.length == 2 && others[0] == others[1]) {
      return Condition.equal(c, JavaText.character(others[0])).not();
    } else if (ranges.length == 2) {
      return call("in", c, JavaText.character(ranges[0]), JavaText.character(ranges[1]));
    } else if (isAscii(units)) {
      return call("in", c, asciiTable(units));
    } else if (isAscii(rest)) {
      return call("in", c, asciiTable(rest)).not();
    }
    return call("in", c, asciiTable(units), set(units));
  }

  /** The same, but false at the end of input. */
  Condition unitBeforeEnd(CodePointSet units, String at) {
    return beforeEnd(unit(units, at), units, at);
  }

  private static Condition beforeEnd(Condition test, CodePointSet set, String at) {
    return set.contains(0) ? test.and(Condition.less(at, "length")) : test;
  }

  private static boolean isAscii(CodePointSet set) {
    return set.minus(Unicode.ASCII).isEmpty();
  }

  /** Whether a member of a class stands at an offset. */
  Condition member(CodePointSet set, String at) {
    Condition test =
        CodeUnits.ignoresPairs(set)
            ? unit(set.intersect(CodeUnits.ALL), at)
            : call("atMember", at, asciiTable(set), set(set));
    return beforeEnd(test, set, at);
  }

  /** The statement that moves an offset past a run of members. */
  String run(CodePointSet set, String at) {
    CodePointSet stops = set.complement();
    String method = set.contains(0) ? "upToOrEnd" : "upTo";
    if (isAscii(set) && !set.contains(0) && set.ranges().length > 2) {
      boolean blank = set.contains(' ') && set.minus(UP_TO_SPACE).isEmpty();
      return at + " = " + call(blank ? "pastBlanks" : "past", at, asciiTable(set));
    } else if (isAscii(stops)) {
      return at + " = " + call(method, at, asciiTable(stops.union(CodePointSet.of(0))));
    }
    return "while ("
        + member(set, at)
        + ") "
        + at
        + (CodeUnits.ignoresPairs(set) ? "++" : " = after(" + at + ")");
  }

  /** Whether a literal, or a member of a class, stands at an offset. */
  Condition terminal(Term term, String at) {
    return term instanceof Term.Chars chars
        ? member(chars.set(), at)
        : literal((Term.Literal) term, at);
  }

  /** Whether a literal stands at an offset. */
  Condition literal(Term.Literal literal, String at) {
    String text = literal.text();
    List<String> cases = literal.cases();
    String end = at + " + " + text.length();
    Condition test;
    if (cases == null && text.length() == 1 && text.charAt(0) != 0) {
      test = Condition.equal("input[" + at + "]", JavaText.character(text.charAt(0)));
    } else if (cases != null && !foldsPlainly(text, cases)) {
      test =
          call(
              "atCases", at, table("CASES", cases, String[].class, () -> ValueWriter.cases(cases)));
    } else if (literal.keyword() && text.chars().allMatch(Unicode::isAscii)) {
      return cases == null
          ? call("atKeyword", at, JavaText.string(text))
          : call("atFoldedKeyword", at, JavaText.string(text.toLowerCase(Locale.ROOT)));
    } else if (cases == null) {
      test = call("at", at, JavaText.string(text));
    } else {
      test = call("atFolded", at, JavaText.string(text.toLowerCase(Locale.ROOT)));
    }
    if (Character.isHighSurrogate(text.charAt(text.length() - 1))) {
      // Half a code point is no match.
      test = test.and(Condition.equal("after(" + end + " - 1)", end));
    }
    return literal.keyword() ? test.and(call("inWord", end).not()) : test;
  }

  /** Whether the text is ASCII, and each letter may have all the cases that Unicode gives it. */
  private static boolean foldsPlainly(String text, List<String> cases) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Unicode.isAscii(c)
          || !Spelling.codePoints(cases.get(i)).equals(Unicode.caseVariants(c))) {
        return false;
      }
    }
    return true;
  }

  private static Condition call(String method, String... arguments) {
    return Condition.of(method + "(" + String.join(", ", arguments) + ")");
  }

  String automaton(Dfa dfa) {
    String text = dfa.table();
    return table(
        "DFA",
        text,
        Automaton.class,
        () -> CodeBlock.of("new $T($L)", Automaton.class, JavaText.string(text)));
  }

  /** Lists the ASCII members as a class would, with a minus first so that it makes no range. */
  private String asciiTable(CodePointSet set) {
    StringBuilder members = new StringBuilder(set.contains('-') ? "-" : "");
    int[] ranges = set.intersect(Unicode.ASCII).minus(CodePointSet.of('-')).ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      int more = ranges[i + 1] - ranges[i];
      members.append((char) ranges[i]).append(more > 1 ? "-" : "");
      members.append(more > 0 ? Character.toString(ranges[i + 1]) : "");
    }
    String text = members.toString();
    return table(
        "CHARS",
        text,
        boolean[].class,
        () -> CodeBlock.of("asciiClass($L)", JavaText.string(text)));
  }

  /** The members beyond ASCII, which is all that a test asks a set for. */
  private String set(CodePointSet set) {
    CodePointSet rest = set.minus(Unicode.ASCII);
    return table(
        "SET",
        rest,
        CodePointSet.class,
        () -> CodeBlock.of("$T.decode($L)", CodePointSet.class, classes.encoded(rest)));
  }

  /** The name of the one constant with this content. */
  private String table(String kind, Object content, Class<?> type, Supplier<CodeBlock> made) {
    String name = kind + "_" + (tables.size() + 1);
    return tables
        .computeIfAbsent(
            List.of(kind, content),
            unused ->
                FieldSpec.builder(type, name, PRIVATE, STATIC, FINAL)
                    .initializer(made.get())
                    .build())
        .name();
  }
}
