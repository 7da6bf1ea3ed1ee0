package dev.naur.processor.emit.compiled;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.Conversions;
import dev.naur.internal.text.Decimals;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.emit.common.ValueWriter;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.CaptureUses;
import dev.naur.processor.plan.MethodPlan;
import dev.naur.processor.plan.Step;
import dev.naur.processor.types.PoetType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The local variables that hold the captures of one compiled method. A mark keeps a value or two
 * offsets, a branch sets a flag, and each iteration adds to a list. All else is worked out at the
 * end of the alternative or iteration that reads it.
 */
final class CaptureVariables {
  private final MethodPlan.Compiled plan;
  private final CaptureUses uses;
  private final Naming naming;
  private final TailLoopWriter tailLoop;

  /** The variables, by their role and number. */
  private final Map<String, String> names = new HashMap<>();

  private final Set<String> taken = new HashSet<>(List.of("leftEnd", "lastNameEnd"));

  CaptureVariables(MethodPlan.Compiled plan, Naming naming, TailLoopWriter tailLoop) {
    this.plan = plan;
    this.uses = plan.captures();
    this.naming = naming;
    this.tailLoop = tailLoop;
  }

  /**
   * A label and a role, as in {@code whereValue}. The label alone could hide a field or a package.
   */
  private String name(String role, int number, @Nullable Expr item) {
    return names.computeIfAbsent(
        role + number,
        unused -> {
          String label = naming.capture(item);
          String stem =
              label.isEmpty() || Character.isDigit(label.charAt(0))
                  ? "item" + label
                  : Character.toLowerCase(label.charAt(0)) + label.substring(1);
          String name = stem + role;
          for (int n = 2; !taken.add(name); n++) {
            name = stem + role + n;
          }
          return name;
        });
  }

  private String valueOf(int mark) {
    return name("Value", mark, uses.itemOf(mark));
  }

  private String startOf(int mark) {
    return name("Start", mark, uses.itemOf(mark));
  }

  private String endOf(int mark) {
    return name("End", mark, uses.itemOf(mark));
  }

  private String flagOf(int flag) {
    return name("Taken", flag, uses.itemOf(flag));
  }

  private String listOf(int number) {
    return name("List", number, uses.lists().get(number).list().iteration());
  }

  /** The numbers of the lists that the iteration with this flag adds to. */
  private int[] listsAt(int flag) {
    return IntStream.range(0, uses.lists().size())
        .filter(number -> uses.lists().get(number).flag() == flag)
        .toArray();
  }

  /** Declares, before a choice or a loop, what is written inside it and read after it. */
  void declare(Term term, Block block) {
    for (int id : uses.readAfter(term)) {
      if (uses.needsValue(id)) {
        declare(block, ValueWriter.OBJECT, valueOf(id), "null");
      }
      if (uses.needsSpan(id)) {
        declare(block, TypeName.INT, startOf(id), "0");
        declare(block, TypeName.INT, endOf(id), "0");
      }
      if (uses.needsFlag(id)) {
        declare(block, TypeName.BOOLEAN, flagOf(id), "false");
      }
      for (int number : listsAt(id)) {
        declare(block, PoetType.typeOf(uses.lists().get(number).list()), listOf(number), "null");
      }
    }
  }

  private static void declare(Block block, TypeName type, String name, String initial) {
    if (!block.has(name)) {
      block.assign(type, name, initial);
    }
  }

  /** Empties the lists that an attempt filled before it failed. */
  void forget(Term term, Block block) {
    for (int flag :
        Terms.all(term, Term.BranchTaken.class).stream()
            .map(Term.BranchTaken::id)
            .distinct()
            .toList()) {
      for (int number : listsAt(flag)) {
        if (block.has(listOf(number))) {
          block.line(listOf(number) + " = null");
        }
      }
    }
  }

  /** Writes what comes before the item of a capture. */
  void begin(Step.Capture capture, Block block) {
    if (capture.start() != null) {
      block.assign(
          TypeName.INT,
          startOf(capture.mark().id()),
          SkipMethods.after(capture.start().skip(), "p"));
    }
  }

  /** Writes what comes after it. */
  void end(Step.Capture capture, Block block) {
    int id = capture.mark().id();
    boolean isLeft = capture.mark().item() == Term.Signal.LEFT;
    if (uses.needsValue(id)) {
      block.assign(ValueWriter.OBJECT, valueOf(id), isLeft ? "left" : "value");
    }
    if (!uses.needsSpan(id)) {
      return;
    }
    String end = isLeft ? "leftEnd" : "p";
    block.assign(TypeName.INT, endOf(id), end);
    if (capture.start() == null) {
      block.assign(TypeName.INT, startOf(id), MethodWriter.wholeStart(plan, end));
    } else if (capture.start().isAfterSkip()) {
      block.when(Condition.less("p", startOf(id)), startOf(id) + " = p");
    }
  }

  /** Ends an alternative: leaves what it makes in the field {@code value}. */
  void reduce(Term.Reduce reduce, Block block) {
    if (uses.isHeld(reduce)) {
      return;
    }
    Reader reader = new Reader(reduce.sites(), block);
    Value value = reduce.value();
    CodeBlock made =
        reduce.passed() != 0
            ? reader.value(reduce.passed())
            : value == null ? CodeBlock.of("null") : reader.write(value);
    Set<Integer> awaited = plan.tailCalls().before(reduce);
    if (awaited == null) {
      block.line("value = $L", made);
    } else {
      tailLoop.end(
          made,
          reader.used,
          awaited.stream().map(this::valueOf).collect(Collectors.toSet()),
          block);
    }
  }

  void taken(int flag, Block block) {
    if (uses.needsFlag(flag)) {
      block.assign(TypeName.BOOLEAN, flagOf(flag), "true");
    }
    for (int number : listsAt(flag)) {
      CaptureUses.Gathered gathered = uses.lists().get(number);
      CodeBlock element = new Reader(gathered.sites(), block).write(gathered.list().element());
      block.line(
          "$1L = this.<$2T>append($1L, $3L)",
          listOf(number),
          PoetType.nameOf(gathered.list().elementType()),
          element);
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
      boolean absent = !uses.needsValue(mark) || (uses.isSplit() && !block.has(valueOf(mark)));
      return CodeBlock.of("$L", absent ? "null" : use(valueOf(mark), OBJECT));
    }

    private String offsets(int mark) {
      if (mark == CaptureSites.WHOLE) {
        return MethodWriter.wholeStart(plan, "p") + ", p";
      } else if (uses.isSplit() && !block.has(endOf(mark))) {
        return "0, 0";
      }
      return use(startOf(mark), TypeName.INT) + ", " + use(endOf(mark), TypeName.INT);
    }

    @Override
    protected CodeBlock text(int mark) {
      return CodeBlock.of("$L($L)", uses.isName(mark) ? "nameText" : "text", offsets(mark));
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
    protected CodeBlock list(Value.ListOf list, int flag) {
      int number = uses.numberOf(list, flag);
      String name =
          number >= 0 && block.has(listOf(number))
              ? use(listOf(number), PoetType.typeOf(list))
              : "null";
      return CodeBlock.of("this.<$T>listOf($L)", PoetType.nameOf(list.elementType()), name);
    }

    @Override
    protected @Nullable CodeBlock taken(int flag) {
      return block.has(flagOf(flag))
          ? CodeBlock.of("$L", use(flagOf(flag), TypeName.BOOLEAN))
          : null;
    }
  }
}
