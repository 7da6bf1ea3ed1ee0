package dev.naur.grammar.internal.model;

/** A stretch of rule text, in chars from 0. */
public record Place(RuleText source, int start, int end) {}
