package dev.naur.processor.oracle;

import static java.util.stream.Collectors.joining;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Writes a grammar as a Java interface, with the entries {@code s()} and, if typed, {@code
 * value()}.
 */
final class Source {
  /** Only some rules have a stand-in, so that recovery also leaves out iterations and options. */
  private static final List<String> STOOD_IN_FOR = List.of("p", "u", "e", "l");

  private static final String STAND_IN =
      "@Missing(\"<%s>\") static StringBuilder no%<s(Span all) { return Actions.show(\"no\", all); }";

  private Source() {}

  /** Unless {@code searched}, the compiler does not look for ambiguity in it. */
  static String of(Bnf grammar, String name, boolean searched) {
    List<String> notes = settings(grammar.settings());
    if (!searched) {
      notes.add("@SuppressWarnings(\"naur:ambiguous\")");
    }
    List<String> members = new ArrayList<>(List.of("Parser<Node> s();"));
    if (!grammar.skip().isEmpty()) {
      String rules =
          grammar.skip().stream().map(r -> rule(r, r.alts(), false)).collect(joining("\n"));
      notes.add("@Skip(" + quote(rules) + ")");
    }
    if (grammar.start().hasActions()) {
      members.add("@Rule(\"<value> ::= <s>\") Parser<StringBuilder> value();");
    }
    boolean grouped = grammar.settings().groupsOperands();
    for (Rule rule : grammar.rules()) {
      if (rule.hasActions() && STOOD_IN_FOR.contains(rule.name())) {
        members.add(STAND_IN.formatted(rule.name()));
      }
      boolean onMethods = rule.alts().stream().allMatch(alt -> alt.action() != Action.NONE);
      if (!onMethods) {
        notes.add(definition(rule, rule.alts(), grouped));
      }
      for (int i = 0; i < rule.alts().size(); i++) {
        Alt alt = rule.alts().get(i);
        if (alt.action() != Action.NONE) {
          String restated = "@Action(" + quote(rule(rule, List.of(alt), grouped)) + ")";
          members.add(onMethods ? definition(rule, List.of(alt), grouped) : restated);
          members.add("  " + action(grammar, rule, alt, rule.name() + i));
        }
      }
    }
    String body = String.join("\n  ", members);
    return String.join("\n", notes) + "\npublic interface " + name + " {\n  " + body + "\n}\n";
  }

  private static List<String> settings(Settings settings) {
    List<String> attributes = new ArrayList<>();
    if (settings.longestMatch()) {
      attributes.add("longestMatch = true");
    }
    if (!settings.contextual().isEmpty()) {
      String choice = settings.contextual().stream().map(Source::term).collect(joining(" | "));
      attributes.add("contextual = " + quote(choice));
    }
    if (settings.ignoreCase()) {
      attributes.add("ignoreCase = true");
    }
    List<String> notes =
        new ArrayList<>(List.of("@Grammar(" + String.join(", ", attributes) + ")"));
    Indentation indentation = settings.indentation();
    if (indentation != null) {
      String said =
          "(brackets = %s, continuation = %s)"
              .formatted(quote(indentation.brackets()), quote(indentation.continuation()));
      notes.add("@Indentation" + (indentation.equals(Indentation.DEFAULT) ? "" : said));
    }
    settings
        .expected()
        .forEach(
            (rule, text) ->
                notes.add("@Expected(rule = %s, as = %s)".formatted(quote(rule), quote(text))));
    settings.unused().forEach(token -> notes.add(definition(token, token.alts(), false)));
    return notes;
  }

  private static String definition(Rule rule, List<Alt> alts, boolean grouped) {
    String text = quote(rule(rule, alts, grouped));
    return switch (rule.kind()) {
      case RULE -> "@Rule(" + text + ")";
      case TOKEN -> "@Token(" + text + ")";
      case NOT_KEYWORD -> "@Token(value = " + text + ", notKeyword = true)";
    };
  }

  private static String action(Bnf grammar, Rule rule, Alt alt, String name) {
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (Term item : alt.items()) {
      for (Labelled label : Evaluator.labels(item)) {
        parameters.add(type(label, item) + " " + label.label());
        boolean inToken =
            rule.isToken() || (label.item() instanceof Ref ref && grammar.rule(ref).isToken());
        boolean isToken = inToken && label.capture() == Capture.TEXT;
        arguments.add(isToken ? "Actions.real(" + label.label() + ", all)" : label.label());
      }
    }
    if (parameters.isEmpty() && rule.isToken()) {
      parameters.add("String text");
      arguments.add("Actions.real(text, all)");
    }
    parameters.add("Span all");
    arguments.add("all");
    return "static StringBuilder %s(%s) { return %s(\"%s\", %s); }"
        .formatted(
            name,
            String.join(", ", parameters),
            "Actions." + alt.action().name().toLowerCase(Locale.ROOT),
            name,
            String.join(", ", arguments));
  }

