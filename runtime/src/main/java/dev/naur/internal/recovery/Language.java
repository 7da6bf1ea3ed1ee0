package dev.naur.internal.recovery;

import dev.naur.ParseError;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.text.OffsideRule;
import dev.naur.internal.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What recovery needs of one entry of a parser object. */
public abstract class Language {
  private @Nullable Samples samples;

  protected abstract TableGrammar tables();

  protected abstract int entry();

  protected abstract @Nullable Rule skip();

  protected abstract @Nullable OffsideRule offside();

  protected abstract @Nullable Lexicon lexicon();

  /** The text that the engines read, which may have markers of indentation, or be codes. */
  protected abstract Source layOut(Source source);

  /** Why a text that is not laid out is no match, by any engine; or null. It runs no action. */
  protected abstract @Nullable ParseError errorIn(Source source);

  final boolean hasPrePass() {
    return offside() != null || lexicon() != null;
  }

  final Samples samples() {
    if (samples == null) {
      Rule entry = tables().rule(entry());
      Rule skip = skip();
      samples = new Samples(skip == null ? List.of(entry) : List.of(entry, skip), lexicon());
    }
    return samples;
  }
}
