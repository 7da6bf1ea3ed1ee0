package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.Conversions;
import dev.naur.internal.text.Decimals;
import dev.naur.processor.emit.Naming;
import dev.naur.processor.emit.ValueWriter;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.types.PoetType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The local variables that hold the captures of one compiled method. A mark keeps a value or two
 * offsets, a branch sets a flag, and each iteration adds to a list. All else is worked out at the
 * end of the alternative or iteration that reads it.
 */
public final class CaptureVariables {
  private final Map<Integer, String> values = new HashMap<>();
  private final Set<Integer> spans = new HashSet<>();

  /** The marks around a name, whose text several branches often take. */
  private final Set<Integer> names = new HashSet<>();

  private final Set<Integer> flags = new HashSet<>();
  private final List<Gathered> lists = new ArrayList<>();

  /** For each mark or note, the notes of the iterations at whose end it is read, or 0. */
  private final Map<Integer, Set<Integer>> readers = new HashMap<>();

  /** The ends of alternatives that pass on what is still in the field {@code value}. */
  private final Set<Term> held = Collections.newSetFromMap(new IdentityHashMap<>());

  private final CompiledMethod method;

  /** Left recursion splits alternatives. What a copy lacks is then read only in a dead arm. */
  private final boolean isSplit;

  private record Gathered(Value.ListOf list, CaptureSites sites, int note, String name) {}

  CaptureVariables(CompiledMethod method) {
    this.method = method;
    this.isSplit = method.term instanceof Term.Loop || method.key.use() == ProductionId.Use.PART;
    for (Term term : method.output == Output.VALUE ? Terms.all(method.term) : List.<Term>of()) {
      if (term instanceof Term.Seq seq) {
        findHeld(seq.items());
      } else if (term instanceof Term.Mark mark && isName(mark.item())) {
        names.add(mark.id());
      } else if (term instanceof Term.Reduce reduce && !held.contains(reduce)) {
        if (reduce.passed() != 0) {
          values.put(reduce.passed(), "passed" + reduce.passed());
        } else if (reduce.value() != null) {
          note(reduce.value(), reduce.sites(), 0);
        }
      }
    }
  }

  private boolean isName(Term term) {
    Term item = Terms.is(term, Term.Effect.SKIP) ? term.parts().get(0) : term;
    return item instanceof Term.Call call && method.unit.flow.isName(call.key());
  }

  /** Finds the ends that pass on the last value made before them, which needs no variable. */
  private void findHeld(List<Term> items) {
    int last = 0;
    for (Term item : items) {
      if (item instanceof Term.Reduce reduce && last != 0 && ValueWriter.passedOn(reduce) == last) {
        held.add(reduce);
      } else if (Terms.any(item, this::makesValue)) {
        last = item instanceof Term.Mark mark ? mark.id() : 0;
      }
    }
  }

  private boolean makesValue(Term term) {
    return term instanceof Term.Reduce
        || (term instanceof Term.Call call
            && method.unit.simplifier.outputOf(call, Output.VALUE) == Output.VALUE);
  }

