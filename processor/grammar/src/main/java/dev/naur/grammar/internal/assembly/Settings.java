package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Lexing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a layer has beside its rules and its skip, its own and inherited. */
final class Settings {
  boolean longestMatch;
  boolean ignoreCase;
  final List<Expr> contextuals = new ArrayList<>();
  @Nullable Overridable<Lexing.Indentation> indentation;

  @Nullable Overridable<Lexer> lexer;

  /** By rule, the text of its {@code @Expected}. */
  final Map<String, Overridable<String>> expected = new LinkedHashMap<>();

  /** By rule, its {@code @Missing}. */
  final Map<String, Overridable<Declaration>> standIns = new LinkedHashMap<>();

  void inherit(Settings parent) {
    longestMatch |= parent.longestMatch;
    ignoreCase |= parent.ignoreCase;
    contextuals.addAll(parent.contextuals);
    if (parent.indentation != null) {
      indentation =
          indentation == null ? parent.indentation : indentation.beside(parent.indentation);
    }
    if (parent.lexer != null) {
      lexer = lexer == null ? parent.lexer : lexer.beside(parent.lexer);
    }
    parent.expected.forEach((rule, text) -> expected.merge(rule, text, Overridable::beside));
    parent.standIns.forEach((rule, given) -> standIns.merge(rule, given, Overridable::beside));
  }
}
