package dev.naur.grammar.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One top-level alternative of a rule.
 *
 * @param value how its value is made; null before binding, in a text rule, and if nobody uses it
 */
public record Alternative(Expr body, @Nullable Level level, @Nullable Value value) {}
