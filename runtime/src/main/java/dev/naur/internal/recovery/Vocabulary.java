package dev.naur.internal.recovery;

import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.table.link.GraphFacts;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The text of each terminal of a grammar. It holds nothing of a parser object. */
final class Vocabulary {
  private static final int ATTEMPTS = 48;
  private static final int MAX_PIECES = 64;
  private static final String SEPARATORS = ";,)]}";

  /** Among tokens a name comes first, as it reads best in a repaired text. */
  private static final Comparator<Word> ORDER =
      Comparator.comparingInt(Word::cost)
          .thenComparing(word -> !word.text().chars().allMatch(Character::isLetter))
          .thenComparing(Word::text)
          .thenComparing(Word::read);

  /** Cheapest first. */
  final List<Word> words;

  final Set<String> literals = new HashSet<>();

  /** The roots of the tokens. */
  final List<Routine> tokens = new ArrayList<>();

  /** The literals on which compiled code may run a token's action, before it excludes the token. */
  final Set<String> actedOn = new HashSet<>();

  /** What keeps two tokens apart, or "" if nothing is skipped. */
  final String blank;

  /** The literals in skipped text and in tokens, and a member of each class there. */
  final List<String> pieces;

  /** Whether the engines read the codes of a lexer. */
  final boolean isCoded;

  private final Map<Terminal, Integer> indices = new HashMap<>();

  Vocabulary(Language language, Collection<Terminal> terminals) {
    Samples samples = language.samples();
    Lexicon lexicon = language.lexicon();
    this.isCoded = lexicon != null;
    for (Terminal terminal : terminals) {
      if (terminal.source instanceof Combinator.Literal literal) {
        literals.add(literal.text());
      } else if (terminal.kind == Terminal.Kind.TOKEN && terminal.root != null) {
        tokens.add(terminal.root);
      }
    }
    Map<Terminal, Word> found = new HashMap<>();
    for (Terminal terminal : terminals) {
      if (terminal.kind == Terminal.Kind.TOKEN) {
        findActedOn(language.tables().rule(terminal.rule));
      }
      Word word =
          lexicon == null ? word(terminal, language) : codedWord(terminal, language, lexicon);
      if (word != null) {
        found.put(terminal, word);
      }
    }
    Set<Word> sorted = new TreeSet<>(ORDER);
    sorted.addAll(found.values());
    this.words = List.copyOf(sorted);
    found.forEach((terminal, word) -> indices.put(terminal, words.indexOf(word)));
    Rule skip = language.skip();
    this.blank = skip == null ? "" : blank(skip, samples, lexicon);
    this.pieces = lexicon == null ? pieces(samples) : List.of();
  }

  private void findActedOn(Rule token) {
    for (Combinator c : GraphFacts.all(token.body())) {
      if (c instanceof Combinator.Except except && token.kind() != Rule.Kind.TEXT) {
        literals.stream().filter(text -> matches(except.item(), text)).forEach(actedOn::add);
      }
    }
  }

  /** The roots of the tokens that have one of the words with these indices. */
  List<Routine> tokensOf(BitSet wanted) {
    List<Routine> roots = new ArrayList<>();
    indices.forEach(
        (terminal, index) -> {
          if (wanted.get(index) && terminal.kind == Terminal.Kind.TOKEN && terminal.root != null) {
            roots.add(terminal.root);
          }
        });
    return roots;
  }

  /** The index of a terminal's word, or -1 if no text was found for it. */
  int indexOf(Terminal terminal) {
    return indices.getOrDefault(terminal, -1);
  }

  /** Whether two code points of different tokens could be read as parts of one. */
  boolean mayMerge(int first, int second) {
    String pair = Character.toString(first) + Character.toString(second);
    return (Words.isPart(first) && Words.isPart(second))
        || (first == '.' && Character.isDigit(second))
        || (Character.isDigit(first) && second == '.')
        || pieces.contains(pair)
        || literals.stream().anyMatch(literal -> literal.contains(pair));
  }

