package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code .g4} files of one grammar say together.
 *
 * @param definitions the parser's rules, and then the tokens; none after an error
 * @param lexer null after an error
 * @param labels by rule, the {@code # Label} of each alternative, or ""
 */
public record AntlrGrammar(
    List<Definition> definitions,
    @Nullable Lexer lexer,
    Map<String, List<String>> labels,
    List<Problem> problems) {}
