package dev.naur.grammar.internal.file;

import dev.naur.Grammar;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One file of a grammar. */
public record FileText(String name, String text, Grammar.Notation notation) {
  /** The most chars of all files together. SQL:2003 has a twentieth of it. */
  static final int MAX_LENGTH = 2_000_000;

  /** Decodes a file as {@code Parser.parse(Path)} does. */
  public static FileText read(Path file, Grammar.Notation notation) throws IOException {
    ParseResult<Source> read = Decoder.read(file, null, MAX_LENGTH);
    if (read instanceof ParseResult.Failure<?> failure) {
      throw failure.error().kind() == ParseError.Kind.LIMIT_EXCEEDED
          ? tooLong(file.toString())
          : unreadable(failure.error().message() + "\nSave the file in UTF-8.");
    }
    return new FileText(file.toString(), read.orElseThrow().text(), notation);
  }

  static InvalidGrammar tooLong(String name) {
    return unreadable(name + ": a grammar may have at most " + MAX_LENGTH + " chars");
  }

  static InvalidGrammar unreadable(String why) {
    return new InvalidGrammar(List.of("[" + ProblemCode.UNREADABLE_GRAMMAR.id() + "] " + why));
  }
}