  private static String type(Labelled label, Term term) {
    if (term.equals(label)) {
      return switch (label.capture()) {
        case TEXT, RECALLED -> "String";
        case SPAN -> "Span";
        case VALUE -> wrapped(label.item(), "StringBuilder");
      };
    }
    Term holder =
        term.parts().stream().filter(part -> part.all().contains(label)).findFirst().orElseThrow();
    String inner = type(label, holder);
    boolean branches = term instanceof Group group && group.alternatives().size() > 1;
    return branches ? "Optional<" + inner + ">" : wrapped(term, inner);
  }

  private static String wrapped(Term term, String type) {
    if (term instanceof Repeat || term instanceof Separated) {
      return "List<" + type + ">";
    }
    return term instanceof Option ? "Optional<" + type + ">" : type;
  }

  private static String rule(Rule rule, List<Alt> alts, boolean grouped) {
    Stream<Alt> written = alts.stream().map(alt -> grouped ? grouped(rule, alt) : alt);
    return "<" + rule.name() + "> ::= " + written.map(Source::alt).collect(joining(" | "));
  }

  /**
   * An operator with an outer operand in a plain group, or two, which must change nothing. Its
   * level and length pick the form, so that an action restates it alike.
   */
  private static Alt grouped(Rule rule, Alt alt) {
    if (alt.fixity() == Fixity.NONE) {
      return alt;
    }
    List<Term> items = alt.items();
    int size = items.size();
    int form = (alt.level() + size) % 4;
    if (!rule.ends(alt) || (rule.begins(alt) && form == 0)) {
      return alt.with(grouped(items, 0, form == 1 ? 1 : size - 1));
    }
    List<Term> last = grouped(items, size - 1, size);
    return alt.with(
        switch (form) {
          case 1 -> rule.begins(alt) ? grouped(last, 0, 1) : last;
          case 2 -> grouped(last, 1, size);
          default -> grouped(items, 1, size);
        });
  }

  private static List<Term> grouped(List<Term> items, int from, int to) {
    if (from >= to || items.get(from) instanceof Tight) {
      return items;
    }
    List<Term> shorter = new ArrayList<>(items);
    shorter.subList(from, to).clear();
    shorter.add(from, new Group(List.of(items.subList(from, to))));
    return shorter;
  }

  private static String alt(Alt alt) {
    String level = " %" + alt.fixity().name().toLowerCase(Locale.ROOT) + " " + alt.level();
    return sequence(alt.items()) + (alt.fixity() == Fixity.NONE ? "" : level);
  }

  private static String sequence(List<Term> items) {
    return items.isEmpty() ? "''" : items.stream().map(Source::term).collect(joining(" "));
  }

  private static String term(Term term) {
    if (term instanceof Literal t) {
      return Lexer.quote(t.text()) + (t.blind() ? "i" : "");
    } else if (term instanceof CharClass t) {
      return t.written();
    } else if (term instanceof Ref t) {
      String name = "<" + t.name() + ">";
      return t.above() == 0 ? name : "%above(" + t.above() + ", " + name + ")";
    } else if (term instanceof Recall t) {
      return "$" + t.label();
    } else if (term instanceof Layout t) {
      return "%" + Tally.words(t);
    } else if (term instanceof Skipping t) {
      return "%skip(" + argument(t.skip()) + ", " + argument(t.item()) + ")";
    } else if (term instanceof Group t) {
      return t.alternatives().stream().map(Source::sequence).collect(joining(" | ", "(", ")"));
    } else if (term instanceof Option t) {
      return operand(t.item()) + "?";
    } else if (term instanceof Repeat t) {
      return operand(t.item()) + count(t.min(), t.max());
    } else if (term instanceof Separated t) {
      return operand(t.item()) + (t.optional() ? " ** " : " ++ ") + operand(t.separator());
    } else if (term instanceof Tight t) {
      return "~ " + term(t.item());
    } else if (term instanceof Lookahead t) {
      return (t.positive() ? "&" : "!") + operand(t.item());
    } else if (term instanceof Difference t) {
      return operand(t.item()) + " - " + operand(t.excluded());
    }
    Labelled labelled = (Labelled) term;
    return labelled.label() + ":" + term(labelled.item());
  }

  /** The parentheses of a call enclose a group too. */
  private static String argument(Term term) {
    String written = term(term);
    return term instanceof Group ? written.substring(1, written.length() - 1) : written;
  }

  private static String operand(Term term) {
    return term instanceof Group || term.parts().isEmpty() ? term(term) : "(" + term(term) + ")";
  }

  private static String count(int min, int max) {
    if (max == Term.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return min == max ? "{" + min + "}" : "{" + min + "," + max + "}";
  }

  /** A Java string literal. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c == '\r' || c == '\t') {
        out.append(c == '\r' ? "\\r" : "\\t");
      } else if (c > '~' || c < ' ') {
        out.append("\\u%04X".formatted((int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
