package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** How the literals, tokens and rules of a grammar are used outside tokens and skipped text. */
final class Uses {
  /**
   * A literal or token that bars shorter ones.
   *
   * @param keyword whether it does so only at the end of a word
   */
  record Rival(Term term, boolean keyword) {}

  /**
   * Where a term stands.
   *
   * @param tight it comes first after a {@code ~}, lookaheads aside
   * @param glued it is the very item after that {@code ~}, which thus joins its iterations too
   * @param joined a {@code ~} follows it
   */
  private record Place(Gap scope, boolean tight, boolean glued, boolean joined) {}

  private final Bnf grammar;
  private final Set<List<Object>> visited = new HashSet<>();
  private final Set<String> rules = new HashSet<>();
  private final Set<Literal> keywords = new LinkedHashSet<>();
  private final Set<Rival> rivals = new LinkedHashSet<>();
  private final Set<Term> quoted = new LinkedHashSet<>();

  /** Whether the term in hand is part of what a difference excludes. */
  private boolean excluded;

  Uses(Bnf grammar) {
    this.grammar = grammar;
    visit(new Ref(grammar.start().name()), new Place(Gap.of(grammar), false, false, false));
    grammar
        .settings()
        .unused()
        .forEach(token -> rivals.add(new Rival(new Ref(token.name()), false)));
  }

  Set<Literal> keywords() {
    return keywords;
  }

  /** With those that are contextual. */
  Set<Rival> rivals() {
    return rivals;
  }

  /** Whether the literal or token takes part in the contest, unless it is contextual. */
  boolean competes(Term term) {
    return rivals.stream().anyMatch(rival -> Settings.names(term, rival.term()));
  }

  /** Strings that are read item by item, with nothing skipped. No line ends inside one. */
  Set<Term> quoted() {
    return quoted;
  }

  /** Whether the rule is ever matched outside tokens and skipped text. */
  boolean isOutside(Rule rule) {
    return rules.contains(rule.name());
  }

  /** Each {@code %skip("", '"' …)}, and each run such as {@code '"' ~ <text> ~ '"'}. */
  private void findQuoted(Term term) {
    if (term instanceof Skipping skipping && !Gap.of(skipping).skips()) {
      Term item = skipping.item();
      boolean isSequence = item instanceof Group group && group.alternatives().size() == 1;
      if ((isSequence && !item.parts().isEmpty() ? item.parts().get(0) : item).core()
          instanceof Literal) {
        quoted.add(item);
      }
    } else if (!(term instanceof Tight)) {
      if (term instanceof Group group) {
        group.alternatives().forEach(this::findRuns);
      }
      term.parts().forEach(this::findQuoted);
    }
  }

  private void findRuns(List<Term> items) {
    for (int start = 0, end = 1; end <= items.size(); end++) {
      if (end == items.size() || !(items.get(end) instanceof Tight)) {
        if (end - start > 2
            && items.get(start).core() instanceof Literal
            && items.get(end - 1).core() instanceof Literal) {
          quoted.add(new Group(List.of(items.subList(start, end))));
        }
        start = end;
      }
    }
  }

  private void visit(Term term, Place place) {
    Gap scope = place.scope();
    boolean competes = scope.contested() && !place.tight() && !excluded;
    if (term instanceof Literal literal) {
      boolean keyword = scope.skips() && Bnf.isWord(literal);
      if (keyword) {
        keywords.add(literal);
      }
      if (competes) {
        rivals.add(new Rival(literal, keyword && !place.joined()));
      }
    } else if (term instanceof Ref ref) {
      Rule rule = grammar.rule(ref);
      if (rule.isToken() && competes) {
        rivals.add(new Rival(ref, false));
      } else if (!rule.isToken()
          && visited.add(List.of(ref.name(), scope, place.tight(), excluded))) {
        rules.add(ref.name());
        if (competes) {
          findQuoted(rule.body());
        }
        visit(rule.body(), new Place(scope, place.tight(), false, false));
      }
    } else if (term instanceof Group group) {
      for (List<Term> items : group.alternatives()) {
        boolean tight = place.tight();
        for (int i = 0; i < items.size(); i++) {
          boolean joined =
              i + 1 == items.size() ? place.joined() : items.get(i + 1) instanceof Tight;
          visit(items.get(i), new Place(scope, tight, false, joined));
          tight =
              (tight || items.get(i) instanceof Tight) && items.get(i).core() instanceof Lookahead;
        }
      }
    } else if (term instanceof Repeat || term instanceof Separated) {
      boolean glued = place.glued();
      visit(term.parts().get(0), new Place(scope, glued, false, glued || place.joined()));
      if (term instanceof Separated list) {
        visit(list.separator(), new Place(scope, glued, false, glued));
      }
    } else if (term instanceof Tight tight) {
      visit(tight.item(), new Place(scope, true, true, place.joined()));
    } else if (term instanceof Difference difference) {
      Place inside = new Place(scope, place.tight(), false, place.joined());
      visit(difference.item(), inside);
      boolean outer = excluded;
      excluded = true;
      visit(difference.excluded(), inside);
      excluded = outer;
    } else if (term instanceof Skipping skipping) {
      // Before its first item the outer skip holds, even if that is nothing.
      boolean tight = place.tight() || !scope.contested();
      visit(skipping.item(), new Place(Gap.of(skipping), tight, false, place.joined()));
    } else {
      boolean glued = place.glued() && (term instanceof Option || term instanceof Labelled);
      boolean joined = place.joined() && !(term instanceof Lookahead);
      term.parts().forEach(part -> visit(part, new Place(scope, place.tight(), glued, joined)));
    }
  }
}
