package dev.naur.processor.emit.common;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.internal.support.Values;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.types.PoetType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value as a Java expression. The two parts of a parser differ only in how they read. */
public abstract class ValueWriter {
  public static final TypeName OBJECT = TypeName.get(Object.class);

  protected final CaptureSites sites;

  protected ValueWriter(CaptureSites sites) {
    this.sites = sites;
  }

  /** The value under a mark, as an {@code Object}. */
  protected abstract CodeBlock value(int mark);

  protected abstract CodeBlock text(int mark);

  protected abstract CodeBlock span(int mark);

  /**
   * The marked text after a method of {@code Conversions}.
   *
   * @param more its arguments after the text, each after a comma
   */
  protected abstract CodeBlock converted(
      int mark, String method, CodeBlock more, Value.OfText text);

  protected abstract CodeBlock list(Value.ListOf list, int flag);

  /** Whether a branch was taken, or null if it cannot have been. */
  protected abstract @Nullable CodeBlock taken(int flag);

  public final CodeBlock write(Value value) {
    int site = sites.read(value);
    if (value instanceof Value.OfRule) {
      return fromObject(value(site), PoetType.typeOf(value));
    } else if (value instanceof Value.OfText text) {
      return convert(site, text);
    } else if (value instanceof Value.OfSpan) {
      return span(site);
    } else if (value instanceof Value.ListOf list) {
      return list(list, site);
    } else if (value instanceof Value.Single single) {
      return CodeBlock.of(
          "$T.<$T>add(null, $L)",
          Values.class,
          PoetType.nameOf(single.elementType()),
          write(single.element()));
    } else if (value instanceof Value.Joined joined) {
      return join(joined);
    } else if (value instanceof Value.When when) {
      CodeBlock taken = taken(site);
      if (taken != null
          && isConstant(when.taken(), "true")
          && isConstant(when.otherwise(), "false")
          && when.type().isPrimitive()) {
        return taken;
      }
      CodeBlock otherwise = as(when.otherwise(), when.type());
      return taken == null
          ? otherwise
          : CodeBlock.of("($L ? $L : $L)", taken, as(when.taken(), when.type()), otherwise);
    } else if (value instanceof Value.Constant constant) {
      return constant.java().equals("null")
          ? CodeBlock.of("($T) null", PoetType.typeOf(constant))
          : CodeBlock.of("$L", constant.java());
    } else if (value instanceof Value.Cast cast) {
      return as(cast.value(), cast.type());
    }
    Value.Invoke invoke = (Value.Invoke) value;
    return invoke(invoke, invoke.arguments().stream().map(this::write).toList());
  }

  private static boolean isConstant(Value value, String java) {
    return value instanceof Value.Constant constant && constant.java().equals(java);
  }

  public static CodeBlock invoke(Value.Invoke invoke, List<CodeBlock> written) {
    CodeBlock arguments = CodeBlock.join(written, ",$W");
    TypeName owner = PoetType.nameOf(invoke.owner());
    CodeBlock types =
        invoke.typeArguments().isEmpty()
            ? CodeBlock.of("")
            : invoke.typeArguments().stream()
                .map(type -> CodeBlock.of("$T", PoetType.nameOf(type)))
                .collect(CodeBlock.joining(", ", "<", ">"));
    return switch (invoke.kind()) {
      case STATIC_METHOD -> CodeBlock.of("$T.$L$L($L)", owner, types, invoke.name(), arguments);
      case DEFAULT_METHOD -> CodeBlock.of("parser.$L$L($L)", types, invoke.name(), arguments);
      case CONSTRUCTOR -> CodeBlock.of("new $T($L)", owner, arguments);
      case CONSTANT -> CodeBlock.of("$T.$L", owner, invoke.name());
    };
  }

  /**
   * The array of a literal's cases. Listed one by one, those of a long literal would overflow a
   * method.
   */
  public static CodeBlock cases(List<String> cases) {
    return CodeBlock.of("$T.cases($L)", Values.class, JavaText.string(String.join(" ", cases)));
  }

  /** With a cast, so that the arms of a conditional are not promoted or unboxed. */
  private CodeBlock as(Value value, Value.Type type) {
    return value.type().equals(type)
        ? write(value)
        : CodeBlock.of("($T) $L", PoetType.nameOf(type), write(value));
  }

  private CodeBlock join(Value.Joined joined) {
    TypeName type = PoetType.nameOf(joined.elementType());
    List<Value> lists = joined.lists();
    // The usual a (',' a)* needs no second list.
    if (lists.size() == 2
        && lists.get(0) instanceof Value.Single first
        && lists.get(1) instanceof Value.ListOf rest
        && rest.type().equals(joined.type())) {
      return CodeBlock.of(
          "$T.<$T>prepend($L,$W$L)", Values.class, type, write(first.element()), write(rest));
    }
    CodeBlock empty = CodeBlock.of("$T.<$T>list(null)", Values.class, type);
    CodeBlock all = null;
    for (Value list : lists) {
      if (all == null
          && list.type().equals(joined.type())
          && !(list instanceof Value.OfRule)
          && !(list instanceof Value.When)) {
        all = write(list);
      } else {
        all = all != null ? all : empty;
        all = CodeBlock.of("$T.<$T>join($L,$W$L)", Values.class, type, all, write(list));
      }
    }
    return all != null ? all : empty;
  }

  private static CodeBlock fromObject(CodeBlock object, TypeName type) {
    if (type.equals(TypeName.BOOLEAN) || type.equals(TypeName.CHAR)) {
      return CodeBlock.of("($T) ($T) $L", type, type.box(), object);
    } else if (type.isPrimitive()) {
      return CodeBlock.of("$T.number($L).$LValue()", Values.class, object, type.toString());
    }
    return type.equals(OBJECT) ? object : CodeBlock.of("($T) $L", type, object);
  }

  private CodeBlock convert(int mark, Value.OfText text) {
    String method =
        switch (text.conversion()) {
          case STRING -> "";
          case CHAR -> "toChar";
          case BYTE -> "toByte";
          case SHORT -> "toShort";
          case FLOAT -> "toFloat";
          case INT -> "toInt";
          case LONG -> "toLong";
          case DOUBLE -> "toDouble";
          case BOOLEAN -> "toBoolean";
          case BIG_INTEGER -> "toBigInteger";
          case BIG_DECIMAL -> "toBigDecimal";
          case ENUM -> "toEnum";
        };
    CodeBlock more =
        text.conversion() == Value.Conversion.ENUM
            ? CodeBlock.of(", $T.values()", PoetType.typeOf(text))
            : CodeBlock.of("");
    return method.isEmpty() ? text(mark) : converted(mark, method, more, text);
  }
}
