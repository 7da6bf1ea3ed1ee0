package dev.naur.grammar.internal.file;

import dev.naur.Grammar;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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

  /** These files, and after them those beside them that they import, and so on. */
  public static List<FileText> withCompanions(List<FileText> given) throws IOException {
    List<FileText> all = new ArrayList<>(given);
    Set<String> names = new HashSet<>();
    long length = 0;
    for (FileText file : given) {
      names.add(String.valueOf(Path.of(file.name).getFileName()));
    }
    for (int i = 0; i < all.size(); i++) {
      FileText file = all.get(i);
      length += file.text.length();
      for (String name :
          Notation.companions(new RuleText(i, file.text, file.name, file.notation))) {
        Path beside = Path.of(file.name).resolveSibling(name);
        if (names.add(name) && Files.isRegularFile(beside)) {
          all.add(read(beside, file.notation));
        }
      }
      if (length > MAX_LENGTH) {
        throw tooLong(file.name);
      }
    }
    return all;
  }

  static InvalidGrammar tooLong(String name) {
    return unreadable(name + ": a grammar may have at most " + MAX_LENGTH + " chars");
  }

  static InvalidGrammar unreadable(String why) {
    return new InvalidGrammar(List.of("[" + ProblemCode.UNREADABLE_GRAMMAR.id() + "] " + why));
  }
}