  private void note(Value value, CaptureSites sites, int reader) {
    int site = sites.read(value);
    if (site != CaptureSites.WHOLE) {
      readers.computeIfAbsent(site, unused -> new HashSet<>()).add(reader);
    }
    if (value instanceof Value.OfRule rule) {
      values.putIfAbsent(site, Naming.variable(rule.item().name(), site));
    } else if (value instanceof Value.OfText || value instanceof Value.OfSpan) {
      spans.add(site);
    } else if (value instanceof Value.When) {
      flags.add(site);
    } else if (value instanceof Value.ListOf list && find(list, site) == null) {
      lists.add(new Gathered(list, sites, site, "list" + (lists.size() + 1)));
    }
    for (Value part : CaptureSites.parts(value)) {
      note(part, sites, value instanceof Value.ListOf ? site : reader);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal values may read different items.
  private @Nullable Gathered find(Value.ListOf list, int note) {
    return lists.stream()
        .filter(g -> g.list() == list && g.note() == note)
        .findFirst()
        .orElse(null);
  }

  public boolean needsSpan(int mark) {
    return spans.contains(mark);
  }

  /** Whether the iteration with this note adds to a list. */
  public boolean gathers(int note) {
    return lists.stream().anyMatch(g -> g.note() == note);
  }

  /** Declares, before a choice or a loop, what is written inside it and read after it. */
  void declareBefore(Term term, Block block) {
    if (readers.isEmpty() || Terms.any(term, Term.Reduce.class::isInstance)) {
      return;
    }
    Set<Integer> notes = new HashSet<>();
    Terms.all(term, Term.Taken.class).forEach(taken -> notes.add(taken.id()));
    for (Term t : Terms.all(term)) {
      int id =
          t instanceof Term.Mark mark ? mark.id() : t instanceof Term.Taken taken ? taken.id() : 0;
      if (id == 0 || notes.containsAll(readers.getOrDefault(id, Set.of()))) {
        continue;
      }
      if (values.containsKey(id)) {
        declare(block, ValueWriter.OBJECT, values.get(id), "null");
      }
      if (spans.contains(id)) {
        declare(block, TypeName.INT, "start" + id, "0");
        declare(block, TypeName.INT, "end" + id, "0");
      }
      if (flags.contains(id)) {
        declare(block, TypeName.BOOLEAN, "took" + id, "false");
      }
      lists.stream()
          .filter(g -> g.note() == id)
          .forEach(g -> declare(block, PoetType.typeOf(g.list()), g.name(), "null"));
    }
  }

  private static void declare(Block block, TypeName type, String name, String initial) {
    if (!block.has(name)) {
      block.assign(type, name, initial);
    }
  }

  /** Empties the lists that an attempt filled before it was given up. */
  void forget(Term term, Block block) {
    for (Gathered g : lists) {
      if (block.has(g.name()) && Terms.any(term, new Term.Taken(g.note())::equals)) {
        block.line(g.name() + " = null");
      }
    }
  }

  /** Ends an alternative: leaves what it makes in the field {@code value}. */
  void reduce(Term.Reduce reduce, Block block) {
    if (held.contains(reduce)) {
      return;
    }
    Reader reader = new Reader(reduce.sites(), block);
    Value value = reduce.value();
    CodeBlock made =
        reduce.passed() != 0
            ? reader.value(reduce.passed())
            : value == null ? CodeBlock.of("null") : reader.write(value);
    Set<Integer> awaited = method.awaited(reduce);
    if (awaited == null) {
      block.line("value = $L", made);
    } else {
      Set<String> ofTail = new HashSet<>();
      awaited.forEach(mark -> ofTail.add(values.getOrDefault(mark, "")));
      method.rightLoop.end(made, reader.used, ofTail, block);
    }
  }

  void keepValue(int mark, String value, Block block) {
    if (values.containsKey(mark)) {
      block.assign(ValueWriter.OBJECT, values.get(mark), value);
    }
  }

  void taken(int note, Block block) {
    if (flags.contains(note)) {
      block.assign(TypeName.BOOLEAN, "took" + note, "true");
    }
    for (Gathered g : lists) {
      if (g.note() == note) {
        CodeBlock element = new Reader(g.sites(), block).write(g.list().element());
        block.line(
            "$1L = this.<$2T>append($1L, $3L)",
            g.name(),
            PoetType.nameOf(g.list().elementType()),
            element);
      }
    }
  }

  /** Writes values from the variables, as they stand at the end of a block. */
  private final class Reader extends ValueWriter {
    /** The variables that it has read, by name. */
    final Map<String, TypeName> used = new LinkedHashMap<>();

    private final Block block;

    Reader(CaptureSites sites, Block block) {
      super(sites);
      this.block = block;
    }

    private String use(String variable, TypeName type) {
      used.put(variable, type);
      return variable;
    }

    @Override
    protected CodeBlock value(int mark) {
      String name = values.get(mark);
      return CodeBlock.of(
          "$L", name == null || (isSplit && !block.has(name)) ? "null" : use(name, OBJECT));
    }

    private String offsets(int mark) {
      if (mark == CaptureSites.WHOLE) {
        return method.wholeStart("p") + ", p";
      } else if (isSplit && !block.has("end" + mark)) {
        return "0, 0";
      }
      return use("start" + mark, TypeName.INT) + ", " + use("end" + mark, TypeName.INT);
    }

    @Override
    protected CodeBlock text(int mark) {
      return CodeBlock.of("$L($L)", names.contains(mark) ? "nameText" : "text", offsets(mark));
    }

    @Override
    protected CodeBlock span(int mark) {
      return CodeBlock.of("span($L)", offsets(mark));
    }

    @Override
    protected CodeBlock converted(int mark, String name, CodeBlock more, Value.OfText text) {
      String at = offsets(mark);
      return switch (text.conversion()) {
        case CHAR -> CodeBlock.of("character($L)", at);
        case INT, LONG, DOUBLE -> CodeBlock.of("$T.$L(input, $L)", Decimals.class, name, at);
        default -> CodeBlock.of("$T.$L(input, $L$L)", Conversions.class, name, at, more);
      };
    }

    @Override
    protected CodeBlock list(Value.ListOf list, int note) {
      Gathered g = find(list, note);
      String name =
          g != null && block.has(g.name()) ? use(g.name(), PoetType.typeOf(list)) : "null";
      return CodeBlock.of("this.<$T>listOf($L)", PoetType.nameOf(list.elementType()), name);
    }

    @Override
    protected @Nullable CodeBlock taken(int note) {
      String flag = "took" + note;
      return block.has(flag) ? CodeBlock.of("$L", use(flag, TypeName.BOOLEAN)) : null;
    }
  }
}
