package dev.naur.grammar.internal.model;

/**
 * An input that a rule must accept or reject as a whole.
 *
 * @param rule the exact name of a rule of the grammar
 * @param place the annotation that gives it
 */
public record Example(String rule, String input, boolean accepted, Place place) {}
