package dev.naur.grammar.internal.notation;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.abnf.AbnfReader;
import dev.naur.grammar.internal.notation.antlr.AntlrGrammar;
import dev.naur.grammar.internal.notation.antlr.AntlrReader;
import dev.naur.grammar.internal.notation.bnf.BnfReader;
import dev.naur.grammar.internal.notation.bnf.ForeignHabits;
import dev.naur.grammar.internal.notation.ebnf.EbnfReader;
import dev.naur.grammar.internal.notation.ebnf.W3cReader;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.List;
import java.util.Locale;

/** A way to write rules. All that assembly knows of the differences between them is here. */
public enum Notation {
  NAUR,
  ABNF,
  W3C,
  EBNF,
  /** Its files are read together, by {@link AntlrReader}. */
  ANTLR;

  /** The notation of a text: the one asked for, else by a file's ending, else Naur's own. */
  public static Notation of(RuleText text) {
    String file = String.valueOf(text.file()).toLowerCase(Locale.ROOT);
    return switch (text.notation()) {
      case AUTO -> file.endsWith(".abnf") ? ABNF : file.endsWith(".g4") ? ANTLR : NAUR;
      case NAUR -> NAUR;
      case ABNF -> ABNF;
      case W3C -> W3C;
      case EBNF -> EBNF;
      case ANTLR -> ANTLR;
    };
  }

  /** Reads a text in its notation. */
  public static Reading read(RuleText text) {
    return switch (of(text)) {
      case NAUR -> LikelyNotation.addedTo(BnfReader.read(text), text);
      case ABNF -> AbnfReader.read(text);
      case W3C -> W3cReader.read(text);
      case EBNF -> EbnfReader.read(text);
      case ANTLR -> {
        AntlrGrammar alone = AntlrReader.read(List.of(text));
        yield new Reading(alone.definitions(), alone.problems());
      }
    };
  }

  /** The names of the files that a file needs beside it. None leads to another folder. */
  public static List<String> companions(RuleText text) {
    return of(text) == ANTLR ? AntlrReader.companions(text) : List.of();
  }

  /** The warnings for what was read in this notation. */
  public List<Problem> warnings(Reading reading) {
    return this == NAUR ? ForeignHabits.check(reading) : List.of();
  }

  /** The rules that a file may use without defining them, such as {@code DIGIT}. */
  public List<Definition> coreRules() {
    return switch (this) {
      case NAUR, W3C, EBNF, ANTLR -> List.of();
      case ABNF -> AbnfReader.coreRules();
    };
  }

  /** Whether {@code Host} and {@code host} name one rule. */
  public boolean ignoresCaseOfNames() {
    return this == ABNF;
  }

  /** Whether two files may each have a rule of one name, which serves that file's own uses. */
  public boolean keepsNamesakesApart() {
    return this == ABNF;
  }

  /** Whether its rules spell out their white space, so that nothing is skipped inside them. */
  public boolean spellsOutSpace() {
    return this == ABNF;
  }
}