  private @Nullable Word word(Terminal terminal, Language language) {
    if (terminal.source instanceof Combinator.Literal literal) {
      return literal(literal.text());
    }
    Combinator item =
        terminal.source != null ? terminal.source : language.tables().rule(terminal.rule);
    String only = item instanceof Combinator.Chars chars ? Samples.onlyMember(chars) : null;
    if (only != null) {
      return literal(only);
    } else if (terminal.kind == Terminal.Kind.CUSTOM) {
      return custom(item);
    }
    String keyword = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String text = language.samples().text(item, attempt);
      if (text != null && matches(item, text)) {
        // A name that is also a keyword could be read as that.
        if (!literals.contains(text)) {
          return new Word(text, true, Costs.TOKEN);
        }
        keyword = keyword == null ? text : keyword;
      }
    }
    return keyword == null ? null : new Word(keyword, true, Costs.TOKEN);
  }

  private static @Nullable Word codedWord(Terminal terminal, Language language, Lexicon lexicon) {
    if (terminal.source instanceof Combinator.Literal literal && literal.cases() != null) {
      return literal(literal.text()).coded(String.join("", literal.cases()));
    } else if (terminal.kind == Terminal.Kind.TOKEN) {
      Rule token = language.tables().rule(terminal.rule);
      for (Combinator c :
          token.leaf() == null ? List.<Combinator>of() : GraphFacts.all(token.body())) {
        String text =
            c instanceof Combinator.Chars chars ? lexicon.sample(Samples.code(chars)) : null;
        if (text != null) {
          return new Word(text, true, Costs.TOKEN)
              .coded(String.valueOf(Samples.code((Combinator.Chars) c)));
        }
      }
    }
    return null;
  }

  private static Word literal(String text) {
    boolean separates =
        text.length() == 1 && (SEPARATORS.contains(text) || Marker.of(text.charAt(0)) != null);
    int cost = Lexemes.nesting(text.charAt(text.length() - 1)) > 0 ? Costs.OPENER : Costs.OPERATOR;
    cost = Words.isPart(text.codePointAt(0)) ? Costs.KEYWORD : cost;
    return new Word(text, false, separates ? Costs.SEPARATOR : cost);
  }

  private static @Nullable Word custom(Combinator rule) {
    List<String> guesses = new ArrayList<>(Samples.GUESSES);
    for (char c = '!'; c <= '~'; c++) {
      guesses.add(String.valueOf(c));
    }
    for (String guess : guesses) {
      if (matches(rule, guess)) {
        return new Word(guess, true, Costs.TOKEN);
      }
    }
    return null;
  }

  private static String blank(Rule skip, Samples samples, @Nullable Lexicon lexicon) {
    for (String blank : List.of(" ", "\t", "\n")) {
      if (matches(skip, lexicon == null ? blank : lexicon.apply(blank).text())) {
        return blank;
      }
    }
    for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
      String text = samples.text(skip, attempt);
      if (text != null && !text.isEmpty() && matches(skip, text)) {
        return text;
      }
    }
    return "";
  }

  private static boolean matches(Combinator item, String text) {
    Request whole =
        new Request(new Source(text, null), 0, true, LimitsImpl.DEFAULT, Output.NOTHING);
    Engine engine = new Engine(Rule.of(item), whole.brief());
    engine.alone();
    return engine.first() instanceof ParseResult.Success<?>;
  }

  /** Those in the tokens' own rules come first, as they hold the quotes. */
  private static List<String> pieces(Samples samples) {
    Set<String> all = new LinkedHashSet<>();
    List<Combinator> bodies = new ArrayList<>(samples.nodes);
    bodies.removeIf(c -> !(c instanceof Around token && token.effect() == Effect.LONGEST));
    Set<Rule> seen = new HashSet<>();
    for (int i = 0; i < bodies.size(); i++) {
      for (Combinator c : GraphFacts.all(bodies.get(i))) {
        if (c instanceof Rule rule && rule.isGenerated() && seen.add(rule)) {
          bodies.add(rule.body());
        } else if (c instanceof Combinator.Literal || c instanceof Combinator.Chars) {
          String text = samples.text(c, 0);
          if (text != null && !text.isEmpty() && all.size() < MAX_PIECES) {
            all.add(text);
          }
        }
      }
    }
    return List.copyOf(all);
  }
}
