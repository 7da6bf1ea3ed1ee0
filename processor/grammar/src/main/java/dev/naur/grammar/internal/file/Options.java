package dev.naur.grammar.internal.file;

import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.Declaration.Kind;
import dev.naur.grammar.internal.model.RuleText;
import java.util.List;

/** What {@code @Grammar} and {@code @Skip} would say, for files that cannot say it themselves. */
public record Options(
    List<String> tokens,
    List<String> skips,
    boolean longestMatch,
    List<String> contextual,
    boolean ignoreCase) {
  public static final Options NONE = new Options(List.of(), List.of(), false, List.of(), false);

  /** Adds them to the declarations of the files. */
  void addTo(List<Declaration> declarations) {
    tokens.forEach(name -> add(declarations, Kind.TOKEN_NAME, name));
    skips.forEach(skip -> add(declarations, Kind.SKIP, skip));
    contextual.forEach(items -> add(declarations, Kind.CONTEXTUAL, items));
    if (longestMatch) {
      add(declarations, Kind.LONGEST_MATCH, "");
    }
    if (ignoreCase) {
      add(declarations, Kind.IGNORE_CASE, "");
    }
  }

  private static void add(List<Declaration> declarations, Kind kind, String text) {
    declarations.add(new Declaration(kind, new RuleText(declarations.size(), text, null), null));
  }
}
