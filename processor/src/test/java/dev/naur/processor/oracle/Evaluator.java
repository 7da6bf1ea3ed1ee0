package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Works out the value that {@link Actions} give to a derivation. */
final class Evaluator {
  static final String REJECTED = "REJECTED ";

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message, null, false, false);
    }
  }

  private final Bnf grammar;
  private final Lines lines;
  private final IdentityHashMap<Match, String> values = new IdentityHashMap<>();

  Evaluator(Bnf grammar, Lines lines) {
    this.grammar = grammar;
    this.lines = lines;
  }

  /** The value, or the span and message of the first action that throws. */
  String outcome(Match match) {
    try {
      run(match, false, true);
      return values.get(match);
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }

  /** Runs actions from left to right, inner ones first; in a token only for captured values. */
  private void run(Match match, boolean inToken, boolean wanted) {
    if (!(match.term() instanceof Ref ref)) {
      boolean captured = match.term() instanceof Labelled l && l.capture() == Capture.VALUE;
      for (int i = 0; i < match.parts().size(); i++) {
        boolean separator = inToken && match.term() instanceof Separated && i % 2 == 1;
        run(match.parts().get(i), inToken, (wanted || captured) && !separator);
      }
    } else if (wanted && grammar.rule(ref).hasActions() && !values.containsKey(match)) {
      Rule rule = grammar.rule(ref);
      Match opened = rule.isToken() && !inToken ? open(match) : match;
      opened.parts().forEach(part -> run(part, rule.isToken(), !rule.isToken()));
      values.put(match, act(rule, opened));
    }
  }

  /** The preferred derivation of a token's text. */
  private Match open(Match token) {
    Deriver inside = new Deriver(grammar, lines.text(), true, true);
    Rule rule = grammar.rule((Ref) token.term());
    At at = At.inToken(token.start());
    List<Match> fitting = new ArrayList<>();
    for (Match match : inside.derive(token.term(), at)) {
      List<Term> items = rule.alts().get(match.choice()).items();
      boolean cutShort =
          items.size() == 1
              && items.get(0) instanceof Difference difference
              && inside.derive(difference.item(), at).stream().anyMatch(m -> m.end() > token.end());
      if (match.end() == token.end() && !cutShort) {
        fitting.add(match);
      }
    }
    if (fitting.isEmpty()) {
      // An empty token was moved back before skipped text, where it cannot be read again.
      throw new Deriver.TooAmbiguous();
    }
    return Preference.sort(grammar, true, fitting).get(0).match();
  }

  private String act(Rule rule, Match match) {
    Alt alt = rule.alts().get(match.choice());
    if (alt.action() == Action.NONE) {
      return match.parts().stream()
          .map(Match::core)
          .filter(part -> part.term() instanceof Ref)
          .map(values::get)
          .findFirst()
          .orElseThrow();
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < alt.items().size(); i++) {
      for (Labelled label : labels(alt.items().get(i))) {
        arguments.add(capture(label, match.parts().get(i)));
      }
    }
    if (arguments.isEmpty() && rule.isToken()) {
      arguments.add(text(match));
    }
    arguments.add(span(match));
    String shown = rule.name() + match.choice() + arguments;
    if (alt.action() == Action.RISK && Actions.isRefused(shown)) {
      throw new Refusal(REJECTED + span(match) + " " + shown);
    }
    return shown;
  }

  static List<Labelled> labels(Term term) {
    return term.all().stream()
        .filter(Labelled.class::isInstance)
        .map(Labelled.class::cast)
        .toList();
  }

  /** Wrappers nest from the outside in. */
  private String capture(Labelled label, Match match) {
    if (match.term().equals(label)) {
      return switch (label.capture()) {
        case TEXT, RECALLED -> text(match);
        case SPAN -> span(match);
        case VALUE -> value(match.parts().get(0));
      };
    } else if (match.term() instanceof Group group) {
      String present = group.alternatives().size() > 1 ? "?" : "";
      return match.parts().stream()
          .filter(part -> labels(part.term()).contains(label))
          .map(part -> present + capture(label, part))
          .findFirst()
          .orElse("none");
    }
    return wrapped(match, part -> capture(label, part));
  }

  private String value(Match match) {
    return match.term() instanceof Ref ? values.get(match) : wrapped(match, this::value);
  }

  private static String wrapped(Match match, Function<Match, String> inner) {
    List<Match> parts = match.parts();
    if (match.term() instanceof Option) {
      return parts.isEmpty() ? "none" : "?" + inner.apply(parts.get(0));
    } else if (match.term() instanceof Repeat || match.term() instanceof Separated) {
      List<String> items = new ArrayList<>();
      for (int i = 0; i < parts.size(); i += match.term() instanceof Separated ? 2 : 1) {
        items.add(inner.apply(parts.get(i)));
      }
      return items.toString();
    }
    return inner.apply(parts.get(0));
  }

  private String text(Match match) {
    return "'" + lines.text(match) + "'";
  }

  /** Inside a {@code %skip} that matches nothing, actions see the offset after the unread text. */
  private String span(Match match) {
    if (match.at().offset() > match.end()) {
      int offset = lines.offset(match.at().offset());
      return offset + ".." + offset;
    }
    return lines.start(match) + ".." + lines.end(match);
  }
}
