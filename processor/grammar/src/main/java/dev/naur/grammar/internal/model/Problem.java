package dev.naur.grammar.internal.model;

/**
 * A mistake in a grammar.
 *
 * @param message what is wrong and what to do; whoever reports it adds the code and quotes the
 *     place
 * @param place an empty place in an empty text stands for the annotation or member as a whole
 */
public record Problem(ProblemCode code, String message, Place place) {}
