package dev.naur.processor.binding;

import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.function.BiPredicate;

/**
 * What is known about the rules while their values are being bound.
 *
 * @param widens whether a rule may give a narrower number than a use asks for
 */
record BindingScope(
    JavaTypes types,
    RuleKinds kinds,
    NaturalTypes naturals,
    BiPredicate<String, TargetType> widens) {}
