package dev.naur.grammar.internal.file;

import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.pipeline.Frontend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files as a grammar with one entry, or with none. */
final class FileFrontend implements Frontend {
  private final Layer layer;
  private final @Nullable String start;

  /**
   * Takes the rule of the entry.
   *
   * @param start its name, "" for the first rule, or null for none
   */
  FileFrontend(List<FileText> files, Options options, @Nullable String start) {
    List<Declaration> declarations = new ArrayList<>();
    long length = 0;
    for (FileText file : files) {
      length += file.text().length();
      if (length > FileText.MAX_LENGTH) {
        throw FileText.tooLong(file.name());
      }
      RuleText text =
          new RuleText(
              declarations.size(), file.text().replace("\r\n", "\n"), file.name(), file.notation());
      declarations.add(new Declaration(Declaration.Kind.FILE, text, null));
    }
    options.addTo(declarations);
    this.layer =
        new Layer(files.get(0).name(), declarations.get(0).place(), List.of(), declarations, false);
    this.start = start;
  }

  @Override
  public Layer layer() {
    return layer;
  }

  @Override
  public List<Entry> entries(RuleTable table) {
    List<RuleDraft> found =
        start == null
            ? List.of()
            : start.isEmpty()
                ? startRules(table).stream().limit(1).toList()
                : table.candidates(start);
    if (found.size() != 1 || !found.get(0).parameters.isEmpty()) {
      return List.of();
    }
    RuleDraft rule = found.get(0);
    return List.of(
        new Entry(rule.name, new Expr.Ref(rule.name, List.of(), rule.place), true, null));
  }

  /** The rules that the files define, without templates. */
  static List<RuleDraft> startRules(RuleTable table) {
    return table.rules().stream()
        .filter(
            rule ->
                rule.parameters.isEmpty()
                    && rule.place.source().file() != null
                    && !rule.place.source().isBuiltIn())
        .toList();
  }
}
