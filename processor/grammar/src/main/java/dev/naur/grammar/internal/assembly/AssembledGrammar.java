package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import java.util.Map;
import java.util.Set;

/**
 * A grammar that is ready for the checks, with what binding needs beside it.
 *
 * @param table the rules as they were written: with templates, and with the broken ones
 * @param drafts for each sound rule its draft, whose cases are in the order of its alternatives
 * @param arguments by identity, the items that stand for a template's parameter
 */
public record AssembledGrammar(
    Grammar grammar, RuleTable table, Map<String, RuleDraft> drafts, Set<Expr> arguments) {}
