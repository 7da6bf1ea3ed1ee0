package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.internal.support.Values;
import dev.naur.internal.text.Conversions;
import dev.naur.processor.grammar.Value;
import dev.naur.processor.normal.Sites;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The local variables that hold the captures of one compiled method. A mark keeps a value or two
 * offsets, a branch sets a flag, and each iteration adds to a list. All else is worked out at the
 * end of the alternative or iteration that reads it.
 */
final class Variables {
  private final Map<Integer, String> values = new HashMap<>();
  private final Set<Integer> spans = new HashSet<>();
  private final Set<Integer> flags = new HashSet<>();
  private final List<Gathered> lists = new ArrayList<>();

  /** For each mark or note, the notes of the iterations at whose end it is read, or 0. */
  private final Map<Integer, Set<Integer>> readers = new HashMap<>();

  private final String wholeStart;

  /** Left recursion splits alternatives. What a copy lacks is then read only in a dead arm. */
  private final boolean isSplit;

  private record Gathered(Value.ListOf list, Sites sites, int note, String name) {}

  /** Takes the expression for the start of the whole alternative. */
  Variables(Term body, Naming naming, String wholeStart, boolean isSplit) {
    this.isSplit = isSplit;
    this.wholeStart = wholeStart;
    for (Term.Reduce reduce : Terms.all(body, Term.Reduce.class)) {
      if (reduce.passed() != 0) {
        values.put(reduce.passed(), "passed" + reduce.passed());
      } else if (reduce.value() != null) {
        note(reduce.value(), reduce.sites(), 0, naming);
      }
    }
  }

  private void note(Value value, Sites sites, int reader, Naming naming) {
    int site = sites.read(value);
    if (site != Sites.WHOLE) {
      readers.computeIfAbsent(site, unused -> new HashSet<>()).add(reader);
    }
    if (value instanceof Value.OfRule rule) {
      values.putIfAbsent(site, naming.variable(rule.item().name(), site));
    } else if (value instanceof Value.OfText || value instanceof Value.OfSpan) {
      spans.add(site);
    } else if (value instanceof Value.When) {
      flags.add(site);
    } else if (value instanceof Value.ListOf list && find(list, site) == null) {
      lists.add(new Gathered(list, sites, site, "list" + (lists.size() + 1)));
    }
    for (Value part : Sites.parts(value)) {
      note(part, sites, value instanceof Value.ListOf ? site : reader, naming);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal values may read different items.
  private @Nullable Gathered find(Value.ListOf list, int note) {
    return lists.stream()
        .filter(g -> g.list() == list && g.note() == note)
        .findFirst()
        .orElse(null);
  }

  boolean needsSpan(int mark) {
    return spans.contains(mark);
  }

  /** Declares, before a choice or a loop, what is written inside it and read after it. */
  void declareBefore(Term term, Block block) {
    List<Term> inside = Terms.all(term);
    if (inside.stream().anyMatch(Term.Reduce.class::isInstance)) {
      return;
    }
    Set<Integer> notes = new HashSet<>();
    Terms.all(term, Term.Taken.class).forEach(taken -> notes.add(taken.id()));
    for (Term t : inside) {
      int id =
          t instanceof Term.Mark mark ? mark.id() : t instanceof Term.Taken taken ? taken.id() : 0;
      if (id == 0 || notes.containsAll(readers.getOrDefault(id, Set.of()))) {
        continue;
      }
      if (values.containsKey(id)) {
        declare(block, Object.class, values.get(id), "null");
      }
      if (spans.contains(id)) {
        declare(block, int.class, "start" + id, "0");
        declare(block, int.class, "end" + id, "0");
      }
      if (flags.contains(id)) {
        declare(block, boolean.class, "took" + id, "false");
      }
      lists.stream()
          .filter(g -> g.note() == id)
          .forEach(g -> declare(block, g.list().type(), g.name(), "null"));
    }
  }

  private static void declare(Block block, Object type, String name, String initial) {
    if (!block.has(name)) {
      block.assign(type, name, initial);
    }
  }

  /** Empties the lists that an attempt filled before it was given up. */
  void forget(Term term, Block block) {
    for (Term.Taken taken : Terms.all(term, Term.Taken.class)) {
      lists.stream()
          .filter(g -> g.note() == taken.id() && block.has(g.name()))
          .forEach(g -> block.line(g.name() + " = null"));
    }
  }

  void keepValue(int mark, String value, Block block) {
    if (values.containsKey(mark)) {
      block.assign(Object.class, values.get(mark), value);
    }
  }

  void taken(int note, Block block) {
    if (flags.contains(note)) {
      block.assign(boolean.class, "took" + note, "true");
    }
    for (Gathered g : lists) {
      if (g.note() == note) {
        CodeBlock element = reader(g.sites(), block).write(g.list().element());
        block.line(
            "$1L = $2T.<$3T>add($1L, $4L)",
            g.name(),
            Values.class,
            g.list().elementType(),
            element);
      }
    }
  }

  ValueWriter reader(Sites sites, Block block) {
    return new ValueWriter(sites) {
      @Override
      CodeBlock value(int mark) {
        String name = values.getOrDefault(mark, "null");
        return CodeBlock.of("$L", isSplit && !block.has(name) ? "null" : name);
      }

      private String offsets(int mark) {
        if (mark == Sites.WHOLE) {
          return wholeStart + ", p";
        }
        return isSplit && !block.has("end" + mark) ? "0, 0" : "start" + mark + ", end" + mark;
      }

      @Override
      CodeBlock text(int mark) {
        return CodeBlock.of("text($L)", offsets(mark));
      }

      @Override
      CodeBlock span(int mark) {
        return CodeBlock.of("span($L)", offsets(mark));
      }

      @Override
      CodeBlock converted(int mark, String method, CodeBlock more, TypeName type) {
        return CodeBlock.of("$T.$L(input, $L$L)", Conversions.class, method, offsets(mark), more);
      }

      @Override
      CodeBlock list(Value.ListOf list, int note) {
        Gathered g = find(list, note);
        String name = g != null && block.has(g.name()) ? g.name() : "null";
        return CodeBlock.of("$T.<$T>list($L)", Values.class, list.elementType(), name);
      }

      @Override
      @Nullable CodeBlock taken(int note) {
        return block.has("took" + note) ? CodeBlock.of("took$L", note) : null;
      }
    };
  }
}
