package dev.naur.grammar.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * An abstract {@code Parser<T>} method of the grammar.
 *
 * @param tree whether it gives a {@code Node}
 * @param value the {@code T}, read from {@code rule}; null before binding and for a tree
 */
public record Entry(String method, Expr.Ref rule, boolean tree, @Nullable Value value) {}
