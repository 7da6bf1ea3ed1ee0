package dev.naur.grammar.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code <name> ::= …} as it was read, before definitions of the same name are put together.
 *
 * @param name null if the head was left out
 * @param parameters those of a template, else empty
 * @param adds whether it was written with {@code |=}, or in ABNF with {@code =/}
 * @param place the head, or the body if there is none
 */
public record Definition(
    @Nullable String name,
    List<String> parameters,
    boolean adds,
    List<Alternative> alternatives,
    Place place) {}
