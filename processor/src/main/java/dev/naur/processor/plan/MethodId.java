package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.graph.Output;

/** One production, compiled for one output. */
public record MethodId(ProductionId key, Output output) {}
