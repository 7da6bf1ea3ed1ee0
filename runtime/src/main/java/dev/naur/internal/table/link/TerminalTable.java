package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.link.RegexTranslator.Context;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.model.Terminal.Kind;
import dev.naur.internal.table.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the terminals of one program, each once. */
public final class TerminalTable {
  public final List<Terminal> all = new ArrayList<>();

  /** Matches nowhere. Its twins only tell a mode that skipped text has to be found. */
  public final Terminal skipMarker;

  final Terminal endOfInput;

  private final GraphFacts facts;
  private final RegexTranslator translator;
  private final PlaceLinker linker;

  /** By their texts or sets, by the numbers of their skips, or by their rules. */
  private final Map<Object, Terminal> plain = new HashMap<>();

  private final IdentityHashMap<Combinator, Terminal> others = new IdentityHashMap<>();
  private final IdentityHashMap<Terminal, Terminal> contested = new IdentityHashMap<>();

  TerminalTable(GraphFacts facts, RegexTranslator translator, PlaceLinker linker) {
    this.facts = facts;
    this.translator = translator;
    this.linker = linker;
    this.skipMarker = withTwins(add(Kind.PLAIN, Regex.NONE));
    this.endOfInput = withTwins(add(Kind.TEST, translator.endOfInput()));
  }

  /** The text that a skip takes, as one terminal. */
  Terminal skippedText(int skip) {
    Terminal terminal = plain.get(skip);
    if (terminal == null) {
      terminal = add(Kind.SKIP, Regex.BARRIER);
      terminal.rule = skip;
      plain.put(skip, terminal);
    }
    return terminal;
  }

  Terminal literal(Combinator.Literal literal) {
    List<Object> key = Arrays.asList(literal.text(), literal.cases(), literal.keyword());
    Terminal terminal = plain.get(key);
    if (terminal == null) {
      terminal = add(Kind.PLAIN, translator.translate(literal, Context.PLAIN));
      terminal.expected = Expectation.literal(literal.text());
      terminal.source = literal;
      if (literal.keyword()) {
        terminal.unbounded =
            literal(new Combinator.Literal(literal.text(), literal.cases(), false));
      }
      plain.put(key, withTwins(terminal));
    }
    return terminal;
  }

  Terminal chars(Combinator.Chars chars) {
    List<Object> key = Arrays.asList(chars.test(), chars.shown());
    Terminal terminal = plain.get(key);
    if (terminal == null) {
      terminal = add(Kind.PLAIN, translator.translate(chars, Context.PLAIN));
      terminal.expected = Expectation.of(Expectation.Kind.CLASS, chars.shown());
      terminal.source = chars;
      plain.put(key, withTwins(terminal));
    }
    return terminal;
  }

  /** For a node with the effect {@link Effect#LONGEST}, in the rule of this number. */
  public Terminal token(Around token, int rule) {
    Terminal terminal = others.get(token);
    if (terminal == null) {
      terminal = longestOf(token.item());
      terminal.expected = Expectation.of(Expectation.Kind.NAME, token.name());
      terminal.rule = rule;
      others.put(token, withTwins(terminal));
    }
    return terminal;
  }

  /** For the longest match of a lexical rule, which errors do not name. */
  public Terminal longest(Rule rule) {
    Terminal terminal = plain.get(rule);
    if (terminal == null) {
      terminal = longestOf(rule);
      plain.put(rule, terminal);
    }
    return terminal;
  }

  private Terminal longestOf(Combinator item) {
    Terminal terminal = add(Kind.TOKEN, translator.translate(item, Context.LONGEST));
    terminal.root = facts.remembers(item) ? recalling(item) : linker.root(item, Output.NOTHING);
    return terminal;
  }

  /** A place holds no text, so the root of a token with a back-reference is one terminal. */
  private Routine recalling(Combinator item) {
    EventTables.Site site = facts.site(item);
    Terminal whole = add(Kind.RECALLING, Regex.BARRIER);
    whole.rule = site.rule();
    whole.part = site.index();
    return linker.root(whole, facts.isNullable(item));
  }

