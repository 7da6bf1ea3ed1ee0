package dev.naur.internal.text;

/**
 * What {@code @Indentation} needs to find the ends of lines.
 *
 * @param brackets pairs of characters, between which no line ends
 * @param continuation the text after which a line break ends no line, or ""
 * @param lexeme the number of the rule that matches the longest token
 */
public record OffsideRule(String brackets, String continuation, int lexeme) {}
