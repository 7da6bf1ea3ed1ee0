package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.check.ShortMatcher;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.types.TargetType;
import java.util.stream.Stream;

/** Reads a labelled option of a rule, as in {@code async:<modifier>?}, as whether it was there. */
final class Presence {
  private Presence() {}

  /** A rule that can itself be true or false is meant to give that, and so is no such flag. */
  static boolean isAskedOf(Capture capture, TargetType target, BindingScope scope) {
    if (!target.isBoolean()
        || target.isNullable()
        || !(capture.bare() instanceof Capture.OneOf option)
        || !(option.expr() instanceof Expr.Option)
        || option.branches().size() != 1) {
      return false;
    }
    Capture inner = option.children().get(0);
    if (!(capture instanceof Capture.Named || inner instanceof Capture.Named)
        || !(inner.bare() instanceof Capture.Item item)
        || !(item.expr() instanceof Expr.Ref ref)) {
      return false;
    }
    TargetType own = new TargetType(scope.naturals().of(item));
    Grammar grammar = scope.kinds().grammar();
    boolean spellsOne =
        scope.types().conversion(own) == Value.Conversion.STRING
            && Stream.of("true", "false")
                .anyMatch(word -> ShortMatcher.mayMatchWhole(grammar, ref, word));
    return !own.isBoolean() && !spellsOne;
  }

  /** The value for a capture that {@link #isAskedOf} has passed. */
  static Value of(Capture capture) {
    Expr branch = ((Capture.OneOf) capture.bare()).branches().get(0).expr();
    return ValueFactory.when(
        branch, ValueFactory.flag(true), ValueFactory.flag(false), TypeName.BOOLEAN);
  }
}
