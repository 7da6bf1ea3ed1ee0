package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.link.RegexTranslator.Context;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import dev.naur.internal.table.model.Terminal.Kind;
import dev.naur.internal.table.model.Terminal.Position;
import dev.naur.internal.table.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Numbers the terminals of one program, each once. */
public final class TerminalTable {
  public final List<Terminal> all = new ArrayList<>();

  /** Matches nowhere. It only tells a mode that the skipped text has to be found. */
  public final Terminal skipMarker;

  final Terminal skippedText;
  final Terminal endOfInput;

  private final GraphFacts facts;
  private final RegexTranslator translator;
  private final Function<Combinator, Routine> roots;
  private final boolean skips;
  private final Map<List<Object>, Terminal> plain = new HashMap<>();
  private final IdentityHashMap<Combinator, Terminal> others = new IdentityHashMap<>();

  /** Takes what makes the root for the run of a token or a test, and whether the grammar skips. */
  TerminalTable(
      GraphFacts facts,
      RegexTranslator translator,
      Function<Combinator, Routine> roots,
      boolean skips) {
    this.facts = facts;
    this.translator = translator;
    this.roots = roots;
    this.skips = skips;
    this.skipMarker = withTwins(add(Kind.PLAIN, Regex.NONE)).afterSkip;
    this.skippedText = add(Kind.SKIP, Regex.BARRIER);
    this.endOfInput = withTwins(add(Kind.TEST, translator.endOfInput()));
  }

  Terminal literal(Combinator.Literal literal) {
    List<Object> key = Arrays.asList(literal.text(), literal.cases(), literal.keyword());
    Terminal terminal = plain.get(key);
    if (terminal == null) {
      terminal = add(Kind.PLAIN, translator.translate(literal, Context.PLAIN));
      terminal.expected = Expectation.literal(literal.text());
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
      plain.put(key, withTwins(terminal));
    }
    return terminal;
  }

  /** For a node with the effect {@link Effect#LONGEST}. */
  public Terminal token(Around token) {
    Terminal terminal = others.get(token);
    if (terminal == null) {
      terminal = add(Kind.TOKEN, translator.translate(token.item(), Context.PLAIN));
      terminal.expected = Expectation.of(Expectation.Kind.NAME, token.name());
      terminal.root = roots.apply(token.item());
      others.put(token, withTwins(terminal));
    }
    return terminal;
  }

  /** For the longest match of a lexical rule, which errors do not name. */
  public Terminal longest(Rule rule) {
    Terminal terminal = others.get(rule);
    if (terminal == null) {
      terminal = add(Kind.TOKEN, translator.translate(rule, Context.LONGEST));
      terminal.root = roots.apply(rule);
      others.put(rule, withTwins(terminal));
    }
    return terminal;
  }

  /** For a lookahead. It matches where the item does, whether or not that is negated. */
  Terminal test(Around lookahead) {
    Terminal terminal = others.get(lookahead);
    if (terminal == null) {
      Combinator item = lookahead.item();
      boolean skipsFirst = facts.skipsFirst(item);
      terminal =
          add(Kind.TEST, translator.translate(item, skipsFirst ? Context.SKIPPED : Context.PLAIN));
      terminal.root = roots.apply(item);
      terminal.skipsFirst = skipsFirst;
      terminal.mayHoldKeyword = skips && facts.mayHoldKeyword(item);
      others.put(lookahead, withTwins(terminal));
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
    Terminal terminal = new Terminal(all.size(), kind, Position.HERE, regex);
    all.add(terminal);
    return terminal;
  }

  private Terminal withTwins(Terminal terminal) {
    if (skips) {
      terminal.afterSkip = twin(terminal, Position.AFTER_SKIP);
      if (terminal.kind == Kind.TEST || terminal.kind == Kind.CUSTOM) {
        terminal.glued = twin(terminal, Position.GLUED);
      }
    }
    return terminal;
  }

  private Terminal twin(Terminal terminal, Position position) {
    Terminal twin = terminal.at(all.size(), position);
    all.add(twin);
    return twin;
  }
}
