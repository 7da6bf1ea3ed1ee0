package dev.naur.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.internal.text.Conversions;
import dev.naur.processor.emit.common.ValueWriter;
import dev.naur.processor.types.PoetType;

/** Values in the combinators: read from the engine's {@code Captures}. */
final class EngineValueWriter extends ValueWriter {
  private final String captures;

  EngineValueWriter(CaptureSites sites, String captures) {
    super(sites);
    this.captures = captures;
  }

  @Override
  protected CodeBlock value(int mark) {
    return CodeBlock.of("$L.value($L)", captures, mark);
  }

  @Override
  protected CodeBlock text(int mark) {
    return CodeBlock.of("$L.text($L)", captures, mark);
  }

  @Override
  protected CodeBlock span(int mark) {
    return CodeBlock.of("$L.span($L)", captures, mark);
  }

  @Override
  protected CodeBlock converted(int mark, String method, CodeBlock more, Value.OfText text) {
    TypeName type = PoetType.typeOf(text);
    CodeBlock conversion =
        more.isEmpty()
            ? CodeBlock.of("$T::$L", Conversions.class, method)
            : CodeBlock.of(
                "(text, from, to) -> $T.$L(text, from, to$L)", Conversions.class, method, more);
    CodeBlock boxed =
        CodeBlock.of("$L.<$T>convert($L, $L)", captures, type.box(), mark, conversion);
    return type.isPrimitive() ? CodeBlock.of("($T) $L", type, boxed) : boxed;
  }

  @Override
  protected CodeBlock list(Value.ListOf list, int flag) {
    String each = "each" + flag;
    CodeBlock element = new EngineValueWriter(sites, each).write(list.element());
    return CodeBlock.of(
        "$L.<$T>list($L, $L ->$W$L)",
        captures,
        PoetType.nameOf(list.elementType()),
        flag,
        each,
        element);
  }

  @Override
  protected CodeBlock taken(int flag) {
    return CodeBlock.of("$L.taken($L)", captures, flag);
  }
}