  /** A literal or a token that does not match where a rule matches more text. */
  Terminal contested(Terminal free, Rule contest) {
    Terminal terminal = contested.get(free);
    if (terminal == null) {
      terminal = add(free.kind, free.regex, longest(contest));
      terminal.expected = free.expected;
      terminal.source = free.source;
      terminal.rule = free.rule;
      terminal.root = free.root != null ? free.root : linker.root(free, false);
      terminal.answeredAs = free;

      contested.put(free, withTwins(terminal));
    }
    return terminal;
  }

  /** For a lookahead. It matches where the item does, whether or not that is negated. */
  Terminal test(Around lookahead) {
    Terminal terminal = others.get(lookahead);
    if (terminal == null) {
      Combinator item = lookahead.item();
      int skip = facts.number(facts.skipsFirst(item));
      terminal =
          add(Kind.TEST, translator.translate(item, skip != 0 ? Context.SKIPPED : Context.PLAIN));
      terminal.root = linker.root(item, Output.NOTHING);
      terminal.skipsFirst = skip;
      terminal.mayHoldKeyword =
          !facts.skips.isEmpty()
              && facts.mayHold(item, c -> c instanceof Combinator.Literal word && word.keyword());
      // Its regex holds the contest, which a ~ lifts.
      boolean isContested =
          facts.hasContest && facts.mayHold(item, c -> GraphFacts.is(c, Effect.CONTESTED));
      others.put(lookahead, withTwins(terminal, isContested ? Regex.BARRIER : terminal.regex));
    }
    return terminal;
  }

  Terminal custom(Rule rule) {
    Terminal terminal = others.get(rule);
    if (terminal == null) {
      terminal = add(Kind.CUSTOM, Regex.BARRIER);
      terminal.rule = rule.number();
      others.put(rule, withTwins(terminal));
    }
    return terminal;
  }

  private Terminal add(Kind kind, Regex regex) {
    return add(kind, regex, null);
  }

  private Terminal add(Kind kind, Regex regex, @Nullable Terminal contest) {
    Terminal terminal = new Terminal(all.size(), kind, regex, contest);
    all.add(terminal);
    return terminal;
  }

  private Terminal withTwins(Terminal terminal) {
    return withTwins(terminal, terminal.regex);
  }

  private Terminal withTwins(Terminal terminal, Regex glued) {
    if (facts.skips.isEmpty() && !facts.hasContest) {
      return terminal;
    }
    boolean seesStart = terminal.kind == Kind.TEST || terminal.kind == Kind.CUSTOM;
    Terminal[] twins = new Terminal[Terminal.STARTS * (facts.skips.size() + 1)];
    terminal.twins = twins;
    twins[0] = terminal;
    for (int i = 1; i < twins.length; i++) {
      int skip = i / Terminal.STARTS;
      int start = i % Terminal.STARTS;
      if (start == Terminal.GLUED && terminal.contest != null) {
        twins[i] = terminal.answeredAs.twin(skip, start);
      } else if (start != Terminal.FREE && !seesStart) {
        twins[i] = twins[i - start];
      } else {
        twins[i] = twin(terminal, start == Terminal.GLUED ? glued : terminal.regex, skip, start);
      }
    }
    return terminal;
  }

  private Terminal twin(Terminal terminal, Regex regex, int skip, int start) {
    Terminal twin = add(terminal.kind, regex, terminal.contest);
    twin.afterSkip = skip;
    twin.start = start;
    twin.answeredAs = skip == 0 ? twin : terminal.twin(0, start).answeredAs;
    twin.expected = terminal.expected;
    twin.source = terminal.source;
    twin.root = terminal.root;
    twin.rule = terminal.rule;
    twin.unbounded = terminal.unbounded == null ? null : terminal.unbounded.twin(skip, start);
    return twin;
  }
}
