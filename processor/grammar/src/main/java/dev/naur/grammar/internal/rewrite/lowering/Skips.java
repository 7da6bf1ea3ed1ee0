package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.normal.ProductionId.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the skips of a grammar. Its own is 0, and those that are written alike are one. */
public final class Skips {
  private final List<@Nullable Expr> all = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  Skips(Grammar grammar) {
    all.add(grammar.skip());
    // Indentation adds line breaks to the grammar's own skip, and to no other.
    if (grammar.skip() != null && grammar.lexing().indentation() == null) {
      numbers.put(Printer.print(grammar.skip()), 0);
    }
  }

  /** The scope inside {@code %skip(skip, …)}. */
  Scope under(Expr skip) {
    if (Exprs.isNothing(skip)) {
      return Scope.BARE;
    }
    return new Scope(Context.SKIPPING, number(Printer.print(skip), skip));
  }

  /** The number of a skip that never matches. */
  int none() {
    return number("", null);
  }

  private int number(String written, @Nullable Expr skip) {
    int number = numbers.computeIfAbsent(written, unused -> all.size());
    if (number == all.size()) {
      all.add(skip);
    }
    return number;
  }

  /** What a skip matches once, if anything. */
  public @Nullable Expr get(int number) {
    return all.get(number);
  }
}
