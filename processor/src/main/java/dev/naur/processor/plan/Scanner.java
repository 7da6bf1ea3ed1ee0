package dev.naur.processor.plan;

import dev.naur.grammar.internal.automata.Dfa;

/** An automaton that finds the longest match of a token or of a regular rule. */
public record Scanner(Dfa dfa, String rule) {}
